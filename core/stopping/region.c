/* Find a region that holds the scenario. Three scenarios may share regions two by two and none
 * together, so pairs do not decide it. */
#include "core/instance.h"

static bool applies(const Instance *instance) {
    return instance->regions != NULL;
}

static bool holds(const Instance *instance, const int *live, int count) {
    for (int w = 0; w < instance->region_words; w++) {
        Word shared = ~(Word)0;
        for (int i = 0; i < count && shared; i++)
            shared &= regions_of(instance, live[i])[w];
        if (shared)
            return true;
    }
    return false;
}

const StoppingRule region_rule = {
    .name = "regions",
    .text = "by region",
    .traits = TRAIT_HEREDITARY,
    .applies = applies,
    .holds = holds,
};
