/* Tours that meet every group. Each routine replaces `best` if it finds a shorter one. */
#pragma once

#include "solvers/steiner/tour_lp.h"

/* Always goes to the stop that meets the most new groups for its distance. */
void tour_from_greed(Effort *effort, const TourGroups *groups, SteinerTour *best);

/* Follows the LP's last solution. If that is a tour, this one is no longer. */
void tour_from_lp(const TourLp *lp, SteinerTour *best);
