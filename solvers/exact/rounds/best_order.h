/* The best fixed order, by a recurrence over the sets of vertices. Its time hardly depends on the
 * instance, whereas a branch and bound is slow where many orders are nearly as good. */
#pragma once

#include "solvers/common/split.h"
#include "solvers/job.h"

/* Whether there are so few vertices that its table is small, and within the job's memory. */
bool best_order_fits(const Job *job);

/* Gives the job a new strategy, with an order for each part of the root's split. */
void follow_best_order(Job *job, const Split *at_root);
