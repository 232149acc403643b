/* The player of +rollout: it tries every move, and finishes by a heuristic's rule. */
#pragma once

#include "solvers/rollout/rollout.h"

/* By `job->rule` or, if the job has none, by the greedy rule that suits the question. It leaves the
 * job at a limit, so it is for one thread. */
RolloutPlayer rule_player(Job *job);
