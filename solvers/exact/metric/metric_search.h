/* Searches for the problems in which the position matters: `isolation` and `adaptsp` off a star,
 * and `adaptrp` on any metric. solvers/exact/README.md explains them.
 *
 * Call the first two under `job_attempt`, with a valid `job->strategy` and a proved
 * `job->lower_bound`. Both only improve, and stay valid and proved whenever the job is left. */
#pragma once

#include "solvers/job.h"

/* Branch and bound. Sets `job->proved` if it completes. */
void metric_exact(Job *job);

/* Improves the strategy until it is proved optimal or the time limit, which is finite, comes. */
void metric_best(Job *job);

/* Raises `job->lower_bound` as `instance_lower_bound` describes. It ignores a cap, which can only
 * raise the optimum. */
void metric_quick_bound(Job *job);
