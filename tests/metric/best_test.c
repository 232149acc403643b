#include "core/support/compare.h"
#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/metric/proof.h"
#include "solvers/exact/quick_bound.h"
#include "solvers/rollout/metric/metric_rollouts.h"
#include "solvers/rollout/metric/route_search.h"
#include "tests/metric/searches.h"

Test(metric_best, proves_small_instances_and_stops) {
    SolveOptions options = solve_options_default();
    options.time_limit = 3600;
    for (uint64_t seed = 0; seed < SEEDS(900); seed++) {
        Instance *instance = kept(awkward_instance(seed, metric_problem(seed), 9, 9), NULL);
        Result result = run_metric_best(test_arena(), instance, &options);
        cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
        assert_close(result.cost, solve_with("dp", instance).cost, 1e-10);
    }
}

/* Rollouts alone, limited by work and not by the clock. */
static void only_roll_out(Job *job) {
    SolveOptions options = solve_options_default();
    options.first = job->options.first;
    SolverChoice greedy;
    Error error;
    cr_assert(solver_find("greedy-count", &greedy, &error));
    job->strategy = solver_run(test_arena(), greedy, job->instance, &options).strategy;
    Proof proof = proof_open(job);
    Worker *worker = proof.team->workers[0];
    MetricRollouts *rollouts = metric_rollouts_new(job, proof.team, &proof.search.space);
    int n = job->instance->n;
    for (int slice = 0; slice < 3; slice++) {
        bool has_news;
        metric_rollouts_advance(rollouts, 20 * n * n * job->instance->m, INFINITY, &has_news);
        if (has_news)
            offer_strategy(job, worker, metric_rollouts_extend, rollouts, &proof.cost);
    }
}

static double rollout_cost(const Instance *instance, const SolveOptions *options) {
    static const Solver solver = {.name = "rollouts", .solve = only_roll_out};
    Result result = solver_run(test_arena(), (SolverChoice){.solver = &solver}, instance, options);
    cr_assert_eq(result.status, STATUS_FEASIBLE, "%s", result.reason.message);
    return result.cost;
}

Test(metric_best, rollouts_give_valid_strategies_on_awkward_instances) {
    for (uint64_t seed = 0; seed < SEEDS(900); seed++) {
        Instance *instance = kept(awkward_instance(seed, metric_problem(seed), 9, 9), NULL);
        SolveOptions options = solve_options_default();
        options.first = seed % 2 ? NONE : (int)(seed / 6 % instance->n);
        double optimum = run_dp(test_arena(), instance, &options).cost;
        cr_assert_not(clearly_less(rollout_cost(instance, &options), optimum, 1e-10));
    }
}

Test(metric_best, rollouts_come_close_to_the_optimum) {
    enum { COUNT = 12 };
    SolveOptions options = solve_options_default();
    double sum = 0;
    for (int seed = 0; seed < COUNT; seed++) {
        Instance *instance = generated("euclidean:n=30,m=30,problem=%s,seed=%d",
                                       problem_names[metric_problem(seed)], seed);
        sum += rollout_cost(instance, &options) / solve_with("exact", instance).cost;
    }
    cr_assert_lt(sum / COUNT, 1.02);
}

Test(metric_best, the_path_finds_group_steiner_tours) {
    SolveOptions options = solve_options_default();
    for (int seed = 0; seed < 3; seed++) {
        Instance *instance = generated("group-steiner:seed=%d", seed);
        assert_close(rollout_cost(instance, &options), solve_with("exact", instance).cost, 1e-3);
    }
}

Test(metric_best, long_routes_stay_valid_and_keep_the_first_vertex) {
    for (int seed = 0; seed < 4; seed++) {
        Instance *instance = generated("euclidean:n=200,m=%d,density=0.7,problem=%s",
                                       seed < 2 ? 1 : 6, seed % 2 ? "adaptsp" : "adaptrp");
        cr_assert(has_long_routes(instance));
        SolveOptions options = solve_options_default();
        options.time_limit = 0.15;
        options.first = bits_next(demand_of(instance, 0), instance->vertex_words, 0);
        Result result = run_metric_best(test_arena(), instance, &options);
        cr_assert(status_has_cost(result.status), "%s", result.reason.message);
        cr_assert_eq(result.strategy->nodes[strategy_child(result.strategy, 0, 0)].vertex,
                     options.first);
    }
}

Test(metric_lower_bound, is_close_below_the_optimum_of_larger_instances) {
    static const char *const families[] = {"euclidean", "tree", "graph", "star"};
    for (int seed = 0; seed < 24; seed++) {
        Instance *instance = generated("%s:n=26,m=24,problem=%s,seed=%d", families[seed % 4],
                                       problem_names[metric_problem(seed)], seed);
        double bound = instance_lower_bound(instance), optimum = solve_with("exact", instance).cost;
        cr_assert_leq(bound, optimum);
        cr_assert_gt(bound, 0.6 * optimum, "seed %d: %g of %g", seed, bound, optimum);
    }
}
