#include "solvers/lp/rooted_tree.h"

#include "solvers/lp/arcs.h"

typedef struct {
    int end, parent;
    double length;
} Unplaced;

RootedTree tree_from_edges(Arena *arena, const Instance *instance, const Edge *edges,
                           int edge_count) {
    int size = edge_count + 1, end_count = instance->n + edge_count;
    RootedTree tree = {.parent = ALLOC(arena, int, size),
                       .length = ALLOC(arena, double, size),
                       .vertex = ALLOC(arena, int, size),
                       .node_of = ALLOC(arena, int, instance->n)};
    ArenaMark mark = arena_mark(arena);
    Arcs arcs = arcs_new(arena, end_count, edge_count);
    for (int e = 0; e < edge_count; e++)
        arcs_join(&arcs, edges[e].from, edges[e].to);
    bool *placed = ALLOC(arena, bool, end_count);
    Unplaced *stack = ALLOC(arena, Unplaced, size);
    stack[0] = (Unplaced){instance->root, NONE, 0};
    for (int depth = 1; depth > 0;) {
        Unplaced next = stack[--depth];
        int node = tree.count++;
        placed[next.end] = true;
        tree.parent[node] = next.parent;
        tree.length[node] = next.length;
        tree.vertex[node] = next.end < instance->n ? next.end : NONE;
        if (next.end < instance->n)
            tree.node_of[next.end] = node;
        for (int arc = arcs.first[next.end]; arc != NONE; arc = arcs.next[arc])
            if (!placed[arcs.head[arc]])
                stack[depth++] = (Unplaced){arcs.head[arc], node, edges[arc / 2].length};
    }
    arena_release(arena, mark);
    return tree;
}

double *tree_route(Arena *arena, const RootedTree *tree, FractionalTour tour) {
    double *amounts = ALLOC(arena, double, tree->count);
    for (int i = 0; i < tour.count; i++) {
        int a = tree->node_of[tour.loads[i].from], b = tree->node_of[tour.loads[i].to];
        while (a != b) {
            int *later = a > b ? &a : &b; /* which cannot be an ancestor of the other */
            amounts[*later] += tour.loads[i].amount;
            *later = tree->parent[*later];
        }
    }
    return amounts;
}
