/* The runs that are still to do, in the order in which to start them. */
#pragma once

#include "bench/journal/reader.h"

/* One instance, and the solvers that have yet to run on it. */
typedef struct {
    int point, repeat;
    int *solvers;
    int solver_count;
    double cells; /* n times m: a guess at how long it takes */
} Task;

typedef struct {
    int stored, left; /* the shard's runs: those in the journals, and those in the tasks */
} SolverRuns;

typedef struct {
    SolverRuns *solvers; /* for each of the plan's */
    Task *tasks;
    int task_count;
    int run_count, finished_count; /* the shard's runs: those in the tasks, and the others */
} PendingRuns;

/* Which runs are wanted, and which of the finished ones are to do again. */
typedef struct {
    Shard shard;
    bool retry;            /* those without a cost */
    bool keeps_strategies; /* those with a cost and no strategy in `folder` */
    bool certifies;        /* those of `exact` with a cost and no certificate there */
    const char *folder;
} RunChoice;

bool wants_certificate(const RunChoice *choice, const SuiteSolver *solver);

/* The shard's trials, in the order of the plan. Each is a task without solvers. */
PendingRuns shard_trials(Arena *arena, const Plan *plan, Shard shard);

PendingRuns pending_runs(Arena *arena, const Suite *suite, const Journals *journals,
                         const RunChoice *choice);
