#include "core/support/compare.h"
#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/metric/search.h"
#include "tests/metric/searches.h"

static const char *const specs[] = {"euclidean:n=60,m=120", "euclidean:n=36,m=40,problem=adaptsp",
                                    "euclidean:n=34,m=40,problem=adaptrp",
                                    "sensors:n=40,m=100,radius=25"};
enum { SPEC_COUNT = sizeof specs / sizeof specs[0] };

/* Whatever the search reached, it must claim no more than is true. Returns whether it was cut. */
static bool check_claims(Result result, double optimum) {
    cr_assert(status_has_cost(result.status), "%s", result.reason.message);
    cr_assert_not(clearly_less(optimum, result.lower_bound, 1e-11));
    cr_assert_not(clearly_less(result.cost, optimum, 1e-11));
    if (result.status == STATUS_OPTIMAL)
        assert_close(result.cost, optimum, 1e-11);
    else
        cr_assert(result.hit_limit);
    return result.status != STATUS_OPTIMAL;
}

Test(metric_limits, a_starved_search_keeps_a_strategy_and_a_true_bound) {
    for (int i = 0; i < SPEC_COUNT; i++) {
        Instance *instance = generated("%s", specs[i]);
        SolveOptions options = solve_options_default();
        double optimum = run_metric_exact(test_arena(), instance, &options).cost, best_bound = 0;
        int starved = 0;
        for (size_t bytes = 100000; bytes < 3000000; bytes += SANITIZED ? bytes : bytes / 2) {
            options.memory_limit = bytes;
            options.threads = 1 + starved % 2;
            Result result = run_metric_exact(test_arena(), instance, &options);
            cr_assert_leq(result.peak_bytes, bytes);
            if (check_claims(result, optimum)) {
                starved++;
                best_bound = max_double(best_bound, result.lower_bound);
            }
        }
        cr_assert_geq(starved, 3);
        cr_assert_gt(best_bound, optimum / 2);
    }
}

Test(metric_limits, a_hurried_search_keeps_a_strategy_and_a_true_bound) {
    for (int i = 0; i < SPEC_COUNT; i++) {
        Instance *instance = generated("%s", specs[i]);
        SolveOptions options = solve_options_default();
        double optimum = run_metric_exact(test_arena(), instance, &options).cost;
        int cut = 0;
        for (int step = 0; step < 8; step++) {
            options.time_limit = 1e-6 * pow(4, step);
            options.threads = 1 + step % 2;
            cut += check_claims(run_metric_exact(test_arena(), instance, &options), optimum);
            cut += check_claims(run_metric_best(test_arena(), instance, &options), optimum);
        }
        cr_assert_gt(cut, 0);
    }
}

static void exact_step(Job *job, void *context) {
    (void)context;
    metric_exact(job);
}

static Interrupt interrupt;

static void interrupt_then_search(Job *job) {
    job->strategy = solve_with("greedy-split", job->instance).strategy;
    job->lower_bound = 0;
    interrupt_raise(&interrupt);
    cr_assert_not(job_attempt(job, exact_step, NULL));
}

Test(metric_limits, an_interrupt_ends_a_search_without_a_time_limit) {
    static const Solver solver = {.name = "interrupted", .solve = interrupt_then_search};
    Instance *instance = generated("euclidean:n=300,m=900");
    SolveOptions options = solve_options_default();
    options.interrupt = &interrupt;
    Result result = solver_run(test_arena(), (SolverChoice){.solver = &solver}, instance, &options);
    cr_assert_eq(result.status, STATUS_FEASIBLE);
    assert_contains(result.reason.message, "interrupted");
}

static void search_without_budget(Worker *worker, void *search) {
    StateSplit opening = opening_split(worker, NONE);
    search_split(worker, search, &opening, INFINITY);
}

/* Scenario i is seen at point i of a line, so every strategy is as deep as the line is long. */
Test(metric_limits, a_very_deep_search_stops_before_the_stack_overflows) {
    enum { SIZE = MAX_SEARCH_DEPTH + 10 };
    Error error;
    Instance *instance = kept(instance_new(SIZE + 1, SIZE, &error), &error);
    Point *points = ALLOC(instance->arena, Point, SIZE + 1);
    for (int s = 0; s < SIZE; s++) {
        points[s + 1].x = s + 1;
        instance_add_demand(instance, s, s + 1);
    }
    cr_assert(metric_from_points(&instance->metric, instance->arena, SIZE + 1, points, &error));
    cr_assert(instance_finish(instance, NULL, &error), "%s", error.message);
    Job job = {.instance = instance,
               .options = solve_options_default(),
               .deadline = INFINITY,
               .arena = test_arena()};
    Search search = search_new(bound_setup(&job, 0), instance, NULL, NULL);
    Worker *worker = metric_worker_new(test_arena(), instance);
    cr_assert_eq(worker_run(worker, UNLIMITED_WORK, search_without_budget, &search), STOP_DEPTH);
}
