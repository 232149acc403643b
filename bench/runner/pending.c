#include "bench/runner/pending.h"

#include "solvers/certificate/certificate.h"

#include <stdlib.h>
#include <string.h>

bool wants_certificate(const RunChoice *choice, const SuiteSolver *solver) {
    return choice->certifies && solver->choice.solver &&
           solver_writes_certificates(solver->choice.solver);
}

static bool is_kept(Arena *arena, const RunChoice *choice, const char *file) {
    return *file && is_regular_file(path_within(arena, choice->folder, file));
}

static bool is_finished(Arena *arena, const StoredRun *stored, const RunChoice *choice,
                        const SuiteSolver *solver) {
    if (!stored)
        return false;
    const Run *run = &stored->record.run;
    if (!status_has_cost(run->status))
        return !choice->retry || run->status == STATUS_UNSUPPORTED ||
               status_is_about_cap(run->status);
    return (!choice->keeps_strategies || is_kept(arena, choice, run->strategy)) &&
           (!wants_certificate(choice, solver) || strcmp(run->certificate, NO_CERTIFICATE) == 0 ||
            is_kept(arena, choice, run->certificate));
}

/* A repeat at a time, so that an experiment cut short is a smaller one and the time left can be
 * told. Within it the large instances go first, so that the threads end together. */
static int compare_tasks(const void *left, const void *right) {
    const Task *a = left, *b = right;
    if (a->repeat != b->repeat)
        return a->repeat - b->repeat;
    if (a->cells != b->cells)
        return a->cells > b->cells ? -1 : 1;
    return a->point - b->point;
}

PendingRuns shard_trials(Arena *arena, const Plan *plan, Shard shard) {
    PendingRuns all = {0};
    for (int point = 0, trial = 0; point < plan->point_count; point++)
        for (int repeat = 1; repeat <= plan->points[point].repeats; repeat++)
            if (trial++ % shard.count == shard.number - 1)
                APPEND(arena, Task, all.tasks, all.task_count, ((Task){point, .repeat = repeat}));
    return all;
}

PendingRuns pending_runs(Arena *arena, const Suite *suite, const Journals *journals,
                         const RunChoice *choice) {
    const Plan *plan = &suite->plan;
    Arena *scratch = arena_new();
    PendingRuns all = shard_trials(scratch, plan, choice->shard),
                pending = {.solvers = ALLOC(arena, SolverRuns, plan->solver_count)};
    KeyTable taken = {0}; /* two sections may ask for the same run */
    for (int t = 0; t < all.task_count; t++) {
        Task task = all.tasks[t];
        TrialName trial = suite_trial(suite, task.point, task.repeat);
        const PlanGroup *group = group_of(plan, trial.point);
        task.cells =
            (double)suite->recipes[task.point].outline.n * suite->recipes[task.point].outline.m;
        for (int i = 0; i < group->solver_count; i++) {
            const PlanSolver *solver = &plan->solvers[group->solvers[i]];
            const StoredRun *stored = journals_find(journals, trial, solver);
            pending.solvers[group->solvers[i]].stored += stored != NULL;
            if (is_finished(scratch, stored, choice, &suite->solvers[group->solvers[i]]))
                pending.finished_count++;
            else if (key_table_add(scratch, &taken, run_key(trial, solver), 0))
                APPEND(arena, int, task.solvers, task.solver_count, group->solvers[i]);
        }
        for (int i = 0; i < task.solver_count; i++)
            pending.solvers[task.solvers[i]].left++;
        pending.run_count += task.solver_count;
        if (task.solver_count > 0)
            APPEND(arena, Task, pending.tasks, pending.task_count, task);
    }
    arena_free(scratch);
    if (pending.tasks)
        qsort(pending.tasks, (size_t)pending.task_count, sizeof *pending.tasks, compare_tasks);
    return pending;
}
