/* The loop that all greedy rules share: at each branch, visit the vertex of most gain per cost. */
#pragma once

#include "solvers/baselines/weighing/weighing.h"
#include "solvers/solver.h"

typedef struct GreedyRule {
    /* Of a split into two or more parts. A factor that depends only on the whole set is free. */
    double (*gain)(const WeighedSplit *split);

    /* At least the gain of every split of the same scenarios into at most `ways` parts, given their
     * split into single scenarios. A vertex too dear to win even with this gain is never weighed.
     * Not used where parts overlap. */
    double (*ceiling)(const WeighedSplit *finest, int ways);

    Weighing weighing;
    const struct GreedyRule *fallback; /* chooses where no vertex gains anything; or null */
} GreedyRule;

/* For the rules that build on these. */
extern const GreedyRule ec2_rule;
GreedyRule asr_rule_for(const Instance *instance);

void greedy_solve(Job *job, const GreedyRule *rule);
