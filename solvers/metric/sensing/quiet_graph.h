/* Where a search can go while it finds nothing.
 *
 * A vertex is quiet if it shows its likeliest outcome, and sees the scenarios that show another.
 * Every strategy has one path on which all is quiet, and each scenario follows it until it is seen.
 * Vertices that are less than a tick apart see for each other, so that every step takes a tick. */
#pragma once

#include "solvers/metric/sensing/batches.h"

/* For each vertex, the live scenarios that it sees itself; null if none. In scratch memory. */
Word **quiet_sights(Worker *worker, const Space *space, const State *start);

typedef struct {
    int scenario;
    double onward; /* the least that it travels from here, if it has not been seen before */
} Sighting;

typedef struct {
    int to;
    int ticks;       /* the whole ones in its length */
    double fraction; /* of one more */
    double length;
    const Batch *batch; /* or null */
} QuietStep;

typedef struct {
    Word *seen;
    Sighting *sightings;
    QuietStep *steps; /* shortest first */
    int sighting_count, step_count;
    double ticks_home;
    bool is_passed; /* by a step that was left out; only then may a walk turn straight back to it */
} QuietVertex;

typedef struct {
    double tick;
    double span;     /* the length of a greedy quiet path */
    int ticks;       /* in the span */
    double *soonest; /* per scenario, the least `onward` of its sightings */
    QuietVertex *vertices;
    DutySet *inner; /* per scenario, duties that only the vertices that see it can do */
} QuietGraph;

/* In the worker's kept memory. `start` needs a history. The span is 0 if a walk costs nothing. */
QuietGraph quiet_graph_new(Worker *worker, const Space *space, const State *start);
