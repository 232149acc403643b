#include "solvers/metric/bounds/bounds.h"

#include "core/support/compare.h"
#include "core/support/vectorise.h"
#include "solvers/metric/bounds/horizon.h"
#include "solvers/metric/bounds/inscribed_star.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/metric/sensing/deadlines.h"

/* In a larger state most scenarios still have their closest rivals, and the horizon adds little. */
enum { MOST_WITH_HORIZON = 16 };

/* Each scenario pays at least for its own best route. One that holds most of the mass may have
 * little demand, and then what counts is how far it must go to rule out the others. */
static Known demand_bound(Worker *worker, const Space *space, const State *state) {
    const Instance *instance = worker->instance;
    Known known = {0, UNSOLVED, false};
    ArenaMark mark = arena_mark(worker->scratch);
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i], first_stop;
        RouteStarts starts = own_routes_bound(worker, space->routes, s, state->served);
        double cost = route_starts_cost_from(instance, &starts, state->position, &first_stop);
        if (starts.exact && state_is_decided(instance, state))
            known.choice = first_stop;
        if (question_tours_demand(instance) && state->count > 2 &&
            instance->weights[s] > DOMINANT_SHARE * state->mass)
            cost = max_double(cost, horizon_trip(worker, space, state, s));
        known.value += instance->weights[s] * cost;
    }
    arena_release(worker->scratch, mark);
    return known;
}

static Known sensing_bound(Worker *worker, const Space *space, const State *state) {
    ArenaMark mark = arena_mark(worker->scratch);
    double *lengths = SCRATCH(worker, double, state->count);
    Known known = {separating_tours_bound(worker, space, state, lengths), UNSOLVED, false};
    if (state->count <= MOST_WITH_HORIZON)
        known = horizon_bound(worker, space, state, lengths);
    if (space->deadlines)
        known.value =
            max_double(known.value, deadlines_bound(worker, space->deadlines, state, lengths));
    arena_release(worker->scratch, mark);
    return known;
}

Known formula_for_state(Worker *worker, const Space *space, const State *state) {
    if (space->routes)
        return demand_bound(worker, space, state);
    Known known = state->trail && !state_has_formula(worker->instance, state)
                      ? sensing_bound(worker, space, state)
                      : horizon_bound(worker, space, state, NULL);
    if (space->star && known.choice == UNSOLVED)
        known.value = max_double(known.value, inscribed_star_bound(worker, space, state));
    return known;
}

VECTORISED double *formula_for_moves(Worker *worker, const Space *space, const State *state) {
    const Instance *instance = worker->instance;
    int n = instance->n;
    worker_charge(worker, 100 + 2 * (int64_t)n);
    double *bounds = SCRATCH(worker, double, n), rate = state_rate(instance, state);
    const double *out = distances_from(worker, state->position);
    if (!space->routes && !state->trail) {
        const double *home = distances_from(worker, instance->root);
        for (int v = 0; v < n; v++)
            bounds[v] = rate * (out[v] + home[v]);
        return bounds;
    }
    for (int v = 0; v < n; v++)
        bounds[v] = rate * out[v];
    if (state->trail)
        separating_tours_add_costs(worker, space, state, bounds);
    else
        own_routes_add_costs(worker, space->routes, state, own_routes_bound, bounds);
    return bounds;
}

/* Any strategy that starts at u could call at `vertex` on the way, for the price of the detour. */
VECTORISED void formula_raise_moves(Worker *worker, const State *state, int vertex, double cost,
                                    double *restrict bounds) {
    int n = worker->instance->n;
    worker_charge(worker, 10 + n / 4);
    const double *out = distances_from(worker, state->position);
    const double *onward = distances_from(worker, vertex);
    double rate = state_rate(worker->instance, state), step = out[vertex];
    for (int u = 0; u < n; u++)
        bounds[u] = max_double(bounds[u], cost - rate * (step + onward[u] - out[u]));
}
