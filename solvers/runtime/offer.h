/* From what a search has learnt to a strategy for its job. */
#pragma once

#include "solvers/common/branch.h"
#include "solvers/runtime/worker.h"

/* By the evaluator. An invalid strategy leaves the job with `error`. */
double strategy_cost(Job *job, const Strategy *strategy);

/* Makes the next visits on a branch. */
typedef void (*Extend)(Worker *worker, Frontier *frontier, Branch *branch, void *context);

/* Grows a strategy by `extend`, in `job->arena`. It ignores the clock, and takes the worker's
 * deadline away. */
Strategy *draft_strategy(Job *job, Worker *worker, Extend extend, void *context);

/* The same; if that costs less than `*cost`, it becomes the job's and lowers that. */
void offer_strategy(Job *job, Worker *worker, Extend extend, void *context, double *cost);
