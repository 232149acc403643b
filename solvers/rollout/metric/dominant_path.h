/* The path of a scenario that holds nearly all the mass, and so nearly all the cost.
 *
 * That path must tell the scenario from every other and serve its demand, which makes it a group
 * Steiner tour. Rollouts build long tours badly; annealing over ruin and repair does better. */
#pragma once

#include "solvers/metric/states/state.h"

typedef struct {
    int *vertices; /* room for n */
    int count;
    double length; /* infinite until there is a tour */
} DominantPath;

/* Looks for a shorter path for the state's heaviest scenario, for about `allowance` steps. */
void dominant_path_improve(Worker *worker, const State *state, DominantPath *best, Random *random,
                           int64_t allowance);
