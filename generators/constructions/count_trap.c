/* One heavy scenario with a test of its own, and k light couples. A couple's test separates more
 * pairs of scenarios than any other, so a rule that ignores the prior works through the couples. */
#include "generators/family.h"
#include "generators/unit_star.h"

static const Option k_parameter = SIZE_PARAMETER("k", "12", 1, 10000, "couples of light scenarios");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k");
    Instance *instance = unit_star_new(2 * k + 1, 2 * k + 1, error);
    if (!instance)
        return NULL;
    /* The heavy test comes first, so that no tie is broken against it. */
    instance->scenario_names[0] = "heavy";
    instance_add_demand(instance, 0, 1);
    for (int i = 1; i <= k; i++) {
        int first = 2 * i - 1, second = 2 * i, couple_test = 1 + i, first_test = 1 + k + i;
        instance->weights[first] = instance->weights[second] = 0.5 / k / k / k;
        instance->scenario_names[first] = arena_format(instance->arena, "light %da", i);
        instance->scenario_names[second] = arena_format(instance->arena, "light %db", i);
        instance_add_demand(instance, first, couple_test);
        instance_add_demand(instance, second, couple_test);
        instance_add_demand(instance, first, first_test);
    }
    return instance;
}

const Family count_trap_family = {
    .name = "count-trap",
    .summary = "unit costs on which greedy-count loses a factor near k",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
