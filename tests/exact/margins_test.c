/* Large whole numbers have no margin, and decimals only that of their rounding. */
#include "core/evaluator.h"
#include "generators/source.h"
#include "solvers/exact/quick_bound.h"
#include "tests/support/support.h"

static const char *const provers[] = {"dp", "exact", "best"};
enum { PROVER_COUNT = sizeof provers / sizeof *provers, MOST_TESTS = 6, MOST_ROWS = 8 };

static Instance *load(const char *path) {
    Error error;
    return kept(source_load(path, NULL, NULL, &error), &error);
}

Test(margins, a_matrix_that_is_off_by_one_in_a_billion_is_no_metric) {
    Error error;
    cr_assert_null(
        source_load(source_path("tests/cases/margins/triangle.json"), NULL, NULL, &error));
    assert_contains(error.message, "is only 999999999, which breaks the triangle inequality");
}

Test(margins, a_cap_is_broken_by_one_in_a_billion) {
    Instance *instance = load(source_path("tests/cases/margins/cap.json"));
    for (int i = 0; i < PROVER_COUNT; i++)
        cr_assert_eq(solve_with(provers[i], instance).status, STATUS_INFEASIBLE, "%s", provers[i]);
    cr_assert_eq(solve_with("greedy-split", instance).status, STATUS_OVER_CAP);
}

Test(margins, the_worst_case_is_least_to_the_last_digit) {
    Instance *one = load(source_path("tests/cases/margins/worst-exact.json"));
    Instance *other = load(source_path("tests/cases/margins/worst-dp.json"));
    for (int i = 0; i < PROVER_COUNT; i++) {
        cr_assert_eq(solve_with(provers[i], one).cost, 500000000001.0, "%s", provers[i]);
        cr_assert_eq(solve_with(provers[i], other).cost, 999850077590.0, "%s", provers[i]);
    }
}

/* Every scenario needs both vertices. */
static Instance *two_visits(const char *metric, const char *cap) {
    return load(test_file(
        "two.json",
        arena_format(
            test_arena(),
            "{\"problem\": \"isolation\", \"cap\": %s, \"metric\": {%s}, \"scenarios\": ["
            "{\"demand\": []}, {\"demand\": [1]}, {\"demand\": [2]}, {\"demand\": [1, 2]}]}",
            cap, metric)));
}

Test(margins, a_decimal_cap_admits_the_decimal_sum_and_no_more) {
    static const char *const cases[][3] = {
        {"\"type\": \"star\", \"costs\": [0, 0.1, 0.2]", "0.3", "0.2999999999999"},
        {"\"type\": \"star\", \"costs\": [0, 0.35, 0.35]", "0.7", "0.6999999999999"},
        {"\"type\": \"star\", \"costs\": [0, 1000000000, 0.5]", "1000000000.5", "1000000000.49"},
        {"\"type\": \"star\", \"costs\": [0, 1, 2]", "3", "2.9999999999999996"},
        {"\"type\": \"graph\", \"vertices\": 3, \"edges\": [[0, 1, 0.1], [1, 2, 0.2]]", "0.6",
         "0.5999999999999"},
        {"\"type\": \"euclidean\", \"points\": [[5000.2, 0], [5000.3, 0], [5000.5, 0]]", "0.6",
         "0.5999999999"}};
    for (size_t c = 0; c < sizeof cases / sizeof *cases; c++) {
        for (int low = 0; low < 2; low++) {
            Instance *instance = two_visits(cases[c][0], cases[c][1 + low]);
            for (int i = 0; i < (instance_is_star(instance) ? PROVER_COUNT : 1); i++)
                cr_assert_eq(solve_with(provers[i], instance).status,
                             low ? STATUS_INFEASIBLE : STATUS_OPTIMAL, "%s on %s", provers[i],
                             cases[c][0]);
        }
    }
}

static bool is_metric(double far, double one, double other) {
    double distances[] = {0, far, one, far, 0, other, one, other, 0};
    Metric metric;
    Error error;
    long changed;
    bool passes = metric_from_matrix(&metric, 3, distances, &error);
    cr_assert(metric_from_closure(&metric, 3, distances, &changed, &error));
    cr_assert_eq(changed, !passes);
    return passes;
}

Test(margins, a_triangle_may_be_off_by_rounding_alone) {
    cr_assert(is_metric(0.8, 0.1, 0.7));
    cr_assert(is_metric(0.666666666666667, 0.333333333333333, 0.333333333333333));
    cr_assert_not(is_metric(0.8000000000001, 0.1, 0.7));
    Random random = random_seeded(1);
    for (int bits = 2; bits <= 52; bits++) {
        double one = floor(ldexp(random_between(&random, 0.5, 1), bits));
        double other = floor(ldexp(random_between(&random, 0.5, 1), bits));
        cr_assert(is_metric(one + other, one, other));
        cr_assert_not(is_metric(one + other + 1, one, other), "%d bits", bits);
    }
    double lopsided[] = {0, 1e15, 1e15 + 1, 0};
    Metric metric;
    Error error;
    cr_assert_not(metric_from_matrix(&metric, 2, lopsided, &error));
    assert_contains(error.message, "symmetric");
}

/* Lengths that differ only in their last digits. No path through them reaches 2^53. */
typedef struct {
    Instance *instance;
    int64_t costs[MOST_TESTS + 1], distances[MOST_TESTS + 1][MOST_TESTS + 1];
} Whole;

