/* The paper's rule: find out the very scenario. */
#include "core/stopping_rule.h"

static bool applies(const Instance *instance) {
    (void)instance;
    return true;
}

static bool holds(const Instance *instance, const int *live, int count) {
    (void)instance, (void)live;
    return count <= 1;
}

const StoppingRule scenario_rule = {
    .name = "scenario",
    .text = "by scenario",
    .traits = TRAIT_HEREDITARY | TRAIT_PAIRWISE | TRAIT_PARTITION,
    .applies = applies,
    .holds = holds,
};
