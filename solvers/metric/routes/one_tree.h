/* The shortest route from a start, through given vertices, to the root, by Held and Karp's bound.
 * The vertices are distinct, and there are at least two. */
#pragma once

#include "solvers/metric/states/metric_worker.h"

/* The steps of work in one round. */
static inline double one_tree_round_work(int count) {
    return count * (count + 20.0);
}

/* A lower bound on its length, from at most `rounds` rounds. */
double one_tree_bound(Worker *worker, int start, const int *vertices, int count, int rounds);

/* If the shortest route is shorter than `*length`, which is finite, puts `vertices` in its order,
 * sets its length and is true. Otherwise raises `*length` to what it has proved. */
bool one_tree_solve(Worker *worker, int start, int *vertices, int count, double *length);
