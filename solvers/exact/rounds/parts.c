#include "solvers/exact/rounds/parts.h"

#include "solvers/bounds/huffman.h"

Parts parts_new(Job *job) {
    const Instance *instance = job->instance;
    Arena *arena = job->arena;
    Keyed *by_price = ALLOC(arena, Keyed, instance->n);
    for (int v = 0; v < instance->n; v++)
        by_price[v] = (Keyed){question_step_price(instance, 0, instance->root, v), v};
    sort_keyed(by_price, instance->n);
    return (Parts){.job = job,
                   .sets = {.arena = arena_child(arena)},
                   .splitter = splitter_new(arena, instance),
                   .split = split_new(arena, instance->m),
                   .by_price = by_price,
                   .scratch = ALLOC(arena, double, 3 * instance->m)};
}

static double mass_of(const Instance *instance, Set set) {
    double mass = 0;
    for (int i = 0; i < set.count; i++)
        mass += instance->weights[set.scenarios[i]];
    return mass;
}

/* The cost of the d cheapest tests is convex in d, so Huffman's mean depth may stand for each d. */
static double least_tests(const Parts *parts, const Part *part) {
    const Instance *instance = parts->job->instance;
    double depth = 1, price = 0;
    if (question_has_traits(instance, TRAIT_PARTITION))
        depth = huffman_over_classes(question_classes(instance), instance->weights,
                                     part->set.scenarios, part->set.count, instance->outcome_limit,
                                     question_class_count(instance), parts->scratch) /
                part->mass;
    for (int i = 0; i < instance->n && depth > 0; i++) {
        if (bits_has(part->splitters, parts->by_price[i].item)) {
            price += min_double(depth, 1) * parts->by_price[i].key;
            depth--;
        }
    }
    return part->rate * price;
}

Part *part_of(Parts *parts, Set set) {
    size_t bytes = set.count * sizeof *set.scenarios;
    int number = interned_bytes(&parts->sets, set.scenarios, bytes);
    if (number != NONE)
        return parts->by_number[number];

    const Instance *instance = parts->job->instance;
    Arena *arena = parts->sets.arena;
    job_checkpoint(parts->job);
    Part *part = ALLOC(arena, Part, 1);
    part->set = (Set){COPY(arena, int, set.scenarios, set.count), set.count};
    part->mass = mass_of(instance, set);
    part->rate = question_minimises_worst(instance) ? 1 : part->mass;
    part->splitters = ALLOC(arena, Word, instance->vertex_words);
    for (int v = 0; v < instance->n; v++)
        if (question_can_split(instance, set.scenarios, set.count, v))
            bits_add(part->splitters, v);
    part->most_visits = min_int(set.count - 1, bits_count(part->splitters, instance->vertex_words));
    part->least_tests = question_ignores_position(instance) ? least_tests(parts, part) : 0;
    part->number = number = parts->sets.count;
    APPEND(arena, Part *, parts->by_number, number, part);
    intern_bytes(&parts->sets, part->set.scenarios, bytes);
    return part;
}

const Division *part_divide(Parts *parts, Part *part, int vertex) {
    const Instance *instance = parts->job->instance;
    Arena *arena = parts->sets.arena;
    if (!part->divisions)
        part->divisions = ALLOC(arena, const Division *, instance->n);
    if (part->divisions[vertex])
        return part->divisions[vertex];

    split_set(&parts->splitter, part->set, vertex, &parts->split);
    Division *division = arena_alloc(arena, 1, sizeof *division + parts->split.count * sizeof(int));
    for (int p = 0; p < parts->split.count; p++) {
        Set set = split_part(&parts->split, p);
        double mass = mass_of(instance, set);
        division->information += mass * log(part->mass / mass);
        if (!question_is_decided(instance, set.scenarios, set.count))
            division->parts[division->count++] = part_of(parts, set)->number;
        else if (question_minimises_worst(instance))
            division->decided_rate = 1;
        else
            division->decided_rate += mass;
    }
    return part->divisions[vertex] = division;
}

double part_bound(const Parts *parts, const Part *part, int position) {
    const Instance *instance = parts->job->instance;
    if (question_ignores_position(instance))
        return part->least_tests;
    double detour = INFINITY;
    FOR_EACH_BIT (v, part->splitters, instance->vertex_words)
        detour = min_double(detour, distance(instance, position, v) +
                                        distance(instance, instance->root, v));
    return part->rate * detour;
}
