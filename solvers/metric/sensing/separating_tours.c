#include "solvers/metric/sensing/separating_tours.h"

#include "core/support/sort.h"
#include "core/support/vectorise.h"

#include <string.h>

enum { ROWS_AT_ONCE = 4, MOST_CANDIDATES = 4 * MOST_DUTIES };

typedef struct {
    int duty;
    const Word *vertices; /* that do it */
} Candidate;

static const Word *vertices_doing(Worker *worker, const Space *space, int scenario, int duty) {
    if (duty < worker->instance->m)
        return state_moves(worker, space, &(State){.count = 2, .live = (int[]){scenario, duty}});
    Word *alone = SCRATCH(worker, Word, worker->instance->vertex_words);
    bits_add(alone, duty - worker->instance->m);
    return alone;
}

static bool has_duty(const Instance *instance, int scenario, int duty) {
    return duty < instance->m ? question_are_rivals(instance, duty, scenario)
                              : question_serves_demand(instance) &&
                                    is_demanded(instance, scenario, duty - instance->m);
}

/* The duties that the fewest vertices do, but none that is done whenever an earlier one is. */
static int list_candidates(Worker *worker, const Space *space, int scenario, Candidate *list) {
    const Instance *instance = worker->instance;
    int words = instance->vertex_words, all = instance->m + instance->n, count = 0, listed = 0;
    Keyed *order = SCRATCH(worker, Keyed, all);
    const Word **doing = SCRATCH(worker, const Word *, all);
    worker_charge(worker, 60 * (int64_t)instance->m + instance->n);
    for (int duty = 0; duty < all; duty++) {
        if (!has_duty(instance, scenario, duty))
            continue;
        doing[duty] = vertices_doing(worker, space, scenario, duty);
        if (!bits_has(doing[duty], instance->root))
            order[count++] = (Keyed){bits_count(doing[duty], words), duty};
    }
    sort_keyed(order, count);
    for (int i = 0; i < count && listed < MOST_CANDIDATES; i++) {
        worker_charge(worker, (int64_t)listed * words);
        bool implied = false;
        for (int k = 0; k < listed && !implied; k++)
            implied = bits_is_subset(list[k].vertices, doing[order[i].item], words);
        if (!implied)
            list[listed++] = (Candidate){order[i].item, doing[order[i].item]};
    }
    return listed;
}

VECTORISED static void fill_row(Worker *worker, const DutySet *done_at, unsigned left,
                                double *lengths) {
    int n = worker->instance->n;
    const double *home = distances_from(worker, worker->instance->root);
    double *restrict row = lengths + (size_t)left * n;
    worker_charge(worker, 4 * (int64_t)n);
    for (int v = 0; v < n; v++)
        row[v] = left ? HUGE_VAL : home[v];
    for (int next = 0; next < n; next++) {
        if (!(done_at[next] & left))
            continue;
        double onward = lengths[(size_t)(left & ~done_at[next]) * n + next];
        if (onward >= row[next]) /* then it is no better from anywhere else */
            continue;
        worker_charge(worker, 10 + n / 4);
        const double *to = distances_from(worker, next);
        for (int v = 0; v < n; v++)
            row[v] = min_double(row[v], to[v] + onward);
    }
}

/* For each vertex, its least detour from the shortest tour for the duties so far. */
static const double *detours(Worker *worker, const DutySet *done_at, const ScenarioTours *tours) {
    int n = worker->instance->n, root = worker->instance->root;
    double *least = SCRATCH(worker, double, n);
    for (int v = 0; v < n; v++)
        least[v] = INFINITY;
    unsigned left = (1U << tours->count) - 1;
    for (int at = root, stops = 0; at != root || stops == 0; stops++) {
        worker_charge(worker, 4 * (int64_t)n);
        const double *out = distances_from(worker, at);
        Keyed next = {INFINITY, root};
        for (int v = 0; v < n; v++) {
            double length = out[v] + tours->lengths[(size_t)(left & ~done_at[v]) * n + v];
            if ((done_at[v] & left) && length < next.key)
                next = (Keyed){length, v};
        }
        const double *in = distances_from(worker, next.item);
        for (int v = 0; v < n; v++)
            least[v] = min_double(least[v], out[v] + in[v] - out[next.item]);
        at = next.item;
        left &= ~done_at[at];
    }
    return least;
}

