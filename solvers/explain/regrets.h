/* Where a strategy loses.
 *
 * A node's regret is what its visit adds to the expected cost if all later visits are optimal: its
 * price plus the optima of its parts, less the optimum of its own situation. No regret is negative,
 * and they add up to the strategy's cost less the optimum. */
#pragma once

#include "solvers/job.h"

enum { DEFAULT_EXPLAINING_SECONDS = 10 };

/* The two ends are equal once it is proved. */
typedef struct {
    double at_least, at_most;
    bool proved;
} Bracket;

typedef struct {
    double probability; /* of reaching the node */
    Bracket regret;

    /* Where the cheapest strategy known from here goes, or NONE if it stops. It is the node's own
     * vertex unless that strategy saves something over the best known that starts there. */
    int best_visit;
    double saving; /* which is the regret, if that is proved */
} Decision;

typedef struct {
    const Instance *instance;
    const Strategy *strategy;
    double cost;
    Bracket optimum;
    Decision *decisions; /* by node; a leaf has only its probability */
    Error reason;        /* why some regrets are not proved, or empty */
} Explanation;

/* False, with the reason, for a question that has no such regrets. */
bool explain_takes(const Instance *instance, Error *error);

/* For an instance that it takes and a valid strategy, both of which the answer in `arena` borrows.
 * Without a time limit it has the default. At a limit it gives what it has; null means that memory
 * ran out before it had anything. */
Explanation *explain(Arena *arena, const Instance *instance, const Strategy *strategy,
                     const SolveOptions *options, Error *error);

/* Lists up to `most` nodes that are known to lose, or that may, the greatest saving first. */
int costliest_decisions(const Explanation *explanation, int *nodes, int most);
