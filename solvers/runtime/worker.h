/* One thread's part in a search: its memory, its count of work, and its way out.
 *
 * A job may not jump while threads share its work, so each worker has an escape of its own. */
#pragma once

#include "solvers/job.h"

#include <float.h>

typedef enum {
    STOP_NONE, /* the task ran to its end */
    STOP_WORK,
    STOP_TIME,
    STOP_MEMORY,
    STOP_DEPTH,
    STOP_OVERTAKEN, /* another thread has ended the task */
} Stop;

/* Deeper recursion could overflow a thread's stack. */
enum { MAX_SEARCH_DEPTH = 2000 };
#define UNLIMITED_WORK INT64_MAX

/* Costs this close count as equal, so that ties are pruned in spite of rounding. The loss adds up
 * over a strategy's depth. */
#define SEARCH_TOLERANCE 1e-13

static inline bool reaches(double bound, double budget) {
    return bound >= budget * (1 - SEARCH_TOLERANCE);
}

/* The factor that takes a computed mean below the true one, so that it bounds a worst case. */
static inline double below_rounding(const Instance *instance) {
    return 1 - SEARCH_TOLERANCE - (instance->n + instance->m) * DBL_EPSILON;
}

typedef struct {
    const Instance *instance;
    Arena *scratch; /* used as a stack */
    Arena *kept;    /* for caches */
    int index;      /* in its team */
    void *own;      /* what the search keeps for each thread */

    /* Work is counted in steps of about a nanosecond, so that limits on it repeat exactly. */
    int64_t work, work_at_start, work_limit, next_check;
    double deadline; /* also brought on by the interrupt; NaN to ignore both */
    const Interrupt *interrupt;
    const atomic_bool *task_ended; /* or null */
    Stop stop;
    jmp_buf escape;
    int64_t padding[8]; /* keeps threads off each other's cache lines */
} Worker;

typedef void (*Task)(Worker *worker, void *context);

/* It ignores the clock until it is given a deadline. */
Worker *worker_new(Arena *arena, const Instance *instance);

/* Runs `task` for at most about `allowance` steps, and frees its scratch memory. Does not nest. */
Stop worker_run(Worker *worker, int64_t allowance, Task task, void *context);

_Noreturn void worker_stop(Worker *worker, Stop stop);
void worker_check_limits(Worker *worker);

static inline void worker_charge(Worker *worker, int64_t steps) {
    worker->work += steps;
    if (worker->work >= worker->next_check)
        worker_check_limits(worker);
}

static inline void worker_check_depth(Worker *worker, int depth) {
    if (depth > MAX_SEARCH_DEPTH)
        worker_stop(worker, STOP_DEPTH);
}

/* Zeroed memory from one of the worker's arenas, or a stop. */
__attribute__((returns_nonnull)) void *worker_alloc(Worker *worker, Arena *arena, size_t count,
                                                    size_t size);
#define SCRATCH(worker, type, count)                                                               \
    ((type *)worker_alloc(worker, (worker)->scratch, (size_t)(count), sizeof(type)))
#define KEEP(worker, type, count)                                                                  \
    ((type *)worker_alloc(worker, (worker)->kept, (size_t)(count), sizeof(type)))

/* Leaves the job, with the matching status, after a stop for time, memory or depth. */
void job_leave_if_stopped(Job *job, Stop stop);
