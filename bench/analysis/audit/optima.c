/* The exact values in an audit. Small phases come first, so that a limit costs only large ones. */
#include "bench/analysis/audit/trace.h"

#include "core/finish/finish.h"
#include "core/question.h"
#include "core/support/sort.h"

static Keyed *phases_by_size(Arena *arena, const Trace *trace) {
    Keyed *order = ALLOC(arena, Keyed, trace->phase_count);
    for (int i = 0; i < trace->phase_count; i++)
        order[i] = (Keyed){trace->phases[i].count, i};
    sort_keyed(order, trace->phase_count);
    return order;
}

static void find_optimal_tours(Job *job, void *context) {
    Trace *trace = context;
    const Keyed *order = phases_by_size(job->arena, trace);
    for (int i = 0; i < trace->phase_count; i++) {
        PhaseTrace *phase = &trace->phases[order[i].item];
        ArenaMark mark = arena_mark(job->arena);
        Groups groups = partition_groups(job, phase->live, phase->count).groups;
        Tour optimal = lpgst_exact(job, &groups).tour;
        phase->lpgst_optimum = tour_score(job->arena, &groups, optimal).latency;
        arena_release(job->arena, mark);
    }
}

/* Leaves the job if the optimum is not proved. */
static double optimum_of(Job *job, const Instance *instance) {
    job_checkpoint(job);
    SolverChoice exact;
    if (!solver_find("exact", &exact, &job->reason))
        job_abandon(job, STATUS_ERROR, "%s", job->reason.message);
    SolveOptions options = job_remaining(job);
    Arena *scratch = arena_new();
    Result result = solver_run(scratch, exact, instance, &options);
    arena_free(scratch);
    if (result.status != STATUS_OPTIMAL)
        job_abandon(job, STATUS_TIMEOUT, "the optimum is out of reach");
    return result.cost;
}

static void find_optimal_strategies(Job *job, void *context) {
    Trace *trace = context;
    const Keyed *order = phases_by_size(job->arena, trace);
    for (int i = 0; i < trace->phase_count; i++) {
        PhaseTrace *phase = &trace->phases[order[i].item];
        ArenaMark mark = arena_mark(job->arena);
        const Instance *part = instance_restrict(job->arena, job->instance, phase->live,
                                                 phase->count, PROBLEM_ISOLATION);
        phase->isolation_optimum = optimum_of(job, part);
        arena_release(job->arena, mark);
    }
    if (question_tours_demand(job->instance))
        trace->optimum = optimum_of(job, job->instance);
}

static void run_stage(void (*stage)(Job *job, void *context), Trace *trace,
                      const Instance *instance, const SolveOptions *options) {
    Job job;
    job_open(&job, instance, options);
    job_attempt(&job, stage, trace);
    arena_free(job.arena);
}

void trace_find_optima(Trace *trace, const Instance *instance, const SolveOptions *options) {
    run_stage(find_optimal_tours, trace, instance, options);
    run_stage(find_optimal_strategies, trace, instance, options);
}
