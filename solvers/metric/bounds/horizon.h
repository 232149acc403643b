/* How far out of its way each scenario must go to be told from the others.
 *
 * Rank the vertices by the length of the trip from the position, through the vertex, to the root.
 * A scenario that agrees with one of another class on the first k of them must visit a later one.
 */
#pragma once

#include "solvers/metric/states/state.h"
#include "solvers/runtime/memo.h"

/* A lower bound on the cost of isolating the state. It is solved for a decided state and, as a
 * rule, for two scenarios. `floors` is null, or has another bound on the length that each live
 * scenario travels. */
Known horizon_bound(Worker *worker, const Space *space, const State *state, const double *floors);

/* The least length that one live scenario travels before it is isolated and back at the root. */
double horizon_trip(Worker *worker, const Space *space, const State *state, int scenario);
