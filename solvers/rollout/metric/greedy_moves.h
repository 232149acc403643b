/* The rule that proposes moves to the rollouts. */
#pragma once

#include "core/support/sort.h"
#include "solvers/metric/states/state.h"

/* Lists up to `wanted` moves of a state with several scenarios, the most promising first, and
 * returns how many. The list lies in scratch memory and has room for one more. */
int greedy_moves(Worker *worker, const Space *space, const State *state, int wanted, Keyed **moves);
