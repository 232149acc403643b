/* A bound by the number of visits, for metrics in which every step is long.
 *
 * Give each vertex a radius, so that no distance is less than the radii at its ends. A route then
 * crosses the whole ball of each vertex that it visits, as on a star, and Huffman's tree says how
 * few visits there can be. */
#pragma once

#include "solvers/metric/states/state.h"

typedef struct InscribedStar InscribedStar;

/* Null where the balls are too small for the bound to repay its time. */
InscribedStar *inscribed_star_new(Arena *arena, const Instance *instance);

/* A lower bound on the cost of isolating a state of several scenarios. */
double inscribed_star_bound(Worker *worker, const Space *space, const State *state);
