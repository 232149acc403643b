/* Each light scenario outweighs all the later ones together, so splitting off the next is always a
 * better buy than the one dearer test, which would settle almost all the mass at once. */
#include "generators/family.h"
#include "generators/unit_star.h"

/* At the limit the least weight is 2e-298. */
static const Option k_parameter = SIZE_PARAMETER("k", "12", 1, 490, "light scenarios");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k");
    Instance *instance = unit_star_new(k + 1, k + 1, error);
    if (!instance)
        return NULL;
    for (int i = 1; i <= k; i++) {
        instance->weights[i] = ldexp(1, -2 * i) / k;
        instance->scenario_names[i] = arena_format(instance->arena, "light %d", i);
        instance_add_demand(instance, i, i);
    }
    instance->scenario_names[0] = "heavy";
    instance->metric.costs[k + 1] = 1.5;
    instance_add_demand(instance, 0, k + 1);
    return instance;
}

const Family greedy_trap_family = {
    .name = "greedy-trap",
    .summary = "greedy-split loses a factor that grows with k, and IsoAlg does not",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
