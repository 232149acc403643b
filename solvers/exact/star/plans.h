/* Between a strategy and the plans of a search. */
#pragma once

#include "solvers/exact/star/search/set_search.h"

/* A set that is left after the root and the job's first vertex. Each is solved apart. */
typedef struct {
    Set set;
    Past past;
    double spent;  /* by each of its scenarios, in the table's unit */
    double lower;  /* for a schedule to fill in */
    double target; /* that it is raising the bound to */
} Opening;

typedef struct {
    Opening *items; /* the undecided ones */
    int count;
    double cost;  /* the part of the expected cost that no choice changes */
    double worst; /* the dearest path among the decided ones, in the table's unit */
} Openings;

Openings find_openings(Job *job, const TestTable *table);

/* A set's past, with the whole of the cap still left. `visited` is read only if cells have several
 * outcomes. */
Past past_after_visits(Arena *arena, const TestTable *table, Set set, const Word *visited);

typedef enum { BY_CHARGE, BY_DEAREST_PATH } PlanValue;

/* Gives every set that `job->strategy` splits a plan. The strategy must meet the table's cap. */
void plans_from_strategy(Job *job, SetSearch *search, PlanValue kind);

/* Replaces `job->strategy` by the one that follows the plans, even when the time is up. False, with
 * the old one kept, if memory runs out. */
bool strategy_from_plans(Job *job, SetSearch *search);
