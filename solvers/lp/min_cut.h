/* Minimum cuts between the root and a group, with a fractional tour as the capacities. */
#pragma once

#include "solvers/lp/arcs.h"
#include "solvers/lp/rooted_tree.h"

typedef struct {
    const Instance *instance;
    const RootedTree *tree; /* the metric, if it is one; else null */
    double *capacity;       /* per node of that tree; else per arc */
    double *work;           /* per node, the flow it can pass down; else per arc, its room */
    Arcs arcs;
    int *queue, *entry;

    /* After a `min_cut` that fell short, the group's side of two minimum cuts, which may be equal:
     * the one nearest to the group and the one nearest to the root. */
    Word *near_group, *near_root;
} Network;

Network network_new(Arena *arena, const Instance *instance, const RootedTree *tree,
                    FractionalTour tour);

/* The value of a minimum cut between the root and the vertices `members`, or `enough` if less. */
double min_cut(Network *network, const Word *members, double enough);
