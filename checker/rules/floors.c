#include "checker/rules/floors.h"

#include "checker/input/words.h"

#include <string.h>

enum { LONGEST_ROUTE = 18, MOST_CUTS = 1000000 };
#define MULTIPLIER_LIMIT 1000000000000L /* so that all of them add up within 63 bits */

/* Some of a scenario's demand. `rest[subset * count + i]` is the least that it costs to serve that
 * subset from stop i. */
typedef struct {
    int count, stops[LONGEST_ROUTE];
    mpz_t *rest;
} Route;

static Route *routes; /* by scenario */
static mpz_t *floors; /* likewise, for the state at hand */
static mpz_t *trips;  /* from each position through each vertex, and home */
static int **by_trip; /* for each position, the vertices in that order */
static int position, *room;
static int64_t *loads;             /* for two vertices, the multipliers of the cuts between them */
static bool *is_inside, *is_named; /* by vertex: in the cut at hand, and in any or at an end */
static mpz_t way, least;

void open_floors(void) {
    int n = instance.n;
    routes = NEW(Route, instance.m);
    floors = new_numbers(instance.m);
    trips = new_numbers((size_t)n * n);
    by_trip = NEW(int *, n);
    for (int from = 0; from < n; from++) {
        for (int v = 0; v < n; v++)
            mpz_add(trips[from * n + v], distance(from, v), distance(v, instance.root));
        by_trip[from] = sorted_vertices(trips + from * n);
    }
    room = NEW(int, instance.m);
    loads = NEW(int64_t, n * n);
    is_inside = NEW(bool, n);
    is_named = NEW(bool, n);
    mpz_inits(way, least, NULL);
}

/* A tour pays for each leg once and then goes home. In adaptrp each waiting stop pays for it. */
static void serve(mpz_t cost, const Route *route, unsigned subset, int from) {
    bool waits = instance.problem == ADAPTRP, found = false;
    mpz_set(cost, distance(from, waits ? from : instance.root));
    for (int i = 0; i < route->count; i++) {
        if (!(subset >> i & 1))
            continue;
        mpz_set(way, route->rest[(subset ^ 1U << i) * route->count + i]);
        mpz_addmul_ui(way, distance(from, route->stops[i]), waits ? __builtin_popcount(subset) : 1);
        if (!found || mpz_cmp(way, cost) < 0)
            mpz_set(cost, way);
        found = true;
    }
}

static bool is_stop(const Route *route, int vertex) {
    for (int i = 0; i < route->count; i++)
        if (route->stops[i] == vertex)
            return true;
    return false;
}

void declare_route(void) {
    int s = read_scenario();
    Route route = {0};
    for (int v; read_item("a vertex", instance.n, &v); route.stops[route.count++] = v) {
        if (route.count == LONGEST_ROUTE)
            refuse(MALFORMED, "a route has at most %d stops", LONGEST_ROUTE);
        if (!demands(s, v) || is_stop(&route, v))
            refuse(INVALID, "scenario %d does not demand vertex %d, or that comes twice", s, v);
    }
    route.rest = new_numbers((size_t)route.count << route.count);
    for (unsigned subset = 0; subset < 1U << route.count; subset++)
        for (int i = 0; i < route.count; i++)
            if (!(subset >> i & 1))
                serve(route.rest[subset * route.count + i], &route, subset, route.stops[i]);
    routes[s] = route;
}

static void floor_by_demand(int s, State state) {
    const Route *route = &routes[s];
    unsigned waiting = 0;
    for (int i = 0; i < route->count; i++)
        waiting |= (unsigned)!state.visited[route->stops[i]] << i;
    serve(floors[s], route, waiting, position);
    FOR_EACH_DEMAND (v, s) {
        if (state.visited[v] || is_stop(route, v))
            continue;
        if (instance.problem == ADAPTRP)
            mpz_add(floors[s], floors[s], distance(position, v));
        else
            raise_to(floors[s], trips[position * instance.n + v]);
    }
}

/* The horizon: each of the set has a rival in it, and no shorter trip tells any two of it apart. */
static void floor_by_horizon(Set set, int vertex, int above) {
    (void)above;
    for (int i = 0; i < set.count; i++)
        raise_to(floors[set.members[i]], trips[position * instance.n + vertex]);
}

void sum_floors(mpz_t bound, State state) {
    position = state.position;
    for (int i = 0; i < state.live.count; i++)
        floor_by_demand(state.live.members[i], state);
    if (instance.problem != ADAPTRP)
        walk_tree(state.live, by_trip[position], floor_by_horizon);
    mpz_set_ui(bound, 0);
    for (int i = 0; i < state.live.count; i++)
        mpz_addmul(bound, instance.weights[state.live.members[i]], floors[state.live.members[i]]);
}

/* Whether the scenario's tour must go into the cut, and come out of it. */
static bool must_cross(int s, State state) {
    Set left = state.live;
    bool serves = false;
    for (int v = 0; v < instance.n; v++) {
        if (is_inside[v])
            serves |= demands(s, v) && !state.visited[v];
        else
            left = agreeing(left, s, v, room);
    }
    return !is_inside[state.position] && !is_inside[instance.root] && (serves || !is_decided(left));
}

/* Gives the sum of the multipliers. */
static int64_t read_cuts(int s, State state) {
    int n = instance.n;
    int64_t total = 0;
    memset(loads, 0, (size_t)n * n * sizeof *loads);
    memset(is_named, false, n);
    is_named[state.position] = is_named[instance.root] = true;
    for (int cut = 1; line_goes_on(); cut++) {
        if (cut > MOST_CUTS)
            refuse(MALFORMED, "a lemma has at most %d cuts", MOST_CUTS);
        int64_t multiplier = read_number("a multiplier", MULTIPLIER_LIMIT);
        total += multiplier;
        memset(is_inside, false, n);
        for (int v; read_item("a vertex", n, &v);)
            is_inside[v] = is_named[v] = true;
        if (!must_cross(s, state))
            refuse(INVALID, "scenario %d need not go into cut number %d and out again", s, cut);
        for (int u = 0; u < n; u++)
            for (int v = 0; v < u; v++)
                loads[u * n + v] += is_inside[u] != is_inside[v] ? multiplier : 0;
    }
    return total;
}

void metric_cuts(mpz_t bound, State state) {
    int s = read_scenario(), at = 0;
    while (at < state.live.count && state.live.members[at] != s)
        at++;
    if (instance.problem == ADAPTRP || at == state.live.count)
        refuse(INVALID, "cuts bound only the tour of a live scenario");
    int64_t total = read_cuts(s, state);
    sum_floors(bound, state);
    /* The multipliers are scaled until some leg is just as long as its load. */
    bool found = false;
    for (int cell = 0; cell < instance.n * instance.n; cell++) {
        if (loads[cell] == 0 || !is_named[cell / instance.n] || !is_named[cell % instance.n])
            continue;
        mpz_mul_ui(way, instance.shortest[cell], 2 * total);
        mpz_cdiv_q_ui(way, way, loads[cell]);
        if (!found || mpz_cmp(way, least) < 0)
            mpz_set(least, way);
        found = true;
    }
    if (found && mpz_cmp(least, floors[s]) > 0) {
        mpz_submul(bound, instance.weights[s], floors[s]);
        mpz_addmul(bound, instance.weights[s], least);
    }
}
