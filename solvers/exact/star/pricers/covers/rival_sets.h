/* For each scenario and each rival, with which it may not stop, the set of tests that tell the
 * two apart. A scenario's path must meet every one of its sets. */
#pragma once

#include "solvers/exact/star/table/separators.h"
#include "solvers/job.h"

/* Each scenario's sets, smallest first, without those that hold another: meeting that meets them.
 */
typedef struct {
    Word **sets; /* by scenario; null until they are built */
    int *counts;
    bool are_complete; /* else they are only the sets of one test */
    Arena *arena;
} RivalSets;

/* Builds the sets that `work` steps would pay for, unless they would take over a quarter of the
 * memory that is left. */
void rival_sets_strengthen(RivalSets *rivals, Job *job, const TestTable *table,
                           const Separators *separators, double work);
