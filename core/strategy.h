/* A decision tree as flat arrays, since a tree can be as deep as there are scenarios. Nothing here
 * checks anything: that is the evaluator's job. */
#pragma once

#include "core/instance.h"

typedef struct {
    int vertex;     /* the vertex to visit, or NONE at a leaf */
    int scenario;   /* at a leaf, the scenario that it names */
    int first_link; /* or NONE */
    int last_link;
    int parent; /* or NONE */
} StrategyNode;

/* Where to go on seeing an outcome. */
typedef struct {
    int outcome;
    int child;
    int next; /* the node's next link, or NONE */
} StrategyLink;

typedef struct {
    Arena *arena; /* borrowed */
    StrategyNode *nodes;
    StrategyLink *links;
    int node_count, link_count;
} Strategy;

Strategy *strategy_new(Arena *arena);
Strategy *strategy_copy(Arena *arena, const Strategy *strategy);

/* Each returns the new node's number. Node 0 must visit the root. */
int strategy_add_visit(Strategy *strategy, int vertex);
int strategy_add_leaf(Strategy *strategy, int scenario);
void strategy_link(Strategy *strategy, int node, int outcome, int child);

/* The node that follows `outcome`, or NONE. */
int strategy_child(const Strategy *strategy, int node, int outcome);

/* Whether every visit that follows the root's is to `first`; true if that is NONE. */
bool strategy_obeys_first(const Strategy *strategy, int first);

#define FOR_EACH_LINK(link, strategy, node)                                                        \
    for (int link = (strategy)->nodes[node].first_link; (link) != NONE;                            \
         (link) = (strategy)->links[link].next)
