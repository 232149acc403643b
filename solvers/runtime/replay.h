/* A valid strategy's nodes with their situations, from the leaves up and without recursion. */
#pragma once

#include "solvers/runtime/situation.h"

typedef struct {
    int node;
    Situation situation; /* on arriving at the node */
    Visit visit;         /* has no parts at a leaf */
    int *children;       /* the node of each part */
} Stage;

typedef struct {
    const Strategy *strategy;
    const int *order; /* for `situation_at_start` */

    /* So many visits of each path are made in any case. A later one is left out if it gains
     * nothing, and so is all that comes after the strategy may stop. */
    int forced_visits;

    /* Called for each node that some scenario reaches, after all those below it. */
    void (*leave)(Worker *worker, const Stage *stage, void *context);
    void *context;
} Replaying;

void replay_strategy(Stepper *stepper, const Replaying *replaying);
