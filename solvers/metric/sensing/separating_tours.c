#include "solvers/metric/sensing/separating_tours.h"

#include "core/support/sort.h"
#include "core/support/vectorise.h"

enum { ROWS_AT_ONCE = 4 };

/* Takes the rivals that the fewest vertices tell from the scenario, but none that is ruled out
 * whenever an earlier one is. Returns, per vertex, those that it rules out. */
static const RivalSet *choose_rivals(Worker *worker, const Space *space, int scenario, int width,
                                     ScenarioTours *tours) {
    const Instance *instance = worker->instance;
    int words = instance->vertex_words, count = 0;
    Keyed *order = SCRATCH(worker, Keyed, instance->m);
    const Word **telling = SCRATCH(worker, const Word *, instance->m);
    worker_charge(worker, 60 * (int64_t)instance->m);
    for (int s = 0; s < instance->m; s++) {
        if (!question_are_rivals(instance, s, scenario))
            continue;
        telling[s] = state_moves(worker, space, &(State){.count = 2, .live = (int[]){scenario, s}});
        order[count++] = (Keyed){bits_count(telling[s], words), s};
    }
    sort_keyed(order, count);
    RivalSet *ruled_out = SCRATCH(worker, RivalSet, instance->n);
    for (int i = 0; i < count && tours->count < width; i++) {
        int rival = order[i].item;
        bool implied = false;
        for (int k = 0; k < tours->count; k++)
            implied |= bits_is_subset(telling[tours->rivals[k]], telling[rival], words);
        if (implied)
            continue;
        FOR_EACH_BIT (v, telling[rival], words)
            ruled_out[v] |= (RivalSet)(1U << tours->count);
        tours->rivals[tours->count++] = rival;
    }
    return ruled_out;
}

VECTORISED static void fill_lengths(Worker *worker, const RivalSet *ruled_out,
                                    ScenarioTours *tours) {
    int n = worker->instance->n;
    const double *home = distances_from(worker, worker->instance->root);
    for (unsigned left = 0; left < 1U << tours->count; left++) {
        double *restrict row = tours->lengths + (size_t)left * n;
        worker_charge(worker, 4 * (int64_t)n);
        for (int v = 0; v < n; v++)
            row[v] = left ? HUGE_VAL : home[v];
        for (int next = 0; next < n; next++) {
            if (!(ruled_out[next] & left))
                continue;
            double onward = tours->lengths[(size_t)(left & ~ruled_out[next]) * n + next];
            if (onward >= row[next]) /* then it is no better from anywhere else */
                continue;
            worker_charge(worker, 10 + n / 4);
            const double *to = distances_from(worker, next);
            for (int v = 0; v < n; v++)
                row[v] = min_double(row[v], to[v] + onward);
        }
    }
}

SeparatingTours *separating_tours_new(Worker *worker, Arena *arena, const Space *space, int width) {
    const Instance *instance = worker->instance;
    SeparatingTours *all =
        worker_alloc(worker, arena, 1, sizeof *all + instance->m * sizeof(ScenarioTours));
    all->ruled_out =
        worker_alloc(worker, arena, (size_t)instance->n * instance->m, sizeof(RivalSet));
    for (int s = 0; s < instance->m; s++) {
        ArenaMark mark = arena_mark(worker->scratch);
        ScenarioTours *tours = &all->scenarios[s];
        const RivalSet *ruled_out = choose_rivals(worker, space, s, width, tours);
        for (int v = 0; v < instance->n; v++)
            all->ruled_out[(size_t)v * instance->m + s] = ruled_out[v];
        tours->lengths =
            worker_alloc(worker, arena, (size_t)instance->n << tours->count, sizeof(double));
        fill_lengths(worker, ruled_out, tours);
        arena_release(worker->scratch, mark);
    }
    return all;
}

RivalSet rivals_among(const Space *space, int scenario, const Word *live) {
    const ScenarioTours *tours = &space->tours->scenarios[scenario];
    RivalSet rivals = 0;
    for (int k = 0; k < tours->count; k++)
        rivals |= (RivalSet)(bits_has(live, tours->rivals[k]) << k);
    return rivals;
}

static Trail *trail_new(Worker *worker, const Trail *earlier, int vertex) {
    int m = worker->instance->m;
    worker_charge(worker, 20 + m / 8);
    Trail *trail = worker_alloc(worker, worker->scratch, 1, sizeof *trail + m * sizeof(RivalSet));
    trail->earlier = earlier;
    trail->vertex = vertex;
    return trail;
}

const Trail *trail_open(Worker *worker, const Space *space, const State *state) {
    Trail *trail = trail_new(worker, NULL, state->position);
    const Word *live = state_key_live(state_key(worker, space, state));
    worker_charge(worker, MOST_RIVALS * (int64_t)state->count);
    for (int i = 0; i < state->count; i++)
        trail->rivals[state->live[i]] = rivals_among(space, state->live[i], live);
    return trail;
}

VECTORISED void trail_extend(Worker *worker, const Space *space, const Trail *trail, int vertex,
                             StateSplit *split) {
    int m = worker->instance->m;
    Trail *longer = trail_new(worker, trail, vertex);
    const RivalSet *ruled_out = space->tours->ruled_out + (size_t)vertex * m;
    for (int s = 0; s < m; s++)
        longer->rivals[s] = trail->rivals[s] & ~ruled_out[s];
    for (int p = 0; p < split->count; p++)
        split->states[p].trail = longer;
}

double separating_tours_bound(Worker *worker, const Space *space, const State *state,
                              double *lengths) {
    worker_charge(worker, 20 + 3 * (int64_t)state->count);
    double sum = 0;
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i];
        lengths[i] = separating_lengths(space, s, state->trail->rivals[s])[state->position];
        sum += worker->instance->weights[s] * lengths[i];
    }
    return sum;
}

VECTORISED void separating_tours_add_costs(Worker *worker, const Space *space, const State *state,
                                           double *restrict costs) {
    int n = worker->instance->n;
    worker_charge(worker, (int64_t)state->count * (4 + n / 5));
    for (int i = 0; i < state->count; i += ROWS_AT_ONCE) {
        const double *rows[ROWS_AT_ONCE];
        double weights[ROWS_AT_ONCE];
        for (int k = 0; k < ROWS_AT_ONCE; k++) {
            int s = state->live[min_int(i + k, state->count - 1)];
            rows[k] = separating_lengths(space, s, state->trail->rivals[s]);
            weights[k] = i + k < state->count ? worker->instance->weights[s] : 0;
        }
        for (int v = 0; v < n; v++) {
            double sum = costs[v];
            for (int k = 0; k < ROWS_AT_ONCE; k++)
                sum += weights[k] * rows[k][v];
            costs[v] = sum;
        }
    }
}
