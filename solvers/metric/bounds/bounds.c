#include "solvers/metric/bounds/bounds.h"

#include "core/support/vectorise.h"

extern const MetricBound revealed_bound, sensing_bound, horizon_bound, inscribed_star_bound;

/* Each sees the estimate of those before it. */
static const MetricBound *const table[] = {&revealed_bound, &sensing_bound, &horizon_bound,
                                           &inscribed_star_bound};
enum { TABLE_SIZE = sizeof table / sizeof(const MetricBound *) };

/* A list of them ends with one that has no `of_state`. */
typedef struct OpenBound {
    MetricBound does;
    void *own;
} OpenBound;

BoundSetup bound_setup(Job *job, double most_work) {
    return (BoundSetup){job, question_rule(job->instance)->traits, most_work, false};
}

void bounds_open(const BoundSetup *setup, Space *space) {
    OpenBound *next = ALLOC(setup->job->arena, OpenBound, TABLE_SIZE + 1);
    space->bounds = next;
    for (int i = 0; i < TABLE_SIZE; i++) {
        void *own = NULL;
        if (!(table[i]->needs & ~setup->traits) && table[i]->open(setup, space, &own))
            *next++ = (OpenBound){*table[i], own};
    }
}

Known bounds_of_state(Worker *worker, const Space *space, const State *state) {
    const Instance *instance = worker->instance;
    if (!state->served && state_is_decided(instance, state))
        return (Known){state->mass * distance(instance, state->position, instance->root), NONE,
                       false};
    Estimate estimate = {{0, UNSOLVED, false}, NULL};
    for (const OpenBound *bound = space->bounds; bound->does.of_state; bound++) {
        bound->does.of_state(worker, space, bound->own, state, &estimate);
        if (estimate.known.choice != UNSOLVED)
            break;
    }
    return estimate.known;
}

/* Without a better bound, a tour must at least come home. */
VECTORISED double *bounds_of_moves(Worker *worker, const Space *space, const State *state) {
    const Instance *instance = worker->instance;
    int n = instance->n;
    worker_charge(worker, 100 + 2 * (int64_t)n);
    const double *out = distances_from(worker, state->position);
    double *best = NULL, rate = state_rate(instance, state);
    for (const OpenBound *bound = space->bounds; bound->does.of_state; bound++) {
        if (!bound->does.of_moves)
            continue;
        double *costs = SCRATCH(worker, double, n);
        for (int v = 0; v < n; v++)
            costs[v] = rate * out[v];
        if (!bound->does.of_moves(worker, space, bound->own, state, costs))
            continue;
        for (int v = 0; best && v < n; v++)
            costs[v] = max_double(costs[v], best[v]);
        best = costs;
    }
    if (best)
        return best;
    const double *home = distances_from(worker, instance->root);
    double homeward = !question_charges_waiting(instance);
    best = SCRATCH(worker, double, n);
    for (int v = 0; v < n; v++)
        best[v] = rate * (out[v] + homeward * home[v]);
    return best;
}

Stop bounds_keep_pace(Team *team, const Space *space, double work) {
    Stop stop = STOP_NONE;
    for (const OpenBound *bound = space->bounds; bound->does.of_state; bound++)
        if (bound->does.keep_pace && stop == STOP_NONE)
            stop = bound->does.keep_pace(team, bound->own, work);
    return stop;
}

void bounds_strengthen(Worker *worker, Space *space, int64_t allowance) {
    for (const OpenBound *bound = space->bounds; bound->does.of_state; bound++)
        if (bound->does.strengthen)
            bound->does.strengthen(worker, space, bound->own, allowance);
}
