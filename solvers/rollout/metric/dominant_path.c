#include "solvers/rollout/metric/dominant_path.h"

#include "core/support/compare.h"
#include "solvers/tours/tours.h"

#include <string.h>

enum { MOST_RUINED = 12, MOST_RUINS = 3 };

/* Temperatures, in mean legs of the tour. */
#define FIRST_TEMPERATURE 0.5
#define LAST_TEMPERATURE 0.02
#define INSERTION_NOISE 0.3

/* A duty is another scenario to rule out, or a vertex of demand to serve. */
typedef struct {
    Worker *worker;
    Random *random;
    int start;
    int count, words;
    Word *done_at; /* per vertex, the duties that a visit does */
    Word *open;    /* those that the tour leaves undone */
} Duties;

static Word *duties_at(const Duties *duties, int vertex) {
    return duties->done_at + (size_t)vertex * duties->words;
}

static Duties duties_of(Worker *worker, const State *state, Random *random) {
    const Instance *instance = worker->instance;
    int others = 0, heaviest = state->live[state->count - 1], demand_count = 0;
    int *rivals = SCRATCH(worker, int, state->count);
    for (int i = 0; i < state->count; i++)
        if (question_are_rivals(instance, state->live[i], heaviest))
            rivals[others++] = state->live[i];
    const int *demand =
        state->served ? unserved_demand(worker, heaviest, state->served, &demand_count) : NULL;
    Duties duties = {worker, random, state->position, .count = others + demand_count};
    duties.words = bits_words(duties.count);
    duties.done_at = SCRATCH(worker, Word, (size_t)instance->n * duties.words);
    duties.open = SCRATCH(worker, Word, duties.words);
    for (int v = 0; v < instance->n; v++) {
        worker_charge(worker, others);
        const Outcome *row = outcomes_at(instance, v);
        for (int i = 0; i < others; i++)
            if (row[rivals[i]] != row[heaviest])
                bits_add(duties_at(&duties, v), i);
    }
    for (int i = 0; i < demand_count; i++)
        bits_add(duties_at(&duties, demand[i]), others + i);
    return duties;
}

static void remove_stops(DominantPath *tour, int at, int count) {
    tour->count -= count;
    memmove(tour->vertices + at, tour->vertices + at + count, (tour->count - at) * sizeof(int));
}

/* Removes a few stretches, each from the stop that is then nearest to one random stop. */
static void ruin(const Duties *duties, DominantPath *tour) {
    if (tour->count == 0)
        return;
    const double *from =
        distances_from(duties->worker, tour->vertices[random_below(duties->random, tour->count)]);
    for (int left = 1 + random_below(duties->random, MOST_RUINS); left && tour->count; left--) {
        int nearest = 0, size = 1 + random_below(duties->random, min_int(MOST_RUINED, tour->count));
        for (int i = 1; i < tour->count; i++)
            if (from[tour->vertices[i]] < from[tour->vertices[nearest]])
                nearest = i;
        int at = nearest - random_below(duties->random, size);
        remove_stops(tour, max_int(0, min_int(at, tour->count - size)), size);
    }
}

static double cheapest_insertion(const Duties *duties, const DominantPath *tour, int vertex,
                                 int *place) {
    const Instance *instance = duties->worker->instance;
    worker_charge(duties->worker, 20 + 2 * (int64_t)tour->count);
    const double *from = distances_from(duties->worker, vertex);
    double least = INFINITY;
    for (int i = 0, before = duties->start; i <= tour->count; i++) {
        int after = i < tour->count ? tour->vertices[i] : instance->root;
        double detour = from[before] + from[after] - distance(instance, before, after);
        *place = detour < least ? i : *place;
        least = min_double(detour, least);
        before = after;
    }
    return least;
}

