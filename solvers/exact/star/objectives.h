/* The searches for the two objectives on a table of tests, each a schedule of queries. */
#pragma once

#include "solvers/exact/star/search/set_search.h"
#include "solvers/runtime/schedule.h"

enum { FIRST_ALLOWANCE = 1000000 };
#define ALLOWANCE_GROWTH 1.5

typedef struct {
    double improving, raising, proving;
} Shares;

typedef struct {
    bool proved;
    double lower_bound;
} Progress;

/* Lowers the expected cost of `job->strategy`, which meets the table's cap, until it is proved
 * least, a limit of the job comes, or about `most_work` is done. `progress` is kept up to date. */
void search_expected(Job *job, SetSearch *search, Shares shares, double most_work,
                     Progress *progress);

/* The same for its dearest path, with a search from `minimax_search_new`. It ends once that is
 * within `enough`, or is proved to be above `too_much`. Both are costs. */
void search_worst(Job *job, SetSearch *search, double enough, double too_much, Progress *progress);
