/* A bound on the optimum: each scenario travels at least its group Steiner tour. The work goes to
 * the scenarios that carry the weight, and only while their tours could beat the job's bound. */
#pragma once

#include "solvers/steiner/tour_groups.h"

typedef struct TourBound TourBound;

/* Null where it does not hold. `floors` is null, or has a bound for each scenario to start from. */
TourBound *tour_bound_new(Job *job, const double *floors);

/* Whether some scenario has half the weight. */
bool tour_bound_has_leader(const TourBound *self);

/* Spends at most about `allowance` steps, with what earlier calls saved, and ends by `deadline`.
 * It raises `job->lower_bound` and fills `job->steiner`. `cost` is that of `job->strategy`, or
 * infinite if there is none. It never jumps. */
void tour_bound_advance(TourBound *self, double allowance, double deadline, double cost);

/* Likewise, but only for what `job->steiner` still lacks. */
void tour_bound_describe(TourBound *self, double allowance);

/* All in one, for a job without a strategy. It takes a few times `allowance` if one scenario has
 * half the weight, and otherwise less. */
void tour_bound_quickly(Job *job, const double *floors, double allowance);

/* If a scenario has half the weight or more: its tour, if that is shorter than its path in
 * `job->strategy` was at the last call. Otherwise null. */
const SteinerTour *tour_bound_shortcut(const TourBound *self);
