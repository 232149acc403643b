/* Random trees that stand in for a metric (Fakcharoenphol, Rao and Talwar). */
#pragma once

#include "solvers/job.h"
#include "solvers/lp/rooted_tree.h"

/* A tree on distinct `vertices`, the root among them, in `job->arena`. It shortens no distance, and
 * in expectation stretches each by O(log count). */
RootedTree embed_in_tree(Job *job, const int *vertices, int count);

/* Of a few such trees on the vertices that `tour` touches, the one on which it is shortest. */
RootedTree embed_tour(Job *job, FractionalTour tour);
