#include "tests/metric/searches.h"

#include "solvers/exact/metric/metric_search.h"

#include <stdio.h>

static SolverChoice named(const char *name) {
    SolverChoice choice;
    Error error;
    cr_assert(solver_find(name, &choice, &error), "%s", error.message);
    return choice;
}

static void exact_step(Job *job, void *context) {
    (void)context;
    metric_exact(job);
}

static void best_step(Job *job, void *context) {
    (void)context;
    metric_best(job);
}

/* The limits apply to the search alone, so that even the tightest leaves a strategy. */
static void search_from_greedy(Job *job, void (*step)(Job *job, void *context)) {
    SolveOptions options = solve_options_default();
    options.first = job->options.first;
    Result greedy = solver_run(test_arena(), named("greedy-count"), job->instance, &options);
    job->strategy = strategy_copy(job->strategy->arena, greedy.strategy);
    job->lower_bound = 0;
    job_attempt(job, step, NULL);
}

static void solve_exact(Job *job) {
    search_from_greedy(job, exact_step);
}

static void solve_best(Job *job) {
    search_from_greedy(job, best_step);
}

Result run_metric_exact(Arena *arena, const Instance *instance, const SolveOptions *options) {
    static const Solver solver = {.name = "metric-exact", .solve = solve_exact};
    return solver_run(arena, (SolverChoice){.solver = &solver}, instance, options);
}

Result run_metric_best(Arena *arena, const Instance *instance, const SolveOptions *options) {
    static const Solver solver = {.name = "metric-best", .solve = solve_best};
    return solver_run(arena, (SolverChoice){.solver = &solver}, instance, options);
}

Result run_dp(Arena *arena, const Instance *instance, const SolveOptions *options) {
    return solver_run(arena, named("dp"), instance, options);
}

Problem metric_problem(uint64_t seed) {
    static const Problem problems[] = {PROBLEM_ISOLATION, PROBLEM_ADAPTSP, PROBLEM_ADAPTRP};
    return problems[seed % 3];
}
