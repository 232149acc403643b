/* The least expected cost from any situation, by the searches of `exact`. What one question has
 * found out is kept for the next. */
#pragma once

#include "solvers/runtime/memo.h"
#include "solvers/runtime/situation.h"

typedef struct Oracle Oracle;

/* For a job with a valid strategy, on an instance that `exact` takes and whose question does not
 * watch the worst case. It lives in `job->arena`. */
Oracle *oracle_new(Job *job);

/* The optimum, as situation.h counts costs, with the first vertex of an optimal strategy, or NONE
 * to stop. Or else UNSOLVED and a lower bound: one that `reaches` the budget, or a weaker one once
 * `*work` is used up. The steps done are taken from that, which may be UNLIMITED_WORK.
 *
 * The situation's scenarios may be in any order. At a limit it leaves the
 * job, and may be asked again afterwards. */
Known oracle_ask(Oracle *oracle, const Situation *situation, double budget, int64_t *work);
