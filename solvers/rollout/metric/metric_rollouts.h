/* The rollouts of `best` and `exact` off a table of tests: at rising levels, on every thread, and
 * in turns with the annealing of long paths. */
#pragma once

#include "solvers/metric/states/state.h"
#include "solvers/runtime/offer.h"
#include "solvers/runtime/team.h"

typedef struct MetricRollouts MetricRollouts;

/* They start from the job's strategy. */
MetricRollouts *metric_rollouts_new(Job *job, Team *team, const Space *space);

/* Plays for about `allowance` steps on each thread, or until `deadline`. STOP_NONE means that no
 * level is left. `has_news` says whether there is a whole strategy that is worth offering. */
Stop metric_rollouts_advance(MetricRollouts *self, int64_t allowance, double deadline,
                             bool *has_news);

/* A path from the root for a scenario that holds most of the mass, to anneal on from if it is the
 * shortest yet. */
void metric_rollouts_suggest_path(MetricRollouts *self, const int *vertices, int count,
                                  double length);

/* The best visits known for a branch of that strategy; an `Extend` for `offer_strategy`. */
void metric_rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *context);

/* Runs the errand, while the team's other threads play levels. */
void metric_rollouts_accompany(MetricRollouts *self, Errand errand, double deadline);
