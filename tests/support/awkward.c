#include "tests/support/support.h"

static bool one_in(Random *random, int odds) {
    return random_below(random, odds) == 0;
}

typedef enum { LENGTHS_REAL, LENGTHS_TIED, LENGTHS_UNIT, LENGTHS_WIDE, LENGTH_STYLES } LengthStyle;

static double draw_length(Random *random, LengthStyle style) {
    switch (style) {
    case LENGTHS_TIED:
        return random_below(random, 4);
    case LENGTHS_UNIT:
        return 1;
    case LENGTHS_WIDE:
        return pow(10, random_between(random, -3, 3));
    default:
        return random_between(random, 1, 10);
    }
}

static bool draw_graph(Instance *instance, Random *random, LengthStyle style, Error *error) {
    int n = instance->n, count = n - 1 + (one_in(random, 2) ? 0 : n);
    Edge *edges = ALLOC(instance->arena, Edge, count);
    for (int e = 0; e < count; e++) {
        int from = e < n - 1 ? e + 1 : random_below(random, n);
        int to = random_below(random, e < n - 1 ? from : n);
        edges[e] = (Edge){from, to, draw_length(random, style)};
    }
    return metric_from_edges(&instance->metric, instance->arena, n, edges, count, error);
}

static bool draw_metric(Instance *instance, Random *random, Error *error) {
    int n = instance->n;
    LengthStyle style = random_below(random, LENGTH_STYLES);
    MetricType type = instance->problem == PROBLEM_ODT ? METRIC_STAR : random_below(random, 4);
    if (type == METRIC_STAR) {
        double *costs = ALLOC(instance->arena, double, n);
        for (int v = 0; v < n; v++)
            costs[v] = v == instance->root ? 0 : draw_length(random, style);
        return metric_from_costs(&instance->metric, n, costs, error);
    }
    if (type == METRIC_EUCLIDEAN) {
        Point *points = ALLOC(instance->arena, Point, n);
        for (int v = 0; v < n; v++) {
            points[v].x = draw_length(random, style == LENGTHS_UNIT ? LENGTHS_REAL : style);
            points[v].y = draw_length(random, style);
        }
        return metric_from_points(&instance->metric, instance->arena, n, points, error);
    }
    if (!draw_graph(instance, random, style, error))
        return false;
    return type == METRIC_GRAPH ||
           metric_from_matrix(&instance->metric, n, instance->metric.distances, error);
}

static void draw_weights(Instance *instance, Random *random) {
    int style = random_below(random, 5);
    for (int s = 0; s < instance->m; s++) {
        if (style == 1)
            instance->weights[s] = random_between(random, 0.05, 1);
        else if (style == 2)
            instance->weights[s] = pow(10, random_between(random, -4, 0));
        else if (style == 3)
            instance->weights[s] = one_in(random, 3) ? 1e-300 : pow(10, -random_below(random, 300));
        else if (style == 4)
            instance->weights[s] = 1 + random_below(random, 3);
    }
}

static bool repeats_a_demand(const Instance *instance, int scenario) {
    for (int other = 0; other < scenario; other++)
        if (memcmp(demand_of(instance, other), demand_of(instance, scenario),
                   instance->vertex_words * sizeof(Word)) == 0)
            return true;
    return false;
}

/* Odd outcomes mean demand, so that the same table is valid for every problem. */
static void draw_scenarios(Instance *instance, Random *random) {
    int labels = one_in(random, 3) ? 2 + random_below(random, 2) : 1;
    bool root_tells = one_in(random, 4);
    double density = random_between(random, 0.15, 0.7);
    for (int s = 0; s < instance->m; s++) {
        for (int v = 0; v < instance->n; v++) {
            if (v == instance->root && !root_tells)
                continue;
            if (random_unit(random) < density)
                instance_add_demand(instance, s, v);
            outcomes_at(instance, v)[s] += 2 * random_below(random, labels);
        }
        if (problem_serves_demand(instance->problem) && repeats_a_demand(instance, s))
            instance->weights[s] = 0;
    }
}

Instance *awkward_instance(uint64_t seed, Problem problem, int max_n, int max_m) {
    Random random = random_seeded(seed);
    int n = max_n - random_below(&random, one_in(&random, 4) ? max_n : (max_n + 1) / 2);
    int m = max_m - random_below(&random, one_in(&random, 4) ? max_m : (max_m + 1) / 2);
    Error error;
    Instance *instance = instance_new(n, m, &error);
    cr_assert_not_null(instance, "%s", error.message);
    instance->problem = problem;
    instance->root = one_in(&random, 3) ? random_below(&random, n) : 0;
    draw_weights(instance, &random);
    draw_scenarios(instance, &random);
    if (!draw_metric(instance, &random, &error) || !instance_finish(instance, NULL, &error))
        cr_assert_fail("%s", error.message);
    instance->dropped = NULL; /* they were only repeats */
    return instance;
}
