/* Solvers' names, as in "mine:alpha=1:beta=2+polish". */
#pragma once

#include "bench/support/assignments.h"

typedef struct {
    const char *stem;
    Assignments parameters;
    bool polish;
} SolverName;

SolverName solver_name_parse(Arena *arena, const char *name);
const char *solver_name_text(Arena *arena, SolverName name);

/* Whether release 1.0.0 had a built-in solver of this name, with or without +polish. Any other name
 * may be that of a user's program, whatever solvers are built in since. */
bool solver_name_is_reserved(const char *name);
