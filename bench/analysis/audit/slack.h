/* Where the proof of IsoAlg's guarantee is loose on one run. Each step has a factor, its right side
 * over its left, and the factors multiply to the guarantee over the run's ratio. */
#pragma once

#include "bench/analysis/audit/trace.h"

typedef enum {
    SLACK_WALK,
    SLACK_RHO,
    SLACK_LPGST,
    SLACK_PARTS,
    SLACK_DEPTH,
    SLACK_TOURS, /* 1 but for adaptsp */
    SLACK_STEPS
} SlackStep;

typedef struct {
    const char *key; /* in journals and runs.csv */
    const char *label;
} SlackName;

extern const SlackName slack_names[SLACK_STEPS];

/* Runs the solver again, as `audit_run` does. Gives the factors, or null if the theorem says
 * nothing of this result or an optimum is out of reach. */
const double *slack_measure(Arena *arena, const SolverChoice *choice, const Instance *instance,
                            const SolveOptions *options, const Result *result);
