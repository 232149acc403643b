/* A lower bound on the latency of a route, from walks that may repeat vertices.
 *
 * A walk earns a prize at every vertex that it enters, and never turns straight back. A route is a
 * walk that earns each prize once, so its latency is at least the best walk's net cost plus all the
 * prizes. Subgradient steps choose prizes that make the best walk much like a route. */
#pragma once

#include "solvers/metric/states/metric_worker.h"

typedef struct {
    double bound; /* on the latency from the root through every vertex */
    double *prizes;
    double *costs; /* [j * count + i]: the least net cost of j more steps from vertex i */
} Walks;

/* The steps of work in one round. */
static inline double walks_round_work(int count) {
    return 0.5 * count * count * (count + 8.0);
}

/* At most `rounds` rounds, and at least one. The arrays lie in scratch memory. */
Walks walks_bound(Worker *worker, const int *vertices, int count, int rounds);
