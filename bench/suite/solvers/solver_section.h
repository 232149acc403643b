/* [solver] sections. A key that the command names is a parameter. */
#pragma once

#include "bench/suite/common/suite.h"
#include "solvers/solver_name.h"

/* The section that a listed name belongs to, or null; then `name` has its parts. */
const IniSection *solver_section_of(Arena *arena, const IniFile *file, const char *listed,
                                    SolverName *name);

/* The solvers that a listed name stands for: one for each combination of the section's lists that
 * the name leaves open. Null if it or the section is wrong. */
SolverName *solver_section_expand(Arena *arena, const IniSection *section, SolverName listed,
                                  int *count, Error *error);

/* Makes one of those, and adds all that its results depend on to `key`. */
bool solver_section_define(const Suite *suite, const IniSection *section, SolverName name,
                           SuiteSolver *solver, uint64_t *key, Error *error);
