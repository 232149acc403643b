/* The walk in the quiet graph that earns the most, by dynamic programming over ticks.
 *
 * Each scenario has a deadline. A step that sees it, from a vertex that does not, earns its weight
 * times the margin by which it could be home before that. So does one class when the walk ends.
 * A step that sees a batch earns that for its best subset. */
#pragma once

#include "solvers/metric/sensing/quiet_graph.h"

/* At least what any walk earns from a vertex, at the ticks from its earliest to the last. */
typedef struct {
    double *values;      /* a row of n for each tick */
    const int *earliest; /* per vertex */
    int last;
} Earnings;

/* Per vertex, the first tick at which a walk from `position` can be there. In kept memory. */
int *quiet_walks_earliest(Worker *worker, const QuietGraph *graph, int position);

/* Fills `earnings->values` and sets `earnings->last`, which is at most `graph->ticks`. Returns how
 * often each scenario is paid for, on average over the walks from the state that come within about
 * `blur` of the best. Deadlines are by scenario, and 0 for those that are not live. */
double *quiet_walks_solve(Worker *worker, const QuietGraph *graph, const State *state,
                          const double *deadlines, double blur, Earnings *earnings);
