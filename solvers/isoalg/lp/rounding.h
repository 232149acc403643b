/* From a fractional tour on a tree to a real one (Garg, Konjevod and Ravi). */
#pragma once

#include "solvers/isoalg/lpgst/orienteering.h"
#include "solvers/lp/rooted_tree.h"

/* Adds random subtrees to a tour until it has the `goal` in profit. The goal must be well below the
 * profit of `fractional`, which only touches vertices of the tree. All is in `job->arena`. */
Tour round_on_tree(Job *job, const Groups *groups, Quest quest, const RootedTree *tree,
                   FractionalTour fractional, double goal);

/* The same for a `fractional` that may violate cuts, and so may not even be joined to the root. The
 * tour is shortened by local search, and is empty if the goal was not reached. */
Tour round_unsolved(Job *job, const Groups *groups, Quest quest, const RootedTree *tree,
                    FractionalTour fractional, double goal);
