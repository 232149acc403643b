#include "solvers/rollout/metric/quiet_path.h"

#include "solvers/metric/sensing/quiet_graph.h"
#include "solvers/rollout/metric/path_changes.h"

#include <string.h>

/* Temperatures, in the mean cost of a stop. */
#define FIRST_TEMPERATURE 0.4
#define LAST_TEMPERATURE 0.008

/* The scenarios that leave the path at a vertex, and what they cost from there. */
typedef struct {
    Word *scenarios;
    double mass, cost;
    bool is_played; /* otherwise `cost` is a lower bound */
} Leavers;

typedef struct {
    Worker *worker;
    const Space *space;
    const State *start;
    Player player;
    Word **sights;
    const Word *all;
    Word *live, *leaving;
    Leavers (*known)[2]; /* per vertex: those of the last path that was played, and the latest */
    Leavers **stops;     /* of the path that is being priced */
} Pricing;

static State state_of_set(const Pricing *pricing, const Word *set, int position) {
    const State *start = pricing->start;
    worker_charge(pricing->worker, 20 + start->count);
    State state = {.position = position,
                   .served = start->served,
                   .live = SCRATCH(pricing->worker, int, start->count + 1)};
    for (int i = 0; i < start->count; i++) {
        state.live[state.count] = start->live[i];
        state.count += bits_has(set, start->live[i]);
    }
    for (int i = 0; i < state.count; i++)
        state.mass += pricing->worker->instance->weights[state.live[i]];
    return state;
}

static double play_set(const Pricing *pricing, const Word *set, int position) {
    Worker *worker = pricing->worker;
    ArenaMark mark = arena_mark(worker->scratch);
    State state = state_of_set(pricing, set, position);
    StateSplit split = state_split(worker, &state, position);
    double cost = 0;
    for (int p = 0; p < split.count; p++)
        cost += pricing->player.cost(worker, &split.states[p], pricing->player.context);
    arena_release(worker->scratch, mark);
    return cost;
}

static Leavers *leavers_at(const Pricing *pricing, int vertex) {
    size_t bytes = pricing->space->live_words * sizeof(Word);
    Leavers *known = pricing->known[vertex];
    for (int k = 0; k < 2; k++)
        if (memcmp(known[k].scenarios, pricing->leaving, bytes) == 0)
            return &known[k];
    Leavers *fresh = &known[1];
    *fresh = (Leavers){memcpy(fresh->scenarios, pricing->leaving, bytes), 0, 0, false};
    FOR_EACH_BIT (s, pricing->leaving, pricing->space->live_words) {
        worker_charge(pricing->worker, 40);
        double weight = pricing->worker->instance->weights[s];
        DutySet duties = duties_left(pricing->space, s, pricing->leaving, pricing->start->served);
        fresh->mass += weight;
        fresh->cost += weight * separating_lengths(pricing->space, s, duties)[vertex];
    }
    return fresh;
}

/* Whether the vertex sees some live scenarios but not all. Those are then `leaving`. */
static bool parts_live(const Pricing *pricing, int vertex) {
    Word leave = 0, stay = 0;
    for (int w = 0; w < pricing->space->live_words; w++) {
        leave |= pricing->leaving[w] = pricing->live[w] & pricing->sights[vertex][w];
        stay |= pricing->live[w] & ~pricing->sights[vertex][w];
    }
    return leave && stay;
}

static bool is_decided(const Pricing *pricing) {
    const int *classes = question_classes(pricing->worker->instance);
    int words = pricing->space->live_words, first = bits_next(pricing->live, words, 0);
    FOR_EACH_BIT (s, pricing->live, words)
        if (classes[s] != classes[first])
            return false;
    return true;
}

/* The vertex that sees the most live scenarios per length, or NONE. */
static int greedy_stop(const Pricing *pricing, int position) {
    int n = pricing->worker->instance->n, words = pricing->space->live_words, chosen = NONE;
    worker_charge(pricing->worker, (int64_t)n * (3 + words));
    const double *out = distances_from(pricing->worker, position);
    double least = INFINITY;
    for (int v = 0; v < n; v++) {
        if (!pricing->sights[v] || !parts_live(pricing, v))
            continue;
        double price = out[v] / bits_count(pricing->leaving, words);
        chosen = price < least ? v : chosen;
        least = min_double(price, least);
    }
    return chosen;
}

/* Drops the stops that see nothing new, and adds others at the end until all is decided. Sets the
 * cost to a lower bound, or to infinity once that passes `limit`. */
