/* Random scenarios on a random recursive tree. */
#include "generators/random/random_family.h"

static bool make_tree(Instance *instance, const Spec *spec, Random *random, Error *error) {
    int n = instance->n;
    Edge *edges = ALLOC(instance->arena, Edge, n - 1);
    random_tree_edges(spec, random, n, edges);
    return metric_from_edges(&instance->metric, instance->arena, n, edges, n - 1, error);
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    return random_member(spec, METRIC_GRAPH, make_tree, scratch, notices, error);
}

const Family tree_family = {
    .name = "tree",
    .summary = "random scenarios on a random tree",
    .parameters = (const Option *const[]){&n_parameter, &m_parameter, &problem_parameter,
                                          RANDOM_FAMILY_PARAMETERS, NULL},
    .generate = generate,
};
