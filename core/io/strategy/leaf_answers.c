#include "core/io/strategy/leaf_answers.h"

#include "core/support/sort.h"

#include <stdlib.h>

/* A visit on the path being followed. */
typedef struct {
    int node;
    OutcomeList untried;
    double probability; /* of each of them */
    bool draws;         /* it is the first at its vertex */
} Step;

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Strategy *strategy;
    LeafAnswers *leaves;
    Step *path;
    const Outcome **drawn; /* per vertex: what the path saw there, or null */
} Walk;

/* Scenarios come class by class, so a class that has been here is the last. */
static void arrive(const Walk *walk, int node, int scenario, double probability) {
    LeafAnswers *leaf = &walk->leaves[node];
    const int *classes = walk->instance->classes;
    if (leaf->count == 0 || classes[leaf->answers[leaf->count - 1].scenario] != classes[scenario])
        APPEND(walk->arena, Answer, leaf->answers, leaf->count, ((Answer){scenario, 0}));
    leaf->answers[leaf->count - 1].probability += probability;
    leaf->probability += probability;
    int words = walk->instance->region_words;
    if (words > 0 && !leaf->regions)
        leaf->regions = COPY(walk->arena, Word, regions_of(walk->instance, scenario), words);
    for (int w = 0; w < words; w++)
        leaf->regions[w] &= regions_of(walk->instance, scenario)[w];
}

static Step step_at(const Walk *walk, int node, int scenario, double probability) {
    int vertex = walk->strategy->nodes[node].vertex;
    if (walk->drawn[vertex])
        return (Step){node, {walk->drawn[vertex], 1}, probability, false};
    OutcomeList possible = possible_outcomes(walk->instance, vertex, scenario);
    return (Step){node, possible, probability / possible.count, true};
}

static void follow(const Walk *walk, int scenario) {
    walk->path[0] = step_at(walk, 0, scenario, scenario_prior(walk->instance, scenario));
    for (int depth = 0; depth >= 0;) {
        Step *step = &walk->path[depth];
        int vertex = walk->strategy->nodes[step->node].vertex;
        if (step->untried.count-- == 0) {
            if (step->draws)
                walk->drawn[vertex] = NULL;
            depth--;
            continue;
        }
        walk->drawn[vertex] = step->untried.outcomes++;
        int child = strategy_child(walk->strategy, step->node, *walk->drawn[vertex]);
        if (walk->strategy->nodes[child].vertex == NONE)
            arrive(walk, child, scenario, step->probability);
        else
            walk->path[++depth] = step_at(walk, child, scenario, step->probability);
    }
}

static int compare_answers(const void *left, const void *right) {
    const Answer *a = left, *b = right;
    if (a->probability != b->probability)
        return a->probability > b->probability ? -1 : 1;
    return a->scenario - b->scenario;
}

LeafAnswers *find_leaf_answers(Arena *arena, const Instance *instance, const Strategy *strategy) {
    Walk walk = {arena,
                 instance,
                 strategy,
                 ALLOC(arena, LeafAnswers, strategy->node_count),
                 ALLOC(arena, Step, strategy->node_count),
                 ALLOC(arena, const Outcome *, instance->n)};
    Keyed *by_class = ALLOC(arena, Keyed, instance->m);
    for (int s = 0; s < instance->m; s++)
        by_class[s] = (Keyed){instance->classes[s], s};
    sort_keyed(by_class, instance->m);
    for (int i = 0; i < instance->m; i++)
        follow(&walk, by_class[i].item);
    for (LeafAnswers *leaf = walk.leaves; leaf < walk.leaves + strategy->node_count; leaf++)
        if (leaf->count > 1)
            qsort(leaf->answers, leaf->count, sizeof *leaf->answers, compare_answers);
    return walk.leaves;
}
