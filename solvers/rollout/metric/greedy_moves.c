/* A move's merit is what it reveals, less its regret: what it adds to the cost that the scenarios
 * would have if they were known. */
#include "solvers/rollout/metric/greedy_moves.h"

#include "core/support/compare.h"
#include "solvers/metric/routes/own_routes.h"

enum {
    SPARE_CANDIDATES = 6,
    PRICE_RANK = 3, /* information is worth half the regret of the move at this rank */
};

/* The cost from each vertex, the step there included, if the scenario were known on arrival. The
 * way home counts for less in `isolation` while many visits remain. */
static const double *costs_if_known(Worker *worker, const Space *space, const State *state) {
    const Instance *instance = worker->instance;
    worker_charge(worker, 100 + 3 * (int64_t)instance->n);
    double *costs = SCRATCH(worker, double, instance->n), rate = state_rate(instance, state);
    const double *out = distances_from(worker, state->position);
    const double *home = distances_from(worker, instance->root);
    double homeward = space->routes ? 0 : 1 / log2(state->count);
    for (int v = 0; v < instance->n; v++)
        costs[v] = rate * (out[v] + homeward * home[v]);
    if (space->routes)
        own_routes_add_costs(worker, space->routes, state, own_routes_estimate, costs);
    return costs;
}

/* The chance that two scenarios drawn from the state are of different classes. */
static double impurity(Worker *worker, const State *state) {
    const Instance *instance = worker->instance;
    double *by_class = caches_of(worker)->by_class, alike = 0;
    for (int i = 0; i < state->count; i++)
        by_class[question_classes(instance)[state->live[i]]] +=
            instance->weights[state->live[i]] / state->mass;
    for (int i = 0; i < state->count; i++) {
        double *share = &by_class[question_classes(instance)[state->live[i]]];
        alike += *share * *share;
        *share = 0;
    }
    return 1 - alike;
}

/* The share of the weight of pairs of different classes that the visit is expected to cut. */
static double pairs_cut(Worker *worker, const State *state, const StateSplit *split) {
    double left = 0;
    for (int p = 0; p < split->count; p++)
        left += pow(split->states[p].mass / state->mass, 2) * impurity(worker, &split->states[p]);
    return 1 - min_double(1, left / max_double(impurity(worker, state), TIE_TOLERANCE));
}

/* The chance that a visit tells the true scenario from another drawn by weight, plus the same for
 * another drawn uniformly. */
static double information(Worker *worker, const State *state, int vertex) {
    ArenaMark mark = arena_mark(worker->scratch);
    StateSplit split = state_split(worker, state, vertex);
    bool by_class = question_has_classes(worker->instance);
    double sum = by_class ? 2 * pairs_cut(worker, state, &split) : 0;
    for (int p = 0; p < split.count && !by_class; p++) {
        double share = split.states[p].mass / state->mass;
        sum += share * (2 - share - (double)split.states[p].count / state->count);
    }
    arena_release(worker->scratch, mark);
    return sum;
}

/* Keeps the `room` cheapest, in order, and uses one place more. */
static int cheapest_moves(const Word *useful, int words, const double *costs, Keyed *moves,
                          int room) {
    int count = 0;
    FOR_EACH_BIT (v, useful, words) {
        int at = count;
        for (; at > 0 && costs[v] < moves[at - 1].key; at--)
            moves[at] = moves[at - 1];
        moves[at] = (Keyed){costs[v], v};
        count = min_int(count + 1, room);
    }
    return count;
}

int greedy_moves(Worker *worker, const Space *space, const State *state, int wanted,
                 Keyed **moves) {
    const Instance *instance = worker->instance;
    const double *costs = costs_if_known(worker, space, state);
    int room = min_int(wanted + SPARE_CANDIDATES, instance->n);
    Keyed *list = *moves = SCRATCH(worker, Keyed, room + 1);
    int count = cheapest_moves(state_moves(worker, space, state), instance->vertex_words, costs,
                               list, room);
    double staying = costs[state->position];
    double price = (list[min_int(count - 1, PRICE_RANK)].key - staying) / 2;
    price = max_double(price, CHECK_TOLERANCE * staying); /* so that it still settles ties */
    for (int i = 0; i < count; i++)
        list[i].key -= price * information(worker, state, list[i].item);
    sort_keyed(list, count);
    return min_int(count, wanted);
}
