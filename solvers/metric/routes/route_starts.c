#include "solvers/metric/routes/route_starts.h"

#include "core/support/compare.h"
#include "core/support/vectorise.h"

double route_starts_cost_from(const Instance *instance, const RouteStarts *starts, int position,
                              int *first_stop) {
    double least = INFINITY;
    int best = 0;
    for (int i = 0; i < starts->count; i++) {
        double cost =
            starts->rate * distance(instance, position, starts->vertices[i]) + starts->costs[i];
        best = cost < least ? i : best;
        least = min_double(cost, least);
    }
    *first_stop = starts->vertices[best];
    return least;
}

VECTORISED void route_starts_add_costs(Worker *worker, const RouteStarts *starts, double weight,
                                       double *restrict sums, double *restrict spare) {
    int n = worker->instance->n;
    worker_charge(worker, (int64_t)starts->count * (4 + n / 6));
    for (int v = 0; v < n; v++)
        spare[v] = INFINITY;
    for (int i = 0; i < starts->count; i++) {
        const double *row = distances_from(worker, starts->vertices[i]);
        double rate = starts->rate, cost = starts->costs[i];
        for (int v = 0; v < n; v++)
            spare[v] = min_double(spare[v], rate * row[v] + cost);
    }
    for (int v = 0; v < n; v++)
        sums[v] += weight * spare[v];
}

/* Consecutive visits, timed from the first. It may be empty. */
typedef struct {
    int first, last, count;
    double length, latency;
} Stretch;

ALWAYS_INLINE Stretch stop_at(int vertex) {
    return (Stretch){vertex, vertex, 1, 0, 0};
}

ALWAYS_INLINE Stretch joined(const Instance *instance, Stretch a, Stretch b) {
    if (a.count == 0 || b.count == 0)
        return a.count ? a : b;
    double arrival = a.length + distance(instance, a.last, b.first);
    return (Stretch){a.first, b.last, a.count + b.count, arrival + b.length,
                     a.latency + b.count * arrival + b.latency};
}

ALWAYS_INLINE Stretch reversed(Stretch a) {
    return (Stretch){a.last, a.first, a.count, a.length, a.count * a.length - a.latency};
}

/* From a first stop, a route takes the vertices before it and those after it, either part first and
 * each in either direction. */
enum { AFTER_FIRST = 1, FIRST_REVERSED = 2, SECOND_REVERSED = 4, WAY_COUNT = 8 };

ALWAYS_INLINE double best_way(const Instance *instance, int first_stop, Stretch before,
                              Stretch after, int *way) {
    double least = INFINITY;
#pragma GCC unroll 8
    for (int w = 0; w < WAY_COUNT; w++) {
        Stretch first = w & AFTER_FIRST ? after : before, second = w & AFTER_FIRST ? before : after;
        Stretch route =
            joined(instance, stop_at(first_stop), w & FIRST_REVERSED ? reversed(first) : first);
        route = joined(instance, route, w & SECOND_REVERSED ? reversed(second) : second);
        double cost = question_charges_waiting(instance)
                          ? route.latency
                          : route.length + distance(instance, route.last, instance->root);
        *way = cost < least ? w : *way;
        least = min_double(cost, least);
    }
    return least;
}

static void price_ways(Worker *worker, const RouteStarts *starts, int *ways) {
    const Instance *instance = worker->instance;
    int count = starts->count;
    worker_charge(worker, 30 * (int64_t)count);
    Stretch *tails = SCRATCH(worker, Stretch, count + 1), before = {0};
    for (int i = count - 1; i >= 0; i--)
        tails[i] = joined(instance, stop_at(starts->vertices[i]), tails[i + 1]);
    for (int i = 0; i < count; i++) {
        starts->costs[i] = best_way(instance, starts->vertices[i], before, tails[i + 1], &ways[i]);
        before = joined(instance, before, stop_at(starts->vertices[i]));
    }
}

void route_starts_follow_order(Worker *worker, RouteStarts *starts) {
    ArenaMark mark = arena_mark(worker->scratch);
    price_ways(worker, starts, SCRATCH(worker, int, starts->count));
    arena_release(worker->scratch, mark);
}

static int *append(int *route, const int *vertices, int count, bool backwards) {
    for (int i = 0; i < count; i++)
        *route++ = vertices[backwards ? count - 1 - i : i];
    return route;
}

int *route_starts_route(Worker *worker, const RouteStarts *starts, int first_stop) {
    int *route = SCRATCH(worker, int, starts->count), *ways = SCRATCH(worker, int, starts->count);
    price_ways(worker, starts, ways);
    int at = 0;
    while (starts->vertices[at] != first_stop)
        at++;
    const int *parts[] = {starts->vertices, starts->vertices + at + 1};
    int sizes[] = {at, starts->count - at - 1}, way = ways[at], first = way & AFTER_FIRST;
    route[0] = first_stop;
    int *rest = append(route + 1, parts[first], sizes[first], way & FIRST_REVERSED);
    append(rest, parts[!first], sizes[!first], way & SECOND_REVERSED);
    return route;
}
