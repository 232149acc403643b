/* Tests k + 1 and k + 2 together settle half the mass. But at every step the next of tests 1..k
 * splits the mass just as evenly, so a rule that breaks ties by the lowest test takes them all. */
#include "core/support/compare.h"
#include "generators/family.h"
#include "generators/unit_star.h"

/* At the limit the least weight is 5e-299. */
static const Option k_parameter = SIZE_PARAMETER("k", "8", 1, 990, "pairs of scenarios");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k");
    Instance *instance = unit_star_new(k + 2, 2 * k + 1, error);
    if (!instance)
        return NULL;
    for (int side = 0; side < 2; side++) {
        for (int i = 1; i <= k; i++) {
            int scenario = side * k + i - 1;
            instance->weights[scenario] = ldexp(1, -min_int(i + 2, k + 1));
            instance_add_demand(instance, scenario, i);
            instance_add_demand(instance, scenario, k + 1 + side);
        }
    }
    instance->weights[2 * k] = 0.5;
    return instance;
}

const Family syn_k_family = {
    .name = "syn-k",
    .summary = "unit costs on which greedy-split loses a growing factor, through its ties",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
