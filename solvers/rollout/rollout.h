/* Good strategies where no proof is in reach, by nested rollouts.
 *
 * Level 0 is a greedy rule. Level k holds a tournament at each state: many moves are played out at
 * level 0, the better half of them at level 1, and so on, until the winner is played at level k. */
#pragma once

#include "solvers/exact/metric/proof.h"

typedef struct Rollouts Rollouts;

Rollouts *rollouts_new(Proof *proof);

/* Plays level after level for about `allowance` steps, or until `deadline`, and offers the proof
 * the best strategy so far. STOP_NONE means that no level is left. */
Stop rollouts_advance(Rollouts *rollouts, int64_t allowance, double deadline);
