#include "solvers/exact/nearest_first.h"

#include "solvers/common/branch.h"

#include <string.h>

static int nearest_of(const Instance *instance, int position, const Word *vertices) {
    int nearest = NONE;
    double least = INFINITY;
    FOR_EACH_BIT (v, vertices, instance->vertex_words) {
        double length = distance(instance, position, v);
        if (length < least) {
            least = length;
            nearest = v;
        }
    }
    return nearest;
}

/* Demand sets are distinct, so of two live scenarios one has demand left. */
void nearest_first(Job *job) {
    const Instance *instance = job->instance;
    Word *unserved = ALLOC(job->arena, Word, instance->vertex_words);
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        int vertex = NONE;
        for (int i = 0; vertex == NONE; i++) {
            memcpy(unserved, demand_of(instance, branch.live[i]),
                   instance->vertex_words * sizeof(Word));
            branch_remove_visited(job, &branch, unserved);
            vertex = nearest_of(instance, branch.position, unserved);
        }
        frontier_visit(&frontier, &branch, vertex);
    }
}
