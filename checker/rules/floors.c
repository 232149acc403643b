#include "checker/rules/floors.h"

#include "checker/input/words.h"

enum { LONGEST_ROUTE = 18, MOST_CUTS = 10000 };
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
static int position;

/* Vertices, each once. */
typedef struct {
    int *items, count;
    bool *has; /* by vertex */
} Vertices;

static Vertices inside, named; /* in the cut at hand; in any of the lemma's, or at an end */
static int64_t
    *shared; /* for two vertices, or one twice, the multipliers of the cuts that hold both */
static int
    *differences; /* by live scenario, at how many vertices it differs from the one bounded */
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
    inside = (Vertices){NEW(int, n), 0, NEW(bool, n)};
    named = (Vertices){NEW(int, n), 0, NEW(bool, n)};
    shared = NEW(int64_t, n * n);
    differences = NEW(int, instance.m);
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

static void include(Vertices *set, int vertex) {
    if (!set->has[vertex])
        set->items[set->count++] = vertex;
    set->has[vertex] = true;
}

static void empty(Vertices *set) {
    while (set->count > 0)
        set->has[set->items[--set->count]] = false;
}

static int64_t *shared_by(int u, int v) {
    return &shared[u > v ? u * instance.n + v : v * instance.n + u];
}

/* Whether the scenario's tour must go into the cut, and come out of it. */
static bool must_cross(int s, State state) {
    if (inside.has[state.position] || inside.has[instance.root])
        return false;
    for (int i = 0; i < inside.count; i++)
        if (demands(s, inside.items[i]) && !state.visited[inside.items[i]])
            return true;
    for (int r = 0; r < state.live.count; r++) {
        int other = state.live.members[r], outside = differences[r];
        for (int i = 0; i < inside.count; i++)
            outside -= outcome(other, inside.items[i]) != outcome(s, inside.items[i]);
        if (outside == 0 && instance.classes[other] != instance.classes[s])
            return true;
    }
    return false;
}

static void start_cuts(int s, State state) {
    for (int i = 0; i < named.count; i++)
        for (int j = 0; j <= i; j++)
            *shared_by(named.items[i], named.items[j]) = 0;
    empty(&named);
    include(&named, state.position);
    include(&named, instance.root);
    for (int r = 0; r < state.live.count; r++) {
        differences[r] = 0;
        for (int v = 0; v < instance.n; v++)
            differences[r] += outcome(state.live.members[r], v) != outcome(s, v);
    }
}

/* Gives the sum of the multipliers. A cut's work depends on the vertices that it lists, not on n.
 */
static int64_t read_cuts(int s, State state) {
    int64_t total = 0;
    start_cuts(s, state);
    for (int cut = 1; line_goes_on(); cut++) {
        if (cut > MOST_CUTS)
            refuse(MALFORMED, "a lemma has at most %d cuts", MOST_CUTS);
        int64_t multiplier = read_number("a multiplier", MULTIPLIER_LIMIT);
        total += multiplier;
        empty(&inside);
        for (int v; read_item("a vertex", instance.n, &v);) {
            include(&inside, v);
            include(&named, v);
        }
        if (!must_cross(s, state))
            refuse(INVALID, "scenario %d need not go into cut number %d and out again", s, cut);
        for (int i = 0; i < inside.count; i++)
            for (int j = 0; j <= i; j++)
                *shared_by(inside.items[i], inside.items[j]) += multiplier;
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
    for (int i = 0; i < named.count; i++) {
        for (int j = 0; j < i; j++) {
            int u = named.items[i], v = named.items[j];
            int64_t load = *shared_by(u, u) + *shared_by(v, v) - 2 * *shared_by(u, v);
            if (load == 0)
                continue;
            mpz_mul_ui(way, distance(u, v), 2 * total);
            mpz_cdiv_q_ui(way, way, load);
            if (!found || mpz_cmp(way, least) < 0)
                mpz_set(least, way);
            found = true;
        }
    }
    if (found && mpz_cmp(least, floors[s]) > 0) {
        mpz_submul(bound, instance.weights[s], floors[s]);
        mpz_addmul(bound, instance.weights[s], least);
    }
}
