/* The cut LP of group Steiner orienteering (see cut_model.h), solved by adding cuts and edges as
 * they are needed. Cuts, edges and the basis carry over from one budget to the next. */
#pragma once

#include "solvers/isoalg/lpgst/orienteering.h"
#include "solvers/lp/rooted_tree.h"

typedef struct CutLp CutLp;

/* Solving stops when a fractional tour is known that has all but this share of the bound. */
#define CUT_LP_GAP 0.01

typedef struct {
    double bound;           /* U: no tour within the budget has more profit, nor has the LP */
    double in_reach;        /* all the profit within half the budget, which is such a bound too */
    FractionalTour tour;    /* x: within the budget, but until solved it may violate any cut */
    const RootedTree *tree; /* the metric, if it is a tree; else null */
    bool solved;
} Relaxation;

/* Inside a `simplex_session`. Lasts until that ends, or `job->arena` is released past this point.
 */
CutLp *cut_lp_new(Job *job, const Groups *groups, double patience);

/* Starts on a quest, which is solved at once if no profit is in reach. Budgets must not fall from
 * one call to the next. */
Relaxation cut_lp_pose(CutLp *lp, Quest quest);

/* One round on an unsolved relaxation: a new x, in `job->arena`, and a bound that is no higher. */
void cut_lp_improve(CutLp *lp, Relaxation *relaxation);

/* Whether some quest so far took more work than its `patience`, counted as in cut_model.h. */
bool cut_lp_is_slow(const CutLp *lp);
