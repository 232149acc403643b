/* A scenario's shortest group Steiner tour, by branch and cut. */
#pragma once

#include "solvers/steiner/tour_groups.h"

/* A tour must win by this share, unless its lengths have a unit. */
#define TOUR_TOLERANCE 1e-11

/* Inside an `effort_attempt`. It shortens `best`, which may have no route yet, and raises `bound`,
 * which is on every tour. If it returns, the two have met, as far as GLPK's precision allows. */
void shortest_tour(Effort *effort, int scenario, SteinerTour *best, double *bound);
