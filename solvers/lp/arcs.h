/* Adjacency lists. Edge e is the arcs 2e and 2e + 1, so `arc ^ 1` is the way back. */
#pragma once

#include "core/instance.h"

typedef struct {
    int *first; /* per node, its first arc or NONE */
    int *next;  /* per arc, the next from the same node or NONE */
    int *head;  /* per arc, where it leads */
    int count;
} Arcs;

static inline Arcs arcs_new(Arena *arena, int node_count, int edge_count) {
    Arcs arcs = {ALLOC(arena, int, node_count), ALLOC(arena, int, 2 * edge_count),
                 ALLOC(arena, int, 2 * edge_count), 0};
    for (int node = 0; node < node_count; node++)
        arcs.first[node] = NONE;
    return arcs;
}

static inline void arcs_add(Arcs *arcs, int from, int to) {
    arcs->head[arcs->count] = to;
    arcs->next[arcs->count] = arcs->first[from];
    arcs->first[from] = arcs->count++;
}

static inline void arcs_join(Arcs *arcs, int a, int b) {
    arcs_add(arcs, a, b);
    arcs_add(arcs, b, a);
}
