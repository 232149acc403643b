/* The shortest tour that tells each scenario from its closest rivals: a group Steiner tour.
 *
 * The horizon charges a scenario only for the farthest visit that it needs. Where few vertices tell
 * it from each rival, and they lie on all sides, the whole tour is much longer. */
#pragma once

#include "solvers/metric/states/state.h"

enum { MOST_RIVALS = 12 };

/* Some of a scenario's closest rivals, a bit for each. */
typedef uint16_t RivalSet;

typedef struct {
    int count;
    int rivals[MOST_RIVALS];
    double *lengths; /* for each set of the rivals, a row of the lengths from every vertex */
} ScenarioTours;

typedef struct SeparatingTours {
    RivalSet *ruled_out; /* laid out like the outcomes: the rivals that show another */
    ScenarioTours scenarios[];
} SeparatingTours;

/* Tables in `arena`, for at most `width` rivals of each scenario. A wider table only adds rivals.
 */
SeparatingTours *separating_tours_new(Worker *worker, Arena *arena, const Space *space, int width);

RivalSet rivals_among(const Space *space, int scenario, const Word *live);

/* From each vertex, the shortest way to rule these rivals out and get home. */
static inline const double *separating_lengths(const Space *space, int scenario, RivalSet rivals) {
    return space->tours->scenarios[scenario].lengths + (size_t)rivals * space->instance->n;
}

/* The visits that led to a state, latest first. Trails lie in scratch memory. */
typedef struct Trail {
    const struct Trail *earlier;
    int vertex;
    RivalSet rivals[]; /* for each live scenario, by its number, those that are live too */
} Trail;

const Trail *trail_open(Worker *worker, const Space *space, const State *state);

/* Gives the states after a visit to `vertex` their trail. */
void trail_extend(Worker *worker, const Space *space, const Trail *trail, int vertex,
                  StateSplit *split);

/* For a state with a trail: lists each live scenario's length, and returns their weighted sum. */
double separating_tours_bound(Worker *worker, const Space *space, const State *state,
                              double *lengths);

/* Adds to each vertex what that sum would be from there. */
void separating_tours_add_costs(Worker *worker, const Space *space, const State *state,
                                double *costs);
