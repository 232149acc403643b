/* A tree with its nodes in depth-first order: node 0 is the root, and a parent comes before its
 * children. Going through any subtree in that order walks around it. */
#pragma once

#include "core/instance.h"

typedef struct {
    int count;
    int *parent;    /* NONE at the root */
    double *length; /* of the edge to the parent */
    int *vertex;    /* the vertex that a node stands for, or NONE */
    int *node_of;   /* per vertex in the tree, its node */
} RootedTree;

/* How much a fractional tour uses the edge between two vertices. */
typedef struct {
    int from, to;
    double amount;
} Load;

typedef struct {
    Load *loads;
    int count;
} FractionalTour;

/* `edges` form a tree that holds the root. An end from n on, which must be below n + `edge_count`,
 * is a node that stands for no vertex. */
RootedTree tree_from_edges(Arena *arena, const Instance *instance, const Edge *edges,
                           int edge_count);

/* Sends each load along its path in the tree. Gives, per node, the load on its edge. */
double *tree_route(Arena *arena, const RootedTree *tree, FractionalTour tour);
