#include "solvers/metric/bounds/horizon.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "core/support/vectorise.h"
#include "solvers/metric/bounds/metric_bound.h"

#include <string.h>

enum { MOST_COMPARED_IN_PAIRS = 128 };

/* In a larger state most scenarios still have their closest rivals, and the horizon adds little to
 * the lengths of their tours. */
enum { MOST_BESIDE_LENGTHS = 16 };

/* The view from one position. A scenario's signature packs its outcomes at the first vertices of
 * the ranking, from the top bit down, so the leading zeros of two signatures' difference tell where
 * they part. Both arrays are indexed by that number. */
typedef struct Horizon {
    double trips[WORD_BITS + 1];
    int vertices[WORD_BITS + 1];
    Word signatures[];
} Horizon;

static bool tells_anything(const Instance *instance, int vertex) {
    return instance->outcome_limits[vertex] > 1 && vertex != instance->root;
}

static const Horizon *build_horizon(Worker *worker, const Space *space, int position) {
    const Instance *instance = worker->instance;
    worker_charge(worker, 60 * (int64_t)instance->n + 32 * (int64_t)instance->m);
    ArenaMark mark = arena_mark(worker->scratch);
    Keyed *ranking = SCRATCH(worker, Keyed, instance->n);
    int count = 0;
    for (int v = 0; v < instance->n; v++)
        if (v != position && tells_anything(instance, v))
            ranking[count++] =
                (Keyed){distance(instance, position, v) + distance(instance, v, instance->root), v};
    sort_keyed(ranking, count);

    Horizon *horizon =
        worker_alloc(worker, worker->kept, 1, sizeof *horizon + instance->m * sizeof(Word));
    int bits = space->label_bits, packed = min_int(count, WORD_BITS / bits);
    for (int rank = 0; rank < packed; rank++) {
        const Outcome *row = outcomes_at(instance, ranking[rank].item);
        for (int s = 0; s < instance->m; s++)
            horizon->signatures[s] |= (Word)row[s] << (WORD_BITS - (rank + 1) * bits);
    }
    for (int zeros = 0; zeros <= WORD_BITS; zeros++) {
        int rank = zeros / bits;
        horizon->trips[zeros] = ranking[min_int(rank, max_int(count - 1, 0))].key;
        horizon->vertices[zeros] = rank < packed ? ranking[rank].item : UNSOLVED;
    }
    arena_release(worker->scratch, mark);
    return caches_of(worker)->horizons[position] = horizon;
}

ALWAYS_INLINE const Horizon *horizon_at(Worker *worker, const Space *space, int position) {
    return caches_of(worker)->horizons[position] ? caches_of(worker)->horizons[position]
                                                 : build_horizon(worker, space, position);
}

ALWAYS_INLINE int leading_zeros(Word word) {
    return word ? __builtin_clzll(word) : WORD_BITS;
}

ALWAYS_INLINE Word min_word(Word a, Word b) {
    return a < b ? a : b;
}

typedef struct {
    Word signature;
    int scenario;
} Signed;

/* By one bit after another, from the highest in which any two differ. */
static void sort_signed(Signed *items, int count) {
    while (count > 1) {
        Word differing = 0;
        for (int i = 1; i < count; i++)
            differing |= items[i].signature ^ items[0].signature;
        if (!differing)
            return;
        int shift = WORD_BITS - 1 - leading_zeros(differing), zeros = 0;
        for (int i = 0; i < count; i++) { /* without a branch, which could not be predicted */
            Signed item = items[i];
            items[i] = items[zeros];
            items[zeros] = item;
            zeros += !(item.signature >> shift & 1);
        }
        sort_signed(items, zeros);
        items += zeros;
        count -= zeros;
    }
}

/* Lowers each place's difference to that from the nearest rival on one side: going from `from` by
 * `step`. */
static void compare_with_rivals(const int *classes, const Signed *sorted, int count, int from,
                                int step, Word *differences) {
    for (int i = from + step, rival = NONE; i >= 0 && i < count; i += step) {
        if (classes[sorted[i].scenario] != classes[sorted[i - step].scenario])
            rival = i - step;
        if (rival != NONE)
            differences[i] =
                min_word(differences[i], sorted[i].signature ^ sorted[rival].signature);
    }
}