static void draw_lengths(Whole *whole, Random *random, bool is_star) {
    Instance *instance = whole->instance;
    int n = instance->n, spread = 1 + random_below(random, 4), kinds = 1 + random_below(random, 2);
    int64_t base =
        ((int64_t)1 << (53 - random_below(random, 2) * random_below(random, 25))) / (n * kinds) -
        8 - random_below(random, 1000);
    double *lengths = ALLOC(instance->arena, double, n *n);
    for (int u = 1; u < n; u++) {
        for (int v = 0; v < (is_star ? 1 : u); v++) {
            int64_t length =
                base * (1 + random_below(random, kinds)) + random_below(random, spread);
            length -= length > 2 * base ? spread : 0;
            whole->costs[u] = whole->distances[u][v] = whole->distances[v][u] = length;
            lengths[is_star ? u : u * n + v] = (double)length;
            lengths[v * n + u] = (double)length;
        }
    }
    Error error;
    cr_assert(is_star ? metric_from_costs(&instance->metric, n, lengths, &error)
                      : metric_from_matrix(&instance->metric, n, lengths, &error),
              "%s", error.message);
}

static Whole draw_whole(int seed) {
    static const Problem problems[] = {PROBLEM_ODT, PROBLEM_ISOLATION, PROBLEM_ADAPTSP};
    Random random = random_seeded(seed);
    Error error;
    Whole whole = {.instance = instance_new(3 + random_below(&random, MOST_TESTS - 1),
                                            2 + random_below(&random, MOST_ROWS - 1), &error)};
    Instance *instance = whole.instance;
    instance->problem = problems[seed % 3];
    draw_lengths(&whole, &random, seed % 3 == 0 || seed % 4 > 0);
    for (int s = 0; s < instance->m; s++) {
        instance->weights[s] = 1 + random_below(&random, 5);
        for (int v = 1; v < instance->n; v++)
            if (random_below(&random, 5) < 2)
                instance_add_demand(instance, s, v);
    }
    cr_assert(instance_finish(instance, NULL, &error), "%s", error.message);
    return whole;
}

/* The least worst case, in integers, over every order of visits. */
static int64_t least_worst(const Whole *whole, unsigned live, unsigned visited, int position) {
    const Instance *instance = whole->instance;
    bool is_star = instance_is_star(instance);
    Word wanted =
        instance->problem == PROBLEM_ADAPTSP ? *demand_of(instance, __builtin_ctz(live)) : 0;
    if (!(live & (live - 1)) && !(wanted & ~visited))
        return is_star ? 0 : whole->distances[position][0];
    int64_t least = INT64_MAX;
    for (int v = 1; v < instance->n; v++) {
        unsigned parts[2] = {0, 0};
        for (int s = 0; s < instance->m; s++)
            parts[outcomes_at(instance, v)[s]] |= live & 1U << s;
        if (visited >> v & 1 || !((parts[0] && parts[1]) || wanted >> v & 1))
            continue;
        int64_t worst = 0;
        for (int p = 0; p < 2; p++) {
            int64_t rest = parts[p] ? least_worst(whole, parts[p], visited | 1U << v, v) : 0;
            worst = rest > worst ? rest : worst;
        }
        worst += is_star ? whole->costs[v] : whole->distances[position][v];
        least = worst < least ? worst : least;
    }
    return least;
}

static void check_prover(const char *name, Instance *instance, double worst, int seed) {
    Error error;
    cr_assert(instance_pose(instance, OBJECTIVE_WORST, INFINITY, &error));
    Result least = solve_with(name, instance);
    double bound = instance_lower_bound(instance);
    cr_assert(instance_pose(instance, OBJECTIVE_EXPECTED, worst, &error));
    Result capped = solve_with(name, instance);
    if (least.status != STATUS_OPTIMAL || least.cost != worst || bound > worst ||
        capped.status != STATUS_OPTIMAL || capped.worst_cost != worst)
        cr_assert_fail("seed %d, %s: %.17g, %.17g under the cap and a bound of %.17g, not %.17g",
                       seed, name, least.cost, capped.worst_cost, bound, worst);
    if (worst == 0)
        return;
    cr_assert(instance_pose(instance, seed % 2, worst - 1, &error));
    if (solve_with(name, instance).status != STATUS_INFEASIBLE ||
        result_of_strategy(instance, least.strategy).status != STATUS_OVER_CAP)
        cr_assert_fail("seed %d, %s: a cap of %.17g is met", seed, name, worst - 1);
}

Test(margins, worst_cases_and_caps_agree_with_integer_arithmetic) {
    for (int seed = 0; seed < SEEDS(3000); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        Whole whole = draw_whole(seed);
        double worst = (double)least_worst(&whole, (1U << whole.instance->m) - 1, 1, 0);
        for (int i = 0; i < (instance_is_star(whole.instance) ? 2 + (seed % 16 == 1) : 1); i++)
            check_prover(provers[i], whole.instance, worst, seed);
        instance_free(whole.instance);
        arena_release(test_arena(), mark);
    }
}

/* Whole tours of about 1e12, which tie in all but their last digit. */
Test(margins, a_long_whole_tour_is_shortest_to_the_last_digit) {
    enum { N = 14 };
    for (int seed = 0; seed < SEEDS(6); seed++) {
        Random random = random_seeded(seed);
        Error error;
        Instance *instance = kept(instance_new(N, 1, &error), &error);
        instance->problem = PROBLEM_ADAPTSP;
        double *distances = ALLOC(instance->arena, double, N *N);
        for (int u = 1; u < N; u++) {
            instance_add_demand(instance, 0, u);
            for (int v = 0; v < u; v++)
                distances[u * N + v] = distances[v * N + u] = 7e10 + random_below(&random, 10);
        }
        cr_assert(metric_from_matrix(&instance->metric, N, distances, &error) &&
                  instance_finish(instance, NULL, &error));
        cr_assert_eq(solve_with("exact", instance).cost, solve_with("dp", instance).cost);
    }
}
