/* A good path for the search to take while it finds nothing, by annealing.
 *
 * Where each vertex sees few scenarios that path is long, and rollouts leave gaps in it that must
 * be gone back for. What branches off it is small, and is left to them. */
#pragma once

#include "solvers/metric/states/state.h"

typedef struct {
    int *vertices; /* room for n */
    int count;
    int survivor; /* a scenario that follows it to the end */
    double cost;  /* infinite until there is a path */
} QuietPath;

/* What the caller can achieve from a state. */
typedef struct {
    double (*cost)(Worker *worker, const State *state, void *context);
    void *context;
} Player;

/* Looks for a path from `start` that is cheaper than `best`, for about `allowance` steps. The path
 * may end before all is decided. It needs separating tours. */
void quiet_path_improve(Worker *worker, const Space *space, const State *start, Player player,
                        QuietPath *best, Random *random, int64_t allowance);
