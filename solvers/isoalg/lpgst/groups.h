/* An instance of partial latency group Steiner (LPGST), and tours on it. */
#pragma once

#include "core/instance.h"

typedef struct {
    const Instance *instance; /* for its metric and root */
    int count, words;         /* the groups, and the words in a set of them */
    int target;               /* h, how many a tour must cover */
    double *weights;
    Word *covers; /* per vertex, the groups that hold it */
    int *useful;  /* the vertices in some group, ascending; never the root */
    int useful_count;
} Groups;

/* An r-tour. The root is left out at both ends, and no vertex comes twice. */
typedef struct {
    int *vertices;
    int count;
} Tour;

/* Empty groups of weight 0. Fill in `weights` and `covers`, then call `groups_finish`. */
Groups groups_new(Arena *arena, const Instance *instance, int count, int target);
void groups_finish(Groups *groups);

static inline Word *groups_at(const Groups *groups, int vertex) {
    return groups->covers + (size_t)vertex * groups->words;
}

/* The set of all groups. */
Word *groups_all(Arena *arena, const Groups *groups);

/* The sum of `profits` over a set, and over those of a set that hold `vertex`. Null `profits` are
 * 1 for every group. */
double groups_profit(const Groups *groups, const double *profits, const Word *set);
double groups_profit_at(const Groups *groups, const double *profits, const Word *set, int vertex);

/* Removes the groups that hold `vertex` from `uncovered`; false if there were none. */
bool groups_cover(const Groups *groups, Word *uncovered, int vertex);

/* Each has room for every useful vertex. */
Tour tour_new(Arena *arena, const Groups *groups);
void tour_assign(Tour *tour, Tour source);

/* Appends those visits of `more` that cover something in `uncovered`, which it updates. */
void tour_extend(const Groups *groups, Tour *tour, Word *uncovered, Tour more);

double tour_length(const Groups *groups, Tour tour);

typedef struct {
    double latency;      /* equation 3.1 of the paper: uncovered groups pay the whole length */
    double open_latency; /* the same without the way home; no extension of the tour has less */
    int covered;
} TourScore;

TourScore tour_score(Arena *scratch, const Groups *groups, Tour tour);