/* Once signatures are sorted, the rival most like each is the nearest on one side or the other. */
static double sum_by_sorting(Worker *worker, const Horizon *horizon, const State *state) {
    worker_charge(worker, 40 * (int64_t)state->count);
    ArenaMark mark = arena_mark(worker->scratch);
    Signed *sorted = SCRATCH(worker, Signed, state->count);
    for (int i = 0; i < state->count; i++)
        sorted[i] = (Signed){horizon->signatures[state->live[i]], state->live[i]};
    sort_signed(sorted, state->count);
    Word *differences =
        memset(SCRATCH(worker, Word, state->count), 0xff, state->count * sizeof(Word));
    compare_with_rivals(question_classes(worker->instance), sorted, state->count, 0, 1,
                        differences);
    compare_with_rivals(question_classes(worker->instance), sorted, state->count, state->count - 1,
                        -1, differences);
    double sum = 0;
    for (int i = 0; i < state->count; i++)
        sum += worker->instance->weights[sorted[i].scenario] *
               horizon->trips[leading_zeros(differences[i])];
    arena_release(worker->scratch, mark);
    return sum;
}

/* `floors` is null, or has another bound on the length that each live scenario travels. */
VECTORISED static double sum_by_pairs(Worker *worker, const Horizon *horizon, const State *state,
                                      const double *floors) {
    const Instance *instance = worker->instance;
    int count = state->count;
    worker_charge(worker, 8 * count + count * count / 4);
    Word signatures[MOST_COMPARED_IN_PAIRS], classes[MOST_COMPARED_IN_PAIRS];
    for (int i = 0; i < count; i++) {
        signatures[i] = horizon->signatures[state->live[i]];
        classes[i] = question_classes(instance)[state->live[i]];
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
        Word nearest = UINT64_MAX;
        for (int j = 0; j < count; j++)
            nearest = min_word(nearest,
                               (signatures[i] ^ signatures[j]) | -(Word)(classes[i] == classes[j]));
        double trip = horizon->trips[leading_zeros(nearest)];
        sum += instance->weights[state->live[i]] * (floors ? max_double(trip, floors[i]) : trip);
    }
    return sum;
}

static bool open_bound(const BoundSetup *setup, const Space *space, void **own) {
    (void)setup;
    (void)own;
    return !question_serves_demand(space->instance);
}

/* As a rule it solves two scenarios. */
static void of_state(Worker *worker, const Space *space, void *own, const State *state,
                     Estimate *estimate) {
    (void)own;
    if (estimate->lengths && state->count > MOST_BESIDE_LENGTHS)
        return;
    const Horizon *horizon = horizon_at(worker, space, state->position);
    if (state->count == 2) {
        int zeros = leading_zeros(horizon->signatures[state->live[0]] ^
                                  horizon->signatures[state->live[1]]);
        estimate_raise(estimate, state->mass * horizon->trips[zeros]);
        estimate->known.choice = horizon->vertices[zeros];
    } else if (state->count > MOST_COMPARED_IN_PAIRS) {
        estimate_raise(estimate, sum_by_sorting(worker, horizon, state));
    } else {
        estimate_raise(estimate, sum_by_pairs(worker, horizon, state, estimate->lengths));
    }
}

/* It takes any two of different classes to be rivals. */
const MetricBound horizon_bound = {
    .needs = TRAIT_HEREDITARY | TRAIT_PARTITION, .open = open_bound, .of_state = of_state};

double horizon_trip(Worker *worker, const Space *space, const State *state, int scenario) {
    const Horizon *horizon = horizon_at(worker, space, state->position);
    Word nearest = UINT64_MAX;
    for (int i = 0; i < state->count; i++)
        if (state->live[i] != scenario)
            nearest = min_word(nearest,
                               horizon->signatures[state->live[i]] ^ horizon->signatures[scenario]);
    return horizon->trips[leading_zeros(nearest)];
}
