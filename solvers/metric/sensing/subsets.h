/* Bounds from the subsets of a state that have been searched at the same position.
 *
 * Two walks that end at one vertex seldom leave the same scenarios, but one often leaves all that
 * the other does and a few more. It then costs at least as much, plus the tours of those few. Each
 * worker keeps its own records. */
#pragma once

#include "solvers/metric/states/state.h"

typedef struct {
    const State *state; /* has a history */
    const Word *live;
    double *lengths, tours; /* of its separating tours, and their weighted sum */
    double bound;           /* on the state; it reaches the budget, or is 0 */
    struct Subset *same;    /* the state's own record, if one was met */
} SubsetQuery;

SubsetQuery subsets_query(Worker *worker, const Space *space, const State *state, StateKey key,
                          double budget);

/* Records a lower bound on the state of an earlier query. */
void subsets_add(Worker *worker, const Space *space, const SubsetQuery *query, double bound);
