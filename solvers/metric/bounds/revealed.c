/* If the scenario were revealed for free, each would still pay for its own best route. */
#include "solvers/metric/bounds/horizon.h"
#include "solvers/metric/bounds/metric_bound.h"
#include "solvers/metric/routes/own_routes.h"

/* The tables get this much, and then as much as the search has had. */
#define LEAST_TABLE_WORK 5e5

static bool open_bound(const BoundSetup *setup, const Space *space, void **own) {
    (void)setup;
    *own = space->routes;
    return space->routes != NULL;
}

/* One that holds most of the mass may have little demand, and then what counts is how far it must
 * go to rule out the others. */
static void of_state(Worker *worker, const Space *space, void *routes, const State *state,
                     Estimate *estimate) {
    const Instance *instance = worker->instance;
    double sum = 0;
    ArenaMark mark = arena_mark(worker->scratch);
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i], first_stop;
        RouteStarts starts = own_routes_bound(worker, routes, s, state->served);
        double cost = route_starts_cost_from(instance, &starts, state->position, &first_stop);
        if (starts.exact && state_is_decided(instance, state))
            estimate->known.choice = first_stop;
        if (question_tours_demand(instance) && state->count > 2 &&
            instance->weights[s] > DOMINANT_SHARE * state->mass)
            cost = max_double(cost, horizon_trip(worker, space, state, s));
        sum += instance->weights[s] * cost;
    }
    arena_release(worker->scratch, mark);
    estimate_raise(estimate, sum);
}

static bool of_moves(Worker *worker, const Space *space, void *routes, const State *state,
                     double *costs) {
    (void)space;
    own_routes_add_costs(worker, routes, state, own_routes_bound, costs);
    return true;
}

typedef struct {
    OwnRoutes *routes;
    double work;
    bool grows;
} Tables;

static void plan_tables(Worker *worker, void *context) {
    Tables *tables = context;
    tables->grows = own_routes_plan(worker, tables->routes, tables->work);
}

static void build_tables(Worker *worker, void *routes) {
    own_routes_build(worker, routes);
}

static Stop keep_pace(Team *team, void *routes, double work) {
    Tables tables = {routes, LEAST_TABLE_WORK + work, false};
    Stop stop = worker_run(team->workers[0], UNLIMITED_WORK, plan_tables, &tables);
    if (stop != STOP_NONE || !tables.grows)
        return stop;
    return team_run(team, team->size, UNLIMITED_WORK, build_tables, routes);
}

/* Where demand is served, the rule is always to find the very scenario. */
const MetricBound revealed_bound = {.needs = TRAIT_HEREDITARY,
                                    .open = open_bound,
                                    .of_state = of_state,
                                    .of_moves = of_moves,
                                    .keep_pace = keep_pace};
