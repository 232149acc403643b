/* What can be said of a state without searching it: the strongest of the bounds that apply. */
#pragma once

#include "solvers/metric/bounds/metric_bound.h"

/* With the traits of the job's stopping rule, and not eager. */
BoundSetup bound_setup(Job *job, double most_work);

/* Gives the space its bounds. */
void bounds_open(const BoundSetup *setup, Space *space);

/* A lower bound on the state's cost, which for some small states is their solution. */
Known bounds_of_state(Worker *worker, const Space *space, const State *state);

/* For each vertex, a lower bound on the state's cost if the next visit is there. In scratch memory.
 */
double *bounds_of_moves(Worker *worker, const Space *space, const State *state);

/* These call each bound's function of that name. */
Stop bounds_keep_pace(Team *team, const Space *space, double work);
void bounds_strengthen(Worker *worker, Space *space, int64_t allowance);
