#include "solvers/isoalg/lpgst/groups.h"

#include "core/support/vectorise.h"
#include "solvers/tours/tours.h"

#include <string.h>

Groups groups_new(Arena *arena, const Instance *instance, int count, int target) {
    int words = bits_words(count);
    return (Groups){.instance = instance,
                    .count = count,
                    .words = words,
                    .target = target,
                    .weights = ALLOC(arena, double, count),
                    .covers = ALLOC(arena, Word, words * (size_t)instance->n),
                    .useful = ALLOC(arena, int, instance->n)};
}

void groups_finish(Groups *groups) {
    for (int v = 0; v < groups->instance->n; v++)
        if (bits_next(groups_at(groups, v), groups->words, 0) >= 0)
            groups->useful[groups->useful_count++] = v;
}

Word *groups_all(Arena *arena, const Groups *groups) {
    Word *all = ALLOC(arena, Word, groups->words);
    for (int group = 0; group < groups->count; group++)
        bits_add(all, group);
    return all;
}

VECTORISED static double common_profit(const double *profits, const Word *a, const Word *b,
                                       int words) {
    if (!profits) {
        int count = 0;
        for (int w = 0; w < words; w++)
            count += __builtin_popcountll(a[w] & b[w]);
        return count;
    }
    double profit = 0;
    for (int w = 0; w < words; w++)
        for (Word rest = a[w] & b[w]; rest; rest &= rest - 1)
            profit += profits[w * WORD_BITS + __builtin_ctzll(rest)];
    return profit;
}

double groups_profit(const Groups *groups, const double *profits, const Word *set) {
    return common_profit(profits, set, set, groups->words);
}

double groups_profit_at(const Groups *groups, const double *profits, const Word *set, int vertex) {
    return common_profit(profits, set, groups_at(groups, vertex), groups->words);
}

bool groups_cover(const Groups *groups, Word *uncovered, int vertex) {
    const Word *covers = groups_at(groups, vertex);
    Word removed = 0;
    for (int w = 0; w < groups->words; w++) {
        removed |= uncovered[w] & covers[w];
        uncovered[w] &= ~covers[w];
    }
    return removed != 0;
}

Tour tour_new(Arena *arena, const Groups *groups) {
    return (Tour){ALLOC(arena, int, groups->useful_count), 0};
}

void tour_assign(Tour *tour, Tour source) {
    memcpy(tour->vertices, source.vertices, source.count * sizeof(int));
    tour->count = source.count;
}

void tour_extend(const Groups *groups, Tour *tour, Word *uncovered, Tour more) {
    for (int i = 0; i < more.count; i++)
        if (groups_cover(groups, uncovered, more.vertices[i]))
            tour->vertices[tour->count++] = more.vertices[i];
}

double tour_length(const Groups *groups, Tour tour) {
    return route_length(groups->instance, groups->instance->root, tour.vertices, tour.count);
}

TourScore tour_score(Arena *scratch, const Groups *groups, Tour tour) {
    const Instance *instance = groups->instance;
    ArenaMark mark = arena_mark(scratch);
    Word *uncovered = groups_all(scratch, groups);
    double time = 0, arrivals = 0;
    int position = instance->root;
    for (int i = 0; i < tour.count; i++) {
        time += distance(instance, position, tour.vertices[i]);
        position = tour.vertices[i];
        arrivals += time * groups_profit_at(groups, groups->weights, uncovered, position);
        groups_cover(groups, uncovered, position);
    }
    double waiting = groups_profit(groups, groups->weights, uncovered);
    double length = time + distance(instance, position, instance->root);
    TourScore score = {.latency = arrivals + waiting * length,
                       .open_latency = arrivals + waiting * time,
                       .covered = groups->count - bits_count(uncovered, groups->words)};
    arena_release(scratch, mark);
    return score;
}