static void trace(const Pricing *pricing, QuietPath *path, double limit) {
    const Instance *instance = pricing->worker->instance;
    int words = pricing->space->live_words, position = pricing->start->position, kept = 0;
    memcpy(pricing->live, pricing->all, words * sizeof(Word));
    double time = 0, cost = 0, waiting = pricing->start->mass; /* that only ends a trial early */
    path->cost = INFINITY;
    for (int i = 0; !is_decided(pricing); i++) {
        worker_charge(pricing->worker, 25 + 3 * words);
        int vertex = i < path->count ? path->vertices[i] : greedy_stop(pricing, position);
        if (vertex == NONE)
            break;
        if (!parts_live(pricing, vertex))
            continue;
        Leavers *leavers = pricing->stops[kept] = leavers_at(pricing, vertex);
        for (int w = 0; w < words; w++)
            pricing->live[w] ^= pricing->leaving[w];
        time += distance(instance, position, vertex);
        cost += leavers->mass * time + leavers->cost;
        waiting -= leavers->mass;
        position = path->vertices[kept++] = vertex;
        if (cost + waiting * (time + distance(instance, vertex, instance->root)) > limit)
            return;
    }
    FOR_EACH_BIT (s, pricing->live, words)
        cost += instance->weights[s] * time;
    path->count = kept;
    path->survivor = bits_next(pricing->live, words, 0);
    path->cost = cost + play_set(pricing, pricing->live, position);
}

/* Makes the cost one that can be achieved, unless it passes `limit` first. */
static void play(const Pricing *pricing, QuietPath *path, double limit) {
    for (int i = 0; path->cost <= limit && i < path->count; i++) {
        Leavers *leavers = pricing->stops[i], *known = pricing->known[path->vertices[i]];
        if (!leavers->is_played) {
            double cost = play_set(pricing, leavers->scenarios, path->vertices[i]);
            path->cost += cost - leavers->cost;
            *leavers = (Leavers){leavers->scenarios, leavers->mass, cost, true};
        }
        if (leavers != &known[0]) {
            Leavers older = known[0];
            known[0] = known[1];
            known[1] = older;
        }
    }
}

static Pricing pricing_new(Worker *worker, const Space *space, const State *start, Player player) {
    int n = worker->instance->n, words = space->live_words;
    Pricing pricing = {worker,
                       space,
                       start,
                       player,
                       quiet_sights(worker, space, start),
                       state_key_live(state_key(worker, space, start)),
                       SCRATCH(worker, Word, words),
                       SCRATCH(worker, Word, words),
                       worker_alloc(worker, worker->scratch, n, sizeof(Leavers[2])),
                       SCRATCH(worker, Leavers *, n)};
    for (int v = 0; v < n; v++)
        for (int k = 0; k < 2; k++)
            pricing.known[v][k].scenarios = SCRATCH(worker, Word, words);
    return pricing;
}

static void copy_quiet_path(QuietPath *to, const QuietPath *from) {
    int *vertices = memcpy(to->vertices, from->vertices, from->count * sizeof(int));
    *to = (QuietPath){vertices, from->count, from->survivor, from->cost};
}

void quiet_path_improve(Worker *worker, const Space *space, const State *start, Player player,
                        QuietPath *best, Random *random, int64_t allowance) {
    int64_t begun = worker->work;
    Pricing pricing = pricing_new(worker, space, start, player);
    PathChanger changer =
        path_changer_new(worker, state_moves(worker, space, start), start->position, random);
    QuietPath current = {.vertices = SCRATCH(worker, int, worker->instance->n)};
    QuietPath trial = {.vertices = SCRATCH(worker, int, worker->instance->n)};
    copy_quiet_path(&trial, best);
    double limit = INFINITY;
    do {
        trace(&pricing, &trial, limit);
        play(&pricing, &trial, limit);
        if (trial.cost <= limit)
            copy_quiet_path(&current, &trial);
        if (current.cost < best->cost)
            copy_quiet_path(best, &current);
        double progress = (double)(worker->work - begun) / (double)allowance;
        double temperature = FIRST_TEMPERATURE *
                             pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress) * best->cost /
                             (best->count + 1);
        limit = current.cost - temperature * log(1 - random_unit(random));
        copy_quiet_path(&trial, &current);
        path_change(&changer, trial.vertices, &trial.count);
    } while (worker->work - begun < allowance && current.count > 0);
}