/* Removes the duty that would take the tour farthest out of its way; the earliest, on a tie. */
static Candidate take_dearest(Worker *worker, const double *detour, Candidate *list, int count) {
    int words = worker->instance->vertex_words;
    Candidate *chosen = list;
    double most = -INFINITY;
    for (Candidate *each = list; each < list + count; each++) {
        worker_charge(worker, 4 * (int64_t)bits_count(each->vertices, words));
        double least = INFINITY;
        FOR_EACH_BIT (v, each->vertices, words)
            least = min_double(least, max_double(detour[v], 0));
        if (least > most) {
            most = least;
            chosen = each;
        }
    }
    Candidate taken = *chosen;
    memmove(chosen, chosen + 1, (list + count - chosen - 1) * sizeof *chosen);
    return taken;
}

/* Returns, per vertex, the duties that it does. */
static const DutySet *tabulate(Worker *worker, Arena *arena, const Space *space, int scenario,
                               int width, ScenarioTours *tours) {
    int n = worker->instance->n;
    Candidate list[MOST_CANDIDATES];
    int count = list_candidates(worker, space, scenario, list);
    width = min_int(width, count);
    DutySet *done_at = SCRATCH(worker, DutySet, n);
    tours->lengths = worker_alloc(worker, arena, (size_t)n << width, sizeof(double));
    fill_row(worker, done_at, 0, tours->lengths);
    while (count > 0 && tours->count < width) {
        Candidate next = take_dearest(worker, detours(worker, done_at, tours), list, count--);
        unsigned bit = 1U << tours->count;
        FOR_EACH_BIT (v, next.vertices, worker->instance->vertex_words)
            done_at[v] |= (DutySet)bit;
        tours->duties[tours->count++] = next.duty;
        for (unsigned left = bit; left < 2 * bit; left++)
            fill_row(worker, done_at, left, tours->lengths);
    }
    return done_at;
}

SeparatingTours *separating_tours_new(Worker *worker, Arena *arena, const Space *space, int width) {
    const Instance *instance = worker->instance;
    SeparatingTours *all =
        worker_alloc(worker, arena, 1, sizeof *all + instance->m * sizeof(ScenarioTours));
    all->done_at = worker_alloc(worker, arena, (size_t)instance->n * instance->m, sizeof(DutySet));
    for (int s = 0; s < instance->m; s++) {
        ArenaMark mark = arena_mark(worker->scratch);
        const DutySet *done_at = tabulate(worker, arena, space, s, width, &all->scenarios[s]);
        for (int v = 0; v < instance->n; v++)
            all->done_at[(size_t)v * instance->m + s] = done_at[v];
        arena_release(worker->scratch, mark);
    }
    return all;
}

DutySet duties_left(const Space *space, int scenario, const Word *live, const Word *served) {
    const ScenarioTours *tours = &space->tours->scenarios[scenario];
    DutySet left = 0;
    for (int k = 0, m = space->instance->m; k < tours->count; k++) {
        int duty = tours->duties[k];
        left |= (DutySet)((duty < m ? bits_has(live, duty) : !bits_has(served, duty - m)) << k);
    }
    return left;
}

static History *history_new(Worker *worker, const History *earlier, int vertex) {
    int m = worker->instance->m;
    worker_charge(worker, 20 + m / 8);
    History *history =
        worker_alloc(worker, worker->scratch, 1, sizeof *history + m * sizeof(DutySet));
    history->earlier = earlier;
    history->vertex = vertex;
    return history;
}

const History *history_open(Worker *worker, const Space *space, const State *state) {
    History *history = history_new(worker, NULL, state->position);
    const Word *live = state_key_live(state_key(worker, space, state));
    worker_charge(worker, MOST_DUTIES * (int64_t)state->count);
    for (int i = 0; i < state->count; i++)
        history->duties[state->live[i]] = duties_left(space, state->live[i], live, state->served);
    return history;
}

VECTORISED void history_extend(Worker *worker, const Space *space, const History *history,
                               int vertex, StateSplit *split) {
    int m = worker->instance->m;
    History *longer = history_new(worker, history, vertex);
    const DutySet *done_at = space->tours->done_at + (size_t)vertex * m;
    for (int s = 0; s < m; s++)
        longer->duties[s] = history->duties[s] & ~done_at[s];
    for (int p = 0; p < split->count; p++)
        split->states[p].history = longer;
}

double separating_tours_bound(Worker *worker, const Space *space, const State *state,
                              double *lengths) {
    worker_charge(worker, 20 + 3 * (int64_t)state->count);
    double sum = 0;
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i];
        lengths[i] = separating_lengths(space, s, state->history->duties[s])[state->position];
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
            rows[k] = separating_lengths(space, s, state->history->duties[s]);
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
