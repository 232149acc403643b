#pragma once

#include "solvers/exact/star/table/separators.h"

/* A lower bound on a set's charge if every test cost 1, in time linear in its size. No test charges
 * for more than `arity` outcomes. `scratch` has room for three numbers for each scenario of the
 * table, and starts as zeros. */
double unit_cost_bound(const TestTable *table, Set set, int arity, double *scratch);

/* The same, and stronger where one scenario is heavy, but slower. */
double unit_cost_bound_by_cover(const TestTable *table, const Separators *separators, Set set,
                                int arity, double *scratch);
