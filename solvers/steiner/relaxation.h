/* The cut LP of a scenario's group Steiner tour, with its dual solution:
 *
 *     minimise the length, with x(delta(S)) >= 2 for each S that holds a group and not the root. */
#pragma once

#include "solvers/steiner/tour_groups.h"

typedef struct {
    const Word *side; /* S */
    int group;        /* one that it holds */
    double price;     /* positive */
} PricedCut;

/* For any two of the stops and the root, the prices of the cuts that part them add up to at most
 * their distance, give or take GLPK's tolerance. So a tour is at least about twice all the prices.
 */
typedef struct {
    double value; /* a bound on every tour, whatever that tolerance */
    PricedCut *cuts;
    int cut_count;
} CutDual;

/* Solves it, inside an `effort_attempt`. The answer lies in the job's arena. */
CutDual cut_relaxation(Effort *effort, const TourGroups *groups);
