/* Small LPGST instances, and their answers by trying every tour. */
#pragma once

#include "solvers/isoalg/lpgst/lpgst.h"

/* A job without limits that lasts until the test ends. It has no escape, so it must not be left. */
Job *test_job(const Instance *instance, uint64_t seed);

/* Non-empty groups of random vertices, with weights that may span many decades. The target is all
 * but one. Null if the instance has no vertex but the root. */
Groups *random_groups(Job *job);

/* Rising, over the lengths that awkward instances have; 0 at the end. */
extern const double awkward_budgets[];

/* Two groups at each vertex but the root, every fourth shared with another vertex, at similar
 * weights. No vertex then has a quarter of the profit, so a good tour needs several. */
Groups *scattered_groups(Job *job);

typedef struct {
    double length, latency;
    double profit; /* the weight covered */
    int covered;
} Judgement;

/* Shares no code with `tour_score`. */
Judgement judge_tour(const Groups *groups, Tour tour);

/* Over all tours that cover the target. */
double least_latency(const Groups *groups);

/* The most weight, and the most groups, that a tour within the budget covers. */
Judgement best_within(const Groups *groups, double budget);

/* For up to 16 vertices, rooted at 0: what each set of the others covers, and the length of its
 * shortest tour. Vertex v is bit v - 1 of the index. */
Judgement *every_subset(Arena *arena, const Groups *groups);

/* `lpgst_proved` off a star, as it runs once its LPs are slow. */
LpgstAnswer lpgst_stopping_early(Job *job, const Groups *groups);
