#include "solvers/certificate/metric/floors.h"

#include "core/support/sort.h"

enum { LONGEST_ROUTE = 18, MOST_LEVELS = 1000 };

/* In all the routes' tables. The checker needs about 50 bytes for each. */
#define MOST_ENTRIES 2e7

typedef struct OwnRoute {
    int count, stops[LONGEST_ROUTE];
    Word *others;   /* the rest of the demand, without the root */
    bool is_whole;  /* there is no rest */
    double *onward; /* by subset and stop: what it costs to serve the subset from there */
} OwnRoute;

static double trip(const Instance *instance, int from, int through) {
    return distance(instance, from, through) + distance(instance, through, instance->root);
}

static double serve(const Instance *instance, const OwnRoute *route, unsigned subset, int from) {
    bool waits = question_charges_waiting(instance);
    if (subset == 0)
        return waits ? 0 : distance(instance, from, instance->root);
    double least = INFINITY, rate = waits ? __builtin_popcount(subset) : 1;
    for (unsigned rest = subset; rest; rest &= rest - 1) {
        int i = __builtin_ctz(rest);
        least = min_double(least, rate * distance(instance, from, route->stops[i]) +
                                      route->onward[(subset ^ 1U << i) * route->count + i]);
    }
    return least;
}

/* Takes the stop that is farthest from the root and from those taken, again and again. */
static void choose_stops(const Instance *instance, OwnRoute *route, int most) {
    int words = instance->vertex_words;
    while (route->count < most && bits_next(route->others, words, 0) >= 0) {
        Keyed farthest = {-1, NONE};
        FOR_EACH_BIT (v, route->others, words) {
            double nearest = distance(instance, instance->root, v);
            for (int i = 0; i < route->count; i++)
                nearest = min_double(nearest, distance(instance, route->stops[i], v));
            farthest = nearest > farthest.key ? (Keyed){nearest, v} : farthest;
        }
        bits_remove(route->others, route->stops[route->count++] = farthest.item);
    }
    route->is_whole = bits_next(route->others, words, 0) < 0;
}

static void fill_route(Job *job, OwnRoute *route) {
    route->onward = ALLOC(job->arena, double, (size_t)route->count << route->count);
    for (unsigned subset = 0; subset < 1U << route->count; subset++)
        for (int i = 0; i < route->count; i++)
            if (!(subset >> i & 1))
                route->onward[subset * route->count + i] =
                    serve(job->instance, route, subset, route->stops[i]);
}

/* As many as the memory and the time allow. */
static int most_stops(const Job *job, const OwnRoute *routes) {
    double room = min_double(MOST_ENTRIES, (double)arena_headroom(job->arena) / 4 / sizeof(double));
    room = min_double(room, 1e7 * job_seconds_left(job));
    for (int most = LONGEST_ROUTE; most > 0; most--) {
        double entries = 0;
        for (int s = 0; s < job->instance->m; s++) {
            int count = min_int(most, bits_count(routes[s].others, job->instance->vertex_words));
            entries += count << count;
        }
        if (entries <= room)
            return most;
    }
    return 0;
}

static OwnRoute *routes_new(Job *job) {
    const Instance *instance = job->instance;
    OwnRoute *routes = ALLOC(job->arena, OwnRoute, instance->m);
    for (int s = 0; s < instance->m; s++) {
        routes[s].others = ALLOC(job->arena, Word, instance->vertex_words);
        if (question_serves_demand(instance))
            memcpy(routes[s].others, demand_of(instance, s), instance->vertex_words * sizeof(Word));
        bits_remove(routes[s].others, instance->root);
    }
    int most = most_stops(job, routes);
    for (int s = 0; s < instance->m; s++) {
        choose_stops(instance, &routes[s], most);
        fill_route(job, &routes[s]);
    }
    return routes;
}

Floors floors_new(Prover *prover) {
    const Instance *instance = prover->instance;
    Arena *arena = prover->job->arena;
    int n = instance->n;
    Floors floors = {prover, routes_new(prover->job), ALLOC(arena, int, n *n),
                     ALLOC(arena, double, instance->m)};
    Keyed *order = ALLOC(arena, Keyed, n);
    for (int from = 0; from < n; from++) {
        for (int v = 0; v < n; v++)
            order[v] = (Keyed){trip(instance, from, v), v};
        sort_keyed(order, n);
        for (int rank = 0; rank < n; rank++)
            floors.by_trip[from * n + rank] = order[rank].item;
    }
    return floors;
}

void floors_declare(const Floors *floors, Lines *lines) {
    for (int s = 0; s < floors->prover->instance->m; s++) {
        const OwnRoute *route = &floors->routes[s];
        if (route->count == 0)
            continue;
        line_start(lines, "route");
        line_add_number(lines, s);
        for (int i = 0; i < route->count; i++)
            line_add_number(lines, route->stops[i]);
    }
}

static double floor_by_demand(const Instance *instance, const OwnRoute *route, int position,
                              const Word *visited, bool *is_exact) {
    unsigned waiting = 0;
    for (int i = 0; i < route->count; i++)
        waiting |= (unsigned)!bits_has(visited, route->stops[i]) << i;
    double floor = serve(instance, route, waiting, position);
    if (route->is_whole)
        return floor;
    FOR_EACH_BIT (v, route->others, instance->vertex_words) {
        if (bits_has(visited, v))
            continue;
        *is_exact = false;
        floor = question_charges_waiting(instance) ? floor + distance(instance, position, v)
                                                   : max_double(floor, trip(instance, position, v));
    }
    return floor;
}

static void raise_to_horizon(Floors *floors, Set set, int position, int rank, int levels_left) {
    const Instance *instance = floors->prover->instance;
    const int *order = floors->by_trip + position * instance->n;
    if (levels_left == 0 || question_is_decided(instance, set.scenarios, set.count))
        return;
    while (!question_can_split(instance, set.scenarios, set.count, order[rank]))
        rank++;
    double length = trip(instance, position, order[rank]);
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++)
        floors->lengths[*s] = max_double(floors->lengths[*s], length);
    if (set.count == 2)
        return;
    Split split = split_in_scratch(floors->prover, set, order[rank]);
    for (int p = 0; p < split.count; p++)
        raise_to_horizon(floors, split_part(&split, p), position, rank + 1, levels_left - 1);
}

double floors_sum(Floors *floors, Set live, int position, const Word *visited, bool *is_exact) {
    Prover *prover = floors->prover;
    const Instance *instance = prover->instance;
    *is_exact = question_is_decided(instance, live.scenarios, live.count) ||
                (live.count == 2 && !question_serves_demand(instance));
    for (const int *s = live.scenarios; s < live.scenarios + live.count; s++)
        floors->lengths[*s] =
            floor_by_demand(instance, &floors->routes[*s], position, visited, is_exact);
    ArenaMark mark = arena_mark(prover->scratch);
    if (!question_charges_waiting(instance))
        raise_to_horizon(floors, live, position, 0, MOST_LEVELS);
    arena_release(prover->scratch, mark);
    prover->work += 30.0 * live.count;
    double sum = 0;
    for (const int *s = live.scenarios; s < live.scenarios + live.count; s++)
        sum += instance->weights[*s] * floors->lengths[*s];
    return sum;
}
