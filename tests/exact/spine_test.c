/* The spine bound, on tables that are sparse and long enough for it. */
#include "solvers/exact/incumbent.h"
#include "solvers/exact/quick_bound.h"
#include "solvers/exact/star/nested/nested_bound.h"
#include "solvers/exact/star/objectives.h"
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/pricers/choice/choice.h"
#include "solvers/exact/star/pricers/spine/spine_pricer.h"
#include "tests/exact/tables.h"

static double draw_size(Random *random, int style) {
    switch (style) {
    case 0:
        return 1;
    case 1:
        return 1 + random_below(random, 3);
    case 2:
        return 1 + 9 * random_unit(random);
    default:
        return pow(10, -6 * random_unit(random));
    }
}

/* Most scenarios stand out at a test or two. Sometimes the first stands out nowhere and outweighs
 * the rest, which then crowd into side parts too large to be solved whole. */
static Instance *sparse_table(uint64_t seed, int n, int m) {
    Random random = random_seeded(seed);
    Error error;
    Instance *instance = instance_new(n, m, &error);
    const Problem problems[] = {PROBLEM_ODT, PROBLEM_ODT, PROBLEM_ISOLATION, PROBLEM_ADAPTSP};
    instance->problem = problems[random_below(&random, 4)];
    bool has_heavy = random_below(&random, 4) == 0 || instance->problem == PROBLEM_ADAPTSP;
    int labels = has_heavy ? 1 : 3, weight_style = random_below(&random, 4);
    int classes =
        instance->problem == PROBLEM_ADAPTSP ? 0 : random_below(&random, 2) * (2 + (int)(seed % 5));
    for (int s = 0; s < m; s++) {
        instance->weights[s] = has_heavy && s == 0 ? 20 * m : draw_size(&random, weight_style);
        if (classes > 0)
            instance->scenario_classes[s] =
                arena_format(instance->arena, "%d", random_below(&random, classes));
        int marks =
            has_heavy ? (2 + (int)(seed % 4)) * (s > 0) : 1 + (random_below(&random, 5) == 0);
        for (; marks > 0; marks--) {
            int v = 1 + random_below(&random, n - 1);
            if (instance->problem == PROBLEM_ADAPTSP)
                instance_add_demand(instance, s, v);
            else
                outcomes_at(instance, v)[s] = 2 * (1 + random_below(&random, labels));
        }
        if (seed % 16 == 0 && instance->problem != PROBLEM_ADAPTSP)
            outcomes_at(instance, 0)[s] = 2 * (s % 7 == 0);
    }
    double *costs = ALLOC(instance->arena, double, n);
    int cost_style = random_below(&random, 4);
    for (int v = 1; v < n; v++)
        costs[v] = v == 1 && seed % 50 == 0 ? 0 : draw_size(&random, cost_style);
    instance->question.objective = seed % 12 == 8 ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED;
    instance->conflicts = CONFLICTS_MAJORITY;
    if (!metric_from_costs(&instance->metric, n, costs, &error) ||
        !instance_finish(instance, NULL, &error))
        cr_assert_fail("%s", error.message);
    return instance;
}

typedef struct {
    int first;    /* the most promising vertex, or NONE if the spine bound had no say */
    double bound; /* on strategies that start there */
} FirstBound;

static void bound_first_test(Job *job, void *context) {
    const TestTable *table = test_table_new(job);
    Pricer *pricer = spine_pricer_new(job, table, NULL, general_pricer_new);
    Openings openings = find_openings(job, table);
    if (!pricer || openings.count != 1 || openings.items->set.count < job->instance->m)
        return;
    const Opening *all = openings.items;
    Ranking before = pricer->rank(pricer, all->set, &all->past, INFINITY);
    RankedTest *plain = COPY(job->arena, RankedTest, before.candidates, before.count);
    pricer->strengthen(pricer, job, INFINITY);
    Ranking after = pricer->rank(pricer, all->set, &all->past, INFINITY);
    int pick = random_below(&job->random, after.count);
    RankedTest test = after.candidates[pick];
    if (after.count == before.count && test.bound > plain[pick].bound)
        *(FirstBound *)context =
            (FirstBound){table->vertices[test.test], openings.cost + table->unit * test.bound};
}

