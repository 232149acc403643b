/* A proof of optimality, in passes of the search whose budgets rise from the lower bound to the
 * incumbent's cost. A pass that fails proves its budget, so the bound rises as time goes by. */
#pragma once

#include "solvers/exact/metric/search.h"

typedef struct {
    Job *job;
    Search search;
    Team *team;
    double cost;        /* of `job->strategy` */
    double bound;       /* from the passes alone, so at most `job->lower_bound` */
    double stride;      /* how far the next budget lies above the bound */
    double pass_growth; /* how many times the work of the last pass the next should take */
    int64_t work;       /* of all passes, on all threads */
    int64_t pass_work, last_pass_work;
} Proof;

Proof proof_open(Job *job);

/* Runs passes for about `allowance` steps on each thread, or until `deadline`.
 * STOP_NONE means that the job is proved. */
Stop proof_advance(Proof *proof, int64_t allowance, double deadline);

/* Raises the bound to what the opening is priced at without a search. It ignores the clock. */
void proof_reprice(Proof *proof);

/* Whether only a few passes are left. */
bool proof_is_near(const Proof *proof);
