/* What can be said of a state without searching it. */
#pragma once

#include "solvers/metric/states/state.h"
#include "solvers/runtime/memo.h"

/* A lower bound on the state's cost, which for some small states is their solution. */
Known formula_for_state(Worker *worker, const Space *space, const State *state);

/* For each vertex, a lower bound on the state's cost if the next visit is there. In scratch memory.
 */
double *formula_for_moves(Worker *worker, const Space *space, const State *state);

/* Raises those bounds, given that going to `vertex` costs at least `cost`. */
void formula_raise_moves(Worker *worker, const State *state, int vertex, double cost,
                         double *bounds);