/* Returns whether the spine bound was the stronger one for a random first test. */
static bool check_against_dp(uint64_t seed, int n, int m) {
    Instance *instance = sparse_table(seed, n, m);
    SolveOptions options = solve_options_default();
    options.seed = seed;
    options.threads = 1 + (seed % 500 == 0);
    Job job;
    job_open(&job, instance, &options);
    double optimum = solve_under(job.arena, "dp", instance, &options).cost;
    Result exact = solve_under(job.arena, "exact", instance, &options);
    cr_assert(exact.status == STATUS_OPTIMAL && is_close(exact.cost, optimum, 1e-11),
              "seed %d: %.17g, not %.17g", (int)seed, exact.cost, optimum);
    if (seed % 8 == 0)
        cr_assert_not(clearly_less(optimum, instance_lower_bound(instance), 1e-12), "seed %d",
                      (int)seed);
    FirstBound first = {NONE, 0};
    if (seed % 8 == 1)
        cr_assert(job_attempt(&job, bound_first_test, &first));
    if (first.first != NONE) {
        options.first = first.first;
        optimum = solve_under(job.arena, "dp", instance, &options).cost;
        cr_assert_not(clearly_less(optimum, first.bound, 1e-12), "seed %d: %.17g above %.17g",
                      (int)seed, first.bound, optimum);
    }
    arena_free(job.arena);
    instance_free(instance);
    return first.first != NONE;
}

Test(spine, agrees_with_dp_on_small_sparse_tables) {
    int stronger = 0;
    for (int seed = 0; seed < SEEDS(20000); seed++)
        stronger += check_against_dp(seed, 9, 17);
    cr_assert_gt(stronger, SEEDS(20000) / 32);
}

Test(spine, agrees_with_dp_where_it_bounds_many_levels) {
    int stronger = 0;
    for (int seed = 0; seed < SEEDS(120); seed++)
        stronger += check_against_dp(seed, 13, 44);
    cr_assert_gt(stronger, SEEDS(120) / 32);
}

/* These optima were proved by a search without this bound. */
Test(spine, comes_close_to_the_optimum_of_a_sparse_table) {
    const Instance *instance = generated("star:n=41,m=64,density=0.1");
    assert_close(solve_with("exact", instance).cost, 24.5432853, 1e-8);
    cr_assert_gt(instance_lower_bound(instance), 0.96 * 24.5432853);
}

/* The nested bound over the optimum, or 0 where it does not apply. */
static double nested_share(uint64_t seed, int n, int m) {
    Instance *instance = sparse_table(seed, n, m);
    instance->question.objective = OBJECTIVE_EXPECTED;
    SolveOptions options = solve_options_default();
    options.threads = 1 + (seed % 100 == 0);
    Job job;
    job_open(&job, instance, &options);
    const TestTable *table = test_table_new(&job);
    Openings openings = find_openings(&job, table);
    double optimum = solve_under(job.arena, "dp", instance, &options).cost, bound = 0;
    NestedBound *nested = openings.count == 1
                              ? nested_bound_new(&job, team_new(&job), table, openings.items->set,
                                                 optimum / table->unit)
                              : NULL;
    if (nested)
        nested_bound_raise(nested, 2e5 * m, &bound);
    bound = bound > 0 ? openings.cost + table->unit * bound : 0;
    cr_assert_not(clearly_less(optimum, bound, 1e-12), "seed %d", (int)seed);
    arena_free(job.arena);
    instance_free(instance);
    return bound > 0 ? bound / optimum : 0;
}

Test(spine, the_nested_bound_never_exceeds_dp_and_often_comes_close) {
    int close = 0;
    for (int seed = 0; seed < SEEDS(600); seed++)
        close += (seed % 20 ? nested_share(seed, 9, 17) : nested_share(seed, 13, 44)) > 0.9;
    cr_assert_gt(close, SEEDS(600) / 20);
}

static void search_briefly(Job *job) {
    start_from_heuristic(job);
    Progress progress = {0};
    search_expected(job, set_search_new(job, team_new(job), test_table_new(job), NULL),
                    (Shares){0.1, 0.2, 0.1}, 5e8, &progress);
    job->lower_bound = progress.lower_bound;
}

Test(spine, the_search_takes_up_the_nested_bound_where_side_parts_are_large) {
    skip_if_sanitized();
    static const Solver brief = {.name = "brief", .solve = search_briefly};
    const Instance *instance = generated("star:n=120,m=600,density=0.05,prior=zipf");
    SolveOptions options = solve_options_default();
    Result result = solver_run(test_arena(), (SolverChoice){.solver = &brief}, instance, &options);
    cr_assert_gt(result.lower_bound, 0.82 * result.cost);
    cr_assert_lt(instance_lower_bound(instance), 0.75 * result.cost);
}
