/* Algorithm 1 of the paper. */
#pragma once

#include "solvers/isoalg/lpgst/lpgst.h"

/* A tour that splits the live scenarios M. The part P_k is those who first see, at its k-th vertex,
 * an outcome other than the `onward` one; the last part is those who never do. */
typedef struct {
    Groups groups;   /* the LPGST instance */
    Outcome *onward; /* per vertex, the most populous outcome: the scenarios with another are D_v */
    Tour tour;
    double rho, overrun; /* as the LPGST routine gave them */
} Partition;

/* For two or more `live` scenarios that agree at the root. The answer is in `job->arena`. */
Partition partition(Job *job, const int *live, int count, LpgstRoutine lpgst);

/* Its first two steps, which leave the tour empty: group i is X_i, with weight q_i, of `live[i]`.
 */
Partition partition_groups(Job *job, const int *live, int count);
