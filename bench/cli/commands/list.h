#pragma once

#include "generators/family.h"
#include "solvers/solver.h"

/* As "n=12 m=12 seed=1". */
const char *family_defaults(Arena *arena, const Family *family);

const char *solver_parameter_text(Arena *arena, const Solver *solver, const Option *parameter);
