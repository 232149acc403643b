/* Group Steiner orienteering: an r-tour within a budget that covers the most profit. A (gamma, b)
 * routine gets gamma times that profit within b times the budget. */
#pragma once

#include "solvers/isoalg/lpgst/groups.h"
#include "solvers/job.h"

typedef struct {
    const Word *wanted;    /* the groups that bring a profit */
    const double *profits; /* positive for each of them; null if each brings 1 */
    double budget;
} Quest;

typedef struct {
    double gamma;

    /* What `find` keeps from one quest to the next, in `job->arena`; null if it keeps nothing. */
    void *(*open)(Job *job, const Groups *groups);

    /* The tour is in `job->arena`. Quests that share a `memory` come in order of budget. */
    Tour (*find)(Job *job, const Groups *groups, void *memory, Quest quest);

    /* If not null, those two may be called only from a `step` that this runs. */
    void (*session)(Job *job, void (*step)(Job *job, void *context), void *context);
} Orienteering;

/* (1 - 1/e, 2), on a star only. */
extern const Orienteering star_orienteering;

/* (1/4, b) on any metric, where b is O(log^2 n), and O(log n) on a tree. */
extern const Orienteering lp_orienteering;

/* The same, treating every LP as the other treats a slow one; so that tests reach that on instances
 * small enough for brute force. */
extern const Orienteering early_lp_orienteering;

/* Nothing is proved for it; its gamma only says how many groups LPGST should insist on. */
extern const Orienteering greedy_orienteering;
