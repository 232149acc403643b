/* Good strategies where no proof is in reach, by nested rollouts.
 *
 * Level 0 is a greedy rule. Level k holds a tournament at each state: many moves are played out at
 * level 0, the better half of them at level 1, and so on, until the winner is played at level k. */
#pragma once

#include "solvers/metric/states/state.h"
#include "solvers/runtime/offer.h"

typedef struct Rollouts Rollouts;

Rollouts *rollouts_new(Job *job, const Space *space);

/* Plays level after level for about `allowance` steps, or until the worker's deadline. It always
 * takes the same worker. STOP_NONE means that no level is left. `has_news` says whether there is a
 * whole strategy that is worth offering. */
Stop rollouts_advance(Worker *worker, Rollouts *rollouts, int64_t allowance, bool *has_news);

/* A path from the root for a scenario that holds most of the mass, to anneal on from if it is the
 * shortest yet. */
void rollouts_suggest_path(Rollouts *rollouts, const int *vertices, int count, double length);

/* The best visits known for a branch of that strategy; an `Extend` for `offer_strategy`. */
void rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *rollouts);
