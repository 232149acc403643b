/* How far out of its way each scenario must go to be told from the others.
 *
 * Rank the vertices by the length of the trip from the position, through the vertex, to the root.
 * A scenario that agrees with one of another class on the first k of them must visit a later one.
 */
#pragma once

#include "solvers/metric/states/state.h"

/* The least length that one live scenario travels before it is isolated and back at the root. */
double horizon_trip(Worker *worker, const Space *space, const State *state, int scenario);
