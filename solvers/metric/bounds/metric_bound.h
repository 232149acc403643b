/* A lower bound for the search where the position matters. Each is a file, and a row of the table
 * in bounds.c. */
#pragma once

#include "solvers/metric/states/state.h"
#include "solvers/runtime/memo.h"
#include "solvers/runtime/team.h"

typedef struct {
    Job *job;         /* for its arena, its limits and its first vertex */
    Traits traits;    /* of the stopping rule */
    double most_work; /* tables should be of use within about so many steps */
    bool is_eager;    /* wants a bound even where it is unlikely to repay its time */
} BoundSetup;

/* What the bounds so far say of one state. */
typedef struct {
    Known known;

    /* Null, or at least what each live scenario travels, in scratch memory. */
    const double *lengths;
} Estimate;

static inline void estimate_raise(Estimate *estimate, double bound) {
    estimate->known.value = max_double(estimate->known.value, bound);
}

/* `own` is what `open` gave, and all threads share it. Only the first two functions are required.
 */
typedef struct {
    Traits needs; /* it is left out unless the stopping rule has them */

    /* False where it does not hold, or would not repay its time. It may jump. */
    bool (*open)(const BoundSetup *setup, const Space *space, void **own);

    /* Raises the estimate of a state, or solves it. The state is decided only if it has demand. */
    void (*of_state)(Worker *worker, const Space *space, void *own, const State *state,
                     Estimate *estimate);

    /* Adds to each vertex at least what the state costs after a visit there, or is false. */
    bool (*of_moves)(Worker *worker, const Space *space, void *own, const State *state,
                     double *costs);

    /* Two ways to grow stronger, while no thread searches. The first is called before each pass,
     * with the work of those so far. The second has turns of its own, always on the same worker. */
    Stop (*keep_pace)(Team *team, void *own, double work);
    void (*strengthen)(Worker *worker, Space *space, void *own, int64_t allowance);
} MetricBound;
