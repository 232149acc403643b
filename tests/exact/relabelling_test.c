/* Keys that are shared among symmetric sets. `exact` uses them only on long tables, so these ask
 * for them directly. */
#include "core/evaluator.h"
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/relabellings.h"
#include "tests/exact/tables.h"

static TestTable *table_keyed_by_literals(Job *job) {
    TestTable *table = test_table_new(job);
    table->literals = literals_new(job, table);

    return table;
}

static void solve_relabelled(Job *job, void *context) {
    const TestTable *plain = table_keyed_by_literals(job);
    SetSearch *search = set_search_new(job, team_new(job), plain, NULL);
    SetSearch *relabelled = set_search_relabelled(job, search);
    *(bool *)context = relabelled != NULL;
    search = relabelled ? relabelled : search;
    const TestTable *table = set_search_table(search);
    Openings openings = find_openings(job, table);
    SetMemo *memo = set_memo_new(job->arena, table, false);
    job->lower_bound = openings.cost;
    for (const Opening *opening = openings.items; opening < openings.items + openings.count;
         opening++) {
        int64_t work = INT64_MAX;
        Known known;
        Query query = {opening->set, opening->past, INFINITY, .memo = memo};
        cr_assert_eq(set_search_run(search, &query, &work, &known), STOP_NONE);
        job->lower_bound += table->unit * known.value;
    }
    cr_assert(strategy_from_plans(job, search));
}

/* Some rows of bits with all their images under a turn of the columns that also flips some. The
 * weight and class of a row go with its images, or nearly. */
static Instance *table_of_orbits(uint64_t seed) {
    enum { MOST_ROWS = 40 };
    Random random = random_seeded(seed);
    int tests = 3 + random_below(&random, 5), turned = 2 + random_below(&random, tests - 1);
    int flips = random_below(&random, 1 << tests), rows[MOST_ROWS], orbits[MOST_ROWS], m = 0;
    for (int orbit = 0; orbit < 4 && m + 4 * turned <= MOST_ROWS; orbit++) {
        int row = random_below(&random, 1 << tests), start = row, mask = (1 << turned) - 1;
        do {
            orbits[m] = orbit;
            rows[m++] = row;
            row = ((row & ~mask) | (row << 1 & mask) | (row >> (turned - 1) & 1)) ^ flips;
        } while (row != start);
    }
    Error error;
    Instance *instance = instance_new(tests + 1, m, &error);
    double *costs = ALLOC(instance->arena, double, tests + 1);
    for (int test = 0; test < tests; test++) {
        costs[test + 1] = seed % 2 == 0                                     ? 1
                          : test >= turned || (seed % 22 == 1 && test == 0) ? 2
                                                                            : 3;
        for (int s = 0; s < m; s++)
            outcomes_at(instance, test + 1)[s] = 2 * (rows[s] >> test & 1);
    }
    for (int s = 0; s < m; s++) {
        instance->weights[s] = seed % 3 == 0 ? 1 + orbits[s] + (seed % 39 == 0 && s == 0) : 1;
        if (seed % 5 < 2)
            instance->scenario_classes[s] =
                arena_format(instance->arena, "%d", seed % 5 == 0 ? orbits[s] % 2 : s % 2);
    }
    instance->problem = PROBLEM_ODT;
    instance->conflicts = CONFLICTS_MAJORITY;
    if (!metric_from_costs(&instance->metric, tests + 1, costs, &error) ||
        !instance_finish(instance, NULL, &error))
        cr_assert_fail("%s", error.message);
    return instance;
}

Test(relabelling, keeps_the_optimum_and_its_strategy) {
    int symmetric = 0;
    for (int seed = 0; seed < SEEDS(20000); seed++) {
        Instance *instance = seed % 4 == 3 ? symmetric_table(seed, 12) : table_of_orbits(seed);
        SolveOptions options = solve_options_default();
        options.first = seed % 7 == 0 ? 1 : NONE;
        Job job;
        job_open(&job, instance, &options);
        bool found = false;
        cr_assert(job_attempt(&job, solve_relabelled, &found), "seed %d: %s", seed,
                  job.reason.message);
        double cost, optimum = solve_under(job.arena, "dp", instance, &options).cost;
        Error error;
        cr_assert(evaluate(instance, job.strategy, &cost, NULL, &error), "%s", error.message);
        cr_assert(is_close(cost, optimum, 1e-11) && is_close(job.lower_bound, optimum, 1e-11),
                  "seed %d: %g and %g, not %g", seed, cost, job.lower_bound, optimum);
        symmetric += found;
        arena_free(job.arena);
        instance_free(instance);
    }
    cr_assert_gt(symmetric, SEEDS(20000) / 3);
}

static void count_relabellings(Job *job, void *count) {
    *(int *)count = find_relabellings(job, table_keyed_by_literals(job))->count;
}

Test(relabelling, finds_every_renaming_of_the_items_and_the_reversal) {
    SolveOptions options = solve_options_default();
    Job job;
    job_open(&job, generated("sorting:k=5"), &options);
    int count = 0;
    cr_assert(job_attempt(&job, count_relabellings, &count));
    cr_assert_eq(count, 2 * 120);
    arena_free(job.arena);
}
