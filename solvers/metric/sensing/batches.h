/* The few scenarios that a step of the quiet path sees anew. Those of them that were not seen
 * earlier are all still live, and must then be told apart. */
#pragma once

#include "solvers/metric/sensing/separating_tours.h"

enum { LARGEST_BATCH = 4 };

typedef struct {
    int count;
    int scenarios[LARGEST_BATCH];
    double costs[1 << LARGEST_BATCH]; /* for each subset, the least that it costs from the step's
                                         end */
} Batch;

/* Of the scenarios in `seen` and not in `known`, at `vertex`, in kept memory; null if there are too
 * many or too few. `inner` has, per scenario, duties that are certainly left. */
const Batch *batch_new(Worker *worker, const Space *space, const DutySet *inner, const Word *known,
                       const Word *seen, int vertex);