/* Adds the vertex that does `duty` with the least detour per open duty, give or take some noise. */
static void insert_for(const Duties *duties, DominantPath *tour, int duty) {
    int n = duties->worker->instance->n, chosen = NONE, its_place = 0;
    worker_charge(duties->worker, n);
    double least = INFINITY;
    for (int v = 0; v < n; v++) {
        if (!bits_has(duties_at(duties, v), duty))
            continue;
        int gain = 0, place = 0;
        for (int w = 0; w < duties->words; w++)
            gain += __builtin_popcountll(duties_at(duties, v)[w] & duties->open[w]);
        double price = cheapest_insertion(duties, tour, v, &place) / gain;
        price *= 1 + INSERTION_NOISE * random_unit(duties->random);
        if (price < least) {
            least = price;
            chosen = v;
            its_place = place;
        }
    }
    int *at = tour->vertices + its_place;
    memmove(at + 1, at, (tour->count++ - its_place) * sizeof *at);
    *at = chosen;
    for (int w = 0; w < duties->words; w++)
        duties->open[w] &= ~duties_at(duties, chosen)[w];
}

static void repair(const Duties *duties, DominantPath *tour) {
    worker_charge(duties->worker, 100 + duties->count + (int64_t)tour->count * duties->words);
    for (int duty = 0; duty < duties->count; duty++)
        bits_add(duties->open, duty);
    for (int i = 0; i < tour->count; i++)
        for (int w = 0; w < duties->words; w++)
            duties->open[w] &= ~duties_at(duties, tour->vertices[i])[w];
    for (int left; (left = bits_count(duties->open, duties->words)) > 0;) {
        int duty = bits_next(duties->open, duties->words, 0);
        for (int skip = random_below(duties->random, left); skip > 0; skip--)
            duty = bits_next(duties->open, duties->words, duty + 1);
        insert_for(duties, tour, duty);
    }
}

/* Drops each stop whose duties the others do. */
static void prune(const Duties *duties, DominantPath *tour) {
    Worker *worker = duties->worker;
    int words = duties->words, kept = 0;
    worker_charge(worker, 6 * (int64_t)tour->count * words);
    ArenaMark mark = arena_mark(worker->scratch);
    Word *from = SCRATCH(worker, Word, (size_t)(tour->count + 1) * words);
    Word *before = SCRATCH(worker, Word, words);
    for (int i = tour->count - 1; i >= 0; i--)
        for (int w = 0; w < words; w++)
            from[i * words + w] =
                from[(i + 1) * words + w] | duties_at(duties, tour->vertices[i])[w];
    for (int i = 0; i < tour->count; i++) {
        const Word *own = duties_at(duties, tour->vertices[i]);
        bool needed = false;
        for (int w = 0; w < words; w++)
            needed |= (own[w] & ~before[w] & ~from[(i + 1) * words + w]) != 0;
        if (!needed)
            continue;
        for (int w = 0; w < words; w++)
            before[w] |= own[w];
        tour->vertices[kept++] = tour->vertices[i];
    }
    tour->count = kept;
    arena_release(worker->scratch, mark);
}

static void copy_path(DominantPath *to, const DominantPath *from) {
    memcpy(to->vertices, from->vertices, from->count * sizeof(int));
    to->count = from->count;
    to->length = from->length;
}

void dominant_path_improve(Worker *worker, const State *state, DominantPath *best, Random *random,
                           int64_t allowance) {
    const Instance *instance = worker->instance;
    int64_t begun = worker->work;
    Duties duties = duties_of(worker, state, random);
    DominantPath current = {.vertices = SCRATCH(worker, int, instance->n)};
    DominantPath trial = {.vertices = SCRATCH(worker, int, instance->n)};
    copy_path(&current, best);
    do {
        copy_path(&trial, &current);
        ruin(&duties, &trial);
        repair(&duties, &trial);
        prune(&duties, &trial);
        trial.length = route_length(instance, state->position, trial.vertices, trial.count);
        if (trial.length < best->length)
            copy_path(best, &trial);
        double progress = (double)(worker->work - begun) / (double)allowance;
        double temperature = FIRST_TEMPERATURE *
                             pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress) * best->length /
                             (best->count + 1);
        if (trial.length <= current.length - temperature * log(1 - random_unit(random)))
            copy_path(&current, &trial);
    } while (worker->work - begun < allowance);
}
