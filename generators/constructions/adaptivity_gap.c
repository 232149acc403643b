/* A scenario is a door, and whether that door is open. A few tests spell the door's number in
 * binary, but only the door's own test tells the rest, so a fixed order must try door after door.
 */
#include "generators/family.h"
#include "generators/unit_star.h"

static const Option k_parameter = SIZE_PARAMETER("k", "16", 1, 10000, "doors");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k"), bits = bits_to_number(k);
    Instance *instance = unit_star_new(bits + k, 2 * k, error);
    if (!instance)
        return NULL;
    Arena *arena = instance->arena;
    for (int bit = 0; bit < bits; bit++) {
        instance->vertex_names[1 + bit] = arena_format(arena, "bit %d", bit);
        for (int s = 0; s < instance->m; s++)
            if (s / 2 >> bit & 1)
                instance_add_demand(instance, s, 1 + bit);
    }
    for (int door = 0; door < k; door++) {
        instance->vertex_names[1 + bits + door] = arena_format(arena, "door %d", door);
        instance->scenario_names[2 * door] = arena_format(arena, "door %d shut", door);
        instance->scenario_names[2 * door + 1] = arena_format(arena, "door %d open", door);
        instance_add_demand(instance, 2 * door + 1, 1 + bits + door);
    }
    return instance;
}

const Family adaptivity_gap_family = {
    .name = "adaptivity-gap",
    .summary = "every fixed order of tests loses a factor near k / (2 log2 k)",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
