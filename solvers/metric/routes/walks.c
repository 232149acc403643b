#include "solvers/metric/routes/walks.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "core/support/vectorise.h"

#include <string.h>

/* Of the subgradient steps: the first as a part of Polyak's, and how much of each carries on. */
#define FIRST_STEP 0.3
#define MOMENTUM 0.6

/* For each number of steps and each vertex: the best walk, and the best that starts otherwise. The
 * next vertices are stored as doubles, so that one loop over them all vectorises. */
typedef struct {
    int count;
    const double *lengths, *from_root;
    double *best, *best_next, *second, *second_next;
} Table;

ALWAYS_INLINE void offer_step(double *restrict best, double *restrict best_next,
                              double *restrict second, double *restrict second_next,
                              const double *restrict offers, double next, int count) {
    for (int u = 0; u < count; u++) {
        double offer = offers[u], old = best[u], old_next = best_next[u];
        double beaten = offer < old ? old : offer, beaten_next = offer < old ? old_next : next;
        double other = second[u], other_next = second_next[u];
        best[u] = offer < old ? offer : old;
        best_next[u] = offer < old ? next : old_next;
        second[u] = beaten < other ? beaten : other;
        second_next[u] = beaten < other ? beaten_next : other_next;
    }
}

VECTORISED static void fill_layer(Table *table, const double *prizes, int steps, double *offers) {
    int count = table->count;
    size_t layer = (size_t)steps * count, below = layer - count;
    for (int u = 0; u < count; u++)
        table->best[layer + u] = table->second[layer + u] = INFINITY;
    for (int v = 0; v < count; v++) {
        const double *lengths = table->lengths + (size_t)v * count;
        double rest = table->best[below + v] - prizes[v];
        for (int u = 0; u < count; u++)
            offers[u] = steps * lengths[u] + rest;
        if (steps > 1) {
            int back = (int)table->best_next[below + v];
            offers[back] = steps * lengths[back] + table->second[below + v] - prizes[v];
        }
        offers[v] = INFINITY;
        offer_step(table->best + layer, table->best_next + layer, table->second + layer,
                   table->second_next + layer, offers, v, count);
    }
}

/* The bound under these prizes. Sets how often the best walk enters each vertex. */
static double best_walk(Worker *worker, Table *table, const double *prizes, double *visits) {
    int count = table->count, at = 0;
    for (int steps = 1; steps < count; steps++) {
        worker_charge(worker, (int64_t)(walks_round_work(count) / count));
        fill_layer(table, prizes, steps, visits);
    }
    double least = INFINITY, total_prize = 0;
    for (int v = 0; v < count; v++) {
        double cost =
            count * table->from_root[v] - prizes[v] + table->best[(size_t)(count - 1) * count + v];
        at = cost < least ? v : at;
        least = min_double(cost, least);
        total_prize += prizes[v];
        visits[v] = 0;
    }
    for (int steps = count - 1, previous = NONE; steps >= 0; steps--) {
        size_t cell = (size_t)steps * count + at;
        int next = (int)table->best_next[cell];
        if (next == previous)
            next = (int)table->second_next[cell];
        visits[at]++;
        previous = at;
        at = next;
    }
    return least + total_prize;
}

/* Going to the nearest vertex each time gives a latency to aim at. */
static double nearest_first_latency(const Table *table, bool *visited) {
    const double *row = table->from_root;
    double clock = 0, latency = 0;
    for (int left = table->count; left > 0; left--) {
        int nearest = NONE;
        for (int v = 0; v < table->count; v++)
            if (!visited[v] && (nearest == NONE || row[v] < row[nearest]))
                nearest = v;
        visited[nearest] = true;
        clock += row[nearest];
        latency += clock;
        row = table->lengths + (size_t)nearest * table->count;
    }
    return latency;
}

/* The prizes that would be best if each visit took the vertex's two shortest edges, and so the
 * quickest visits came first. */
static void start_prizes(const Table *table, double *prizes, Keyed *visits) {
    int count = table->count;
    for (int v = 0; v < count; v++) {
        double nearest = table->from_root[v], second = INFINITY;
        for (int u = 0; u < count; u++) {
            double length = u == v ? HUGE_VAL : table->lengths[(size_t)v * count + u];
            second = min_double(second, max_double(length, nearest));
            nearest = min_double(nearest, length);
        }
        visits[v] = (Keyed){(nearest + second) / 2, v};
    }
    sort_keyed(visits, count);
    for (int i = 1; i < count; i++)
        prizes[visits[i].item] =
            prizes[visits[i - 1].item] + (count - i) * (visits[i].key - visits[i - 1].key);
}

Walks walks_bound(Worker *worker, const int *vertices, int count, int rounds) {
    size_t cells = (size_t)count * count;
    Walks walks = {-INFINITY, SCRATCH(worker, double, count), SCRATCH(worker, double, cells)};
    ArenaMark mark = arena_mark(worker->scratch);
    double *from_root = SCRATCH(worker, double, count), *prizes = SCRATCH(worker, double, count);
    double *visits = SCRATCH(worker, double, count), *direction = SCRATCH(worker, double, count);
    for (int v = 0; v < count; v++)
        from_root[v] = distance(worker->instance, worker->instance->root, vertices[v]);
    Table table = {.count = count,
                   .lengths = distances_among(worker, vertices, count),
                   .from_root = from_root,
                   .best = SCRATCH(worker, double, cells),
                   .best_next = SCRATCH(worker, double, cells),
                   .second = SCRATCH(worker, double, cells),
                   .second_next = SCRATCH(worker, double, cells)};
    start_prizes(&table, prizes, SCRATCH(worker, Keyed, count));
    double target = nearest_first_latency(&table, SCRATCH(worker, bool, count)), scale = FIRST_STEP;
    for (int round = 0, idle = 0; round < max_int(rounds, 1) && scale > 1e-3; round++) {
        double bound = best_walk(worker, &table, prizes, visits), norm = 0;
        if (bound > walks.bound) {
            idle = 0;
            walks.bound = bound;
            memcpy(walks.prizes, prizes, count * sizeof *prizes);
            memcpy(walks.costs, table.best, cells * sizeof *table.best);
        } else if (++idle == 2 + rounds / 30) {
            idle = 0;
            scale /= 2;
        }
        bool is_route = true;
        for (int v = 0; v < count; v++) {
            is_route &= visits[v] == 1;
            direction[v] = 1 - visits[v] + MOMENTUM * direction[v];
            norm += direction[v] * direction[v];
        }
        if (is_route || !clearly_less(bound, target, TIE_TOLERANCE))
            break;
        for (int v = 0; v < count; v++)
            prizes[v] += scale * (target - bound) / max_double(norm, 1) * direction[v];
    }
    arena_release(worker->scratch, mark);
    return walks;
}
