/* What one scenario's unserved demand costs from anywhere, by the vertex served first. */
#pragma once

#include "solvers/metric/states/metric_worker.h"

/* From v the cost is the least of `rate * distance(v, vertices[i]) + costs[i]`. With nothing left
 * to serve, the only first stop is the root. */
typedef struct {
    int count;
    int *vertices;
    double *costs;
    double rate;
    bool exact; /* otherwise a bound or an estimate, as its maker says */
} RouteStarts;

/* That least cost, and the vertex that gives it. */
double route_starts_cost_from(const Instance *instance, const RouteStarts *starts, int position,
                              int *first_stop);

/* Adds `weight` times the cost from each vertex to `sums`. `spare` has room for n numbers. */
void route_starts_add_costs(Worker *worker, const RouteStarts *starts, double weight, double *sums,
                            double *spare);

/* Sets the costs to those of real routes: from each vertex, the best of a few ways to follow the
 * order in which the vertices stand. Linear time. */
void route_starts_follow_order(Worker *worker, RouteStarts *starts);

/* The route behind the cost that `route_starts_follow_order` gave `first_stop`, in scratch memory.
 */
int *route_starts_route(Worker *worker, const RouteStarts *starts, int first_stop);
