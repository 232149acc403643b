/* Find out the scenario's class. */
#include "core/instance.h"

static bool applies(const Instance *instance) {
    return instance->class_count < instance->m;
}

static bool holds(const Instance *instance, const int *live, int count) {
    for (int i = 1; i < count; i++)
        if (instance->classes[live[i]] != instance->classes[live[0]])
            return false;
    return true;
}

const StoppingRule class_rule = {
    .name = "classes",
    .text = "by class",
    .traits = TRAIT_HEREDITARY | TRAIT_PAIRWISE | TRAIT_PARTITION,
    .applies = applies,
    .holds = holds,
};
