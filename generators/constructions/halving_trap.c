/* Partition covers a scenario only where it is on the smaller side, and the heavy one is there only
 * on dear tests. Each of those just halves the scenarios, at twice the cost of the whole optimum.
 */
#include "generators/family.h"
#include "generators/unit_star.h"

static const Option k_parameter = SIZE_PARAMETER("k", "4", 1, 16, "bits, for 2^k scenarios");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k"), m = 1 << k;
    Instance *instance = unit_star_new(2 * k, m, error);
    if (!instance)
        return NULL;
    for (int bit = 1; bit <= k; bit++) {
        int set = bit, clear = k + bit;
        instance->vertex_names[set] = arena_format(instance->arena, "bit %d is set", bit);
        instance->vertex_names[clear] = arena_format(instance->arena, "bit %d is clear", bit);
        instance->metric.costs[set] = bit < k ? 1 : 1002 * k;
        instance->metric.costs[clear] = 2 * (1000 * k + bit);
        for (int s = 0; s < m; s++)
            instance_add_demand(instance, s, s >> (bit - 1) & 1 ? set : clear);
    }
    instance->scenario_names[0] = "heavy";
    for (int s = 1; s < m; s++)
        instance->weights[s] = 1e-4 / (k * k) / m;
    return instance;
}

const Family halving_trap_family = {
    .name = "halving-trap",
    .summary = "isoalg-exact loses a factor of nearly 2 log2 m, the most that it can",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
