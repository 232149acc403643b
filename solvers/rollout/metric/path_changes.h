/* Small random changes to an open path that need not visit every vertex. */
#pragma once

#include "solvers/metric/states/metric_worker.h"

typedef struct {
    Worker *worker;
    Random *random;
    const Word *allowed;
    int start;
    int **neighbours; /* per vertex, the nearest that are allowed; filled on demand */
    int neighbour_count;
} PathChanger;

/* It lies in scratch memory, and so does what it fills later. */
PathChanger path_changer_new(Worker *worker, const Word *allowed, int start, Random *random);

/* The vertices are allowed and distinct, and stay so. */
void path_change(const PathChanger *changer, int *vertices, int *count);
