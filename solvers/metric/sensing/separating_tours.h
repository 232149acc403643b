/* Each scenario's group Steiner tour from every vertex, for a few of its duties. A duty is a rival
 * to rule out, or a vertex of demand to serve.
 *
 * The horizon charges a scenario only for the farthest visit that it needs. Where few vertices tell
 * it from each rival, and they lie on all sides, the whole tour is much longer. */
#pragma once

#include "solvers/metric/states/state.h"

enum { MOST_DUTIES = 12 };

/* Some of the duties in a scenario's table, a bit for each. */
typedef uint16_t DutySet;

typedef struct {
    int count;
    int duties[MOST_DUTIES]; /* a rival, or m plus a vertex */
    double *lengths; /* for each set of the duties, a row of the lengths from every vertex */
} ScenarioTours;

typedef struct SeparatingTours {
    DutySet *done_at; /* laid out like the outcomes: the duties that a visit does */
    ScenarioTours scenarios[];
} SeparatingTours;

/* Tables in `arena`, for at most `width` duties of each scenario. A wider table only adds duties.
 */
SeparatingTours *separating_tours_new(Worker *worker, Arena *arena, const Space *space, int width);

DutySet duties_left(const Space *space, int scenario, const Word *live, const Word *served);

/* From each vertex, the shortest way to do these duties and get home. */
static inline const double *separating_lengths(const Space *space, int scenario, DutySet duties) {
    return space->tours->scenarios[scenario].lengths + (size_t)duties * space->instance->n;
}

/* The visits that led to a state, latest first. Histories lie in scratch memory. */
typedef struct History {
    const struct History *earlier;
    int vertex;
    DutySet duties[]; /* for each live scenario, by its number, those that are left */
} History;

const History *history_open(Worker *worker, const Space *space, const State *state);

/* Gives the states after a visit to `vertex` their history. */
void history_extend(Worker *worker, const Space *space, const History *history, int vertex,
                    StateSplit *split);

/* For a state with a history: lists each live scenario's length, and returns their weighted sum. */
double separating_tours_bound(Worker *worker, const Space *space, const State *state,
                              double *lengths);

/* Adds to each vertex what that sum would be from there. */
void separating_tours_add_costs(Worker *worker, const Space *space, const State *state,
                                double *costs);
