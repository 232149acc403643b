/* The edges that a tour may use: those of the tree, if the metric is one, and otherwise one for
 * each pair of stops. */
#pragma once

#include "solvers/lp/rooted_tree.h"
#include "solvers/steiner/tour_groups.h"

typedef struct {
    const RootedTree *tree; /* or null */
    Edge *edges;            /* on a tree, `to` is the lower end */
    int edge_count;
    double unit; /* every tour's length is a multiple of it; or 0 */

    /* Whether it is for minimal tours alone, which have no stop that they could skip. Such a tour
     * visits one stop at most of each of `alike`: the root, and each set of stops that meet the
     * same groups. Never so on a tree. */
    bool is_minimal;
    Word *alike;
    int alike_count;
} StopGraph;

/* In the job's arena. */
StopGraph stop_graph_new(Effort *effort, const TourGroups *groups, bool for_minimal_tours);

/* A bound on a tour's length, raised to the next length that a tour can have. */
double stop_graph_round_up(const StopGraph *graph, double bound);
