/* Workers that all run the same task, on a shared table.
 *
 * They divide a search by busy marks (Weill's ABDADA): each puts off a step that another is in the
 * middle of, and mostly finds it answered in the table later. */
#pragma once

#include "solvers/runtime/thread_pool.h"
#include "solvers/runtime/worker.h"

enum { BUSY_SLOTS = 1 << 12 };

/* Null for a single thread. */
typedef _Atomic uint64_t *BusyMarks;

/* Marks the step with this hash, and says whether it was marked already. */
static inline bool busy_enter(BusyMarks marks, uint64_t step) {
    return atomic_exchange_explicit(&marks[step % BUSY_SLOTS], step, memory_order_relaxed) == step;
}

static inline void busy_leave(BusyMarks marks, uint64_t step) {
    atomic_store_explicit(&marks[step % BUSY_SLOTS], 0, memory_order_relaxed);
}

typedef struct {
    Worker **workers;
    int size;
    ThreadPool *pool;
    BusyMarks busy;
    double deadline; /* at first the job's */
    atomic_bool ended;
    int64_t work_of_first; /* in the last run, of the worker that ended it */
} Team;

/* A worker for each of the job's threads. */
Team *team_new(Job *job);

/* Runs `task` on the first `threads` workers. The first to be stopped ends it for all, and gives
 * the reason. A task that needs only one finisher calls `team_finish`. */
Stop team_run(Team *team, int threads, int64_t allowance, Task task, void *context);

/* What the calling thread does on its own. It may use the first worker, and must not jump. */
typedef struct {
    void (*run)(void *context);
    void *context;
} Errand;

/* Runs the errand, and for as long as it lasts `task` on the other workers. */
void team_run_beside(Team *team, Errand errand, Task task, void *context);

/* Ends the task for the others. True for the first to do so, whose answer counts. */
bool team_finish(Team *team, const Worker *worker);

/* Of all workers, so far. */
int64_t team_work(const Team *team);
