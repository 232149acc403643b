#include "core/io/read.h"
#include "core/support/compare.h"
#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/quick_bound.h"
#include "solvers/metric/routes/one_tree.h"
#include "solvers/metric/routes/route_starts.h"
#include "solvers/metric/routes/walks.h"
#include "solvers/tours/tours.h"
#include "tests/metric/searches.h"

enum { MOST_STOPS = 7 };

/* The least cost over every order of the vertices from number `placed` on. */
static double best_order(const Instance *instance, int start, int *vertices, int count,
                         int placed) {
    if (placed == count)
        return route_cost(instance, start, vertices, count);
    double least = INFINITY;
    for (int i = placed; i < count; i++) {
        int moved = vertices[i];
        vertices[i] = vertices[placed];
        vertices[placed] = moved;
        least = min_double(least, best_order(instance, start, vertices, count, placed + 1));
        vertices[placed] = vertices[i];
        vertices[i] = moved;
    }
    return least;
}

typedef struct {
    int start; /* the root for odd seeds */
    int vertices[MOST_STOPS + 1];
    int count;
    double optimum;
} Route;

static void check_routes(Problem problem, void (*check)(Worker *worker, void *route)) {
    for (uint64_t seed = 0; seed < SEEDS(1500); seed++) {
        Instance *instance = awkward_instance(seed, problem, MOST_STOPS + 1, 1);
        Route route = {.start = seed % 2 ? instance->root : 0};
        for (int v = 0; v < instance->n; v++)
            if (v != route.start && v != instance->root)
                route.vertices[route.count++] = v;
        route.optimum = best_order(instance, route.start, route.vertices, route.count, 0);
        Arena *arena = arena_new();
        if (route.count >= 2)
            cr_assert_eq(
                worker_run(metric_worker_new(arena, instance), UNLIMITED_WORK, check, &route),
                STOP_NONE);
        arena_free(arena);
        instance_free(instance);
    }
}

static void check_one_tree(Worker *worker, void *context) {
    Route *route = context;
    double bound = one_tree_bound(worker, route->start, route->vertices, route->count, 30);
    cr_assert_not(clearly_less(route->optimum, bound, TIE_TOLERANCE));

    double length = 0.99 * route->optimum;
    cr_assert_not(one_tree_solve(worker, route->start, route->vertices, route->count, &length));
    cr_assert_not(clearly_less(length, 0.99 * route->optimum, 1e-10));
    cr_assert_not(clearly_less(route->optimum, length, TIE_TOLERANCE));

    length = 2 * route->optimum + 1;
    cr_assert(one_tree_solve(worker, route->start, route->vertices, route->count, &length));
    assert_close(length, route->optimum, 1e-10);
    assert_close(route_length(worker->instance, route->start, route->vertices, route->count),
                 length, TIE_TOLERANCE);
}

Test(metric_routes, one_trees_find_the_shortest_of_all_orders) {
    check_routes(PROBLEM_ADAPTSP, check_one_tree);
}

static void check_walks(Worker *worker, void *context) {
    Route *route = context;
    const Instance *instance = worker->instance;
    int count = route->count;
    Walks walks = walks_bound(worker, route->vertices, count, 40);
    double optimum = best_order(instance, instance->root, route->vertices, count, 0);
    cr_assert_not(clearly_less(optimum, walks.bound, 1e-11));

    /* The same prizes bound the route from the first vertex through the others. */
    double rest = walks.costs[(size_t)(count - 1) * count];
    for (int i = 1; i < count; i++)
        rest += walks.prizes[i];
    optimum = best_order(instance, route->vertices[0], route->vertices + 1, count - 1, 0);
    cr_assert_leq(rest, optimum + 1e-11 * walks.bound);
}

Test(metric_routes, walks_never_exceed_the_least_latency) {
    check_routes(PROBLEM_ADAPTRP, check_walks);
}

static void check_estimates(Worker *worker, void *context) {
    Route *route = context;
    double costs[MOST_STOPS];
    RouteStarts starts = {.count = route->count, .vertices = route->vertices, .costs = costs};
    route_starts_follow_order(worker, &starts);
    for (int i = 0; i < route->count; i++) {
        const int *order = route_starts_route(worker, &starts, route->vertices[i]);
        cr_assert_eq(order[0], route->vertices[i]);
        assert_close(route_cost(worker->instance, order[0], order + 1, route->count - 1), costs[i],
                     1e-9);
    }
}

Test(metric_routes, estimates_are_the_costs_of_real_routes) {
    check_routes(PROBLEM_ADAPTSP, check_estimates);
    check_routes(PROBLEM_ADAPTRP, check_estimates);
}

/* A tour of a whole tree takes each edge twice, and a great many tours tie. */
Test(metric_routes, a_long_tour_of_a_tree_is_proved) {
    Instance *instance = generated("tree:n=60,m=1,density=1,problem=adaptsp");
    double twice = 0;
    for (int e = 0; e < instance->metric.edge_count; e++)
        twice += 2 * instance->metric.edges[e].length;
    Result result = solve_with("exact", instance);
    cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
    assert_close(result.cost, twice, 1e-10);
}

static void check_published(const char *file, const char *root, double length, double slack) {
    Error error;
    Instance *instance =
        kept(read_instance(shared_path(file), &(ReadOptions){.root = root}, NULL, &error), &error);
    Result result = solve_with("exact", instance);
    cr_assert_eq(result.status, STATUS_OPTIMAL, "%s: %s", file, result.reason.message);
    cr_assert_leq(fabs(result.cost - length), slack, "%s: %.12g", file, result.cost);
    cr_assert_leq(instance_lower_bound(instance), result.cost);
}

Test(metric_routes, published_tours_are_reproduced) {
    check_published("data/tsplib/burma14.tsp", NULL, 3323, 0);
    check_published("data/tsplib/ulysses16.tsp", NULL, 6859, 0);
    check_published("data/tsplib/ulysses22.tsp", NULL, 7013, 0);
    check_published("data/tsplib/bayg29.tsp", NULL, 1610, 0);
    check_published("data/tsplib/att48.tsp", NULL, 10628, 0);
    check_published("data/tsplib/berlin52.tsp", NULL, 7542, 0);
    check_published("data/gtsplib/3burma14.gtsp", "5", 1805, 1);
    check_published("data/gtsplib/4ulysses16.gtsp", "11", 4539, 1);
    check_published("data/gtsplib/5ulysses22.gtsp", "11", 5307, 1);
    check_published("data/gtsplib/10att48.gtsp", "2", 5394, 1);
}
