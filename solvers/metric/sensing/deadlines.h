/* A bound on how long scenarios wait to be seen: their weighted deadlines, less the most that any
 * quiet walk earns. Any deadlines give a bound, and subgradient ascent finds good ones. */
#pragma once

#include "solvers/metric/sensing/quiet_walks.h"

typedef struct Deadlines {
    const QuietGraph *graph;
    double *times; /* by scenario */
    Earnings earnings;
    double margin; /* for rounding */
    double bound;  /* on the state that they were set for */
} Deadlines;

typedef struct {
    Deadlines best, trial;
    double *drift; /* by scenario, the direction of the last round */
    int rounds;
    double pace; /* a factor on the stride */
    double last_bound;
} Ascent;

/* In the worker's kept memory. `start` is the graph's. */
Ascent ascent_open(Worker *worker, const QuietGraph *graph, const State *start);

/* One round, for which `start` needs its history. If the worker is stopped, `best` stays valid. */
void ascent_step(Worker *worker, const Space *space, Ascent *ascent, const State *start);

/* A lower bound on any state with a history, given its separating tours. It may be negative. */
double deadlines_bound(Worker *worker, const Deadlines *deadlines, const State *state,
                       const double *lengths);
