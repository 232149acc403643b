/* Random scenarios on the shortest paths of a random connected graph. */
#include "core/support/compare.h"
#include "generators/random/random_family.h"

static const Option degree_parameter =
    NUMBER_PARAMETER("degree", "4", 2, 100, "the mean number of edges at a vertex");

/* A random tree keeps it connected; the other edges join random pairs that are not yet joined. */
static bool make_graph(Instance *instance, const Spec *spec, Random *random, Error *error) {
    int n = instance->n;
    int edge_count = min_int((int)(n * spec_number(spec, "degree") / 2), n * (n - 1) / 2);
    Edge *edges = ALLOC(instance->arena, Edge, edge_count);
    random_tree_edges(spec, random, n, edges);

    ArenaMark mark = arena_mark(instance->arena);
    Word *joined = ALLOC(instance->arena, Word, bits_words(n * n));
    for (int e = 0; e < n - 1; e++)
        bits_add(joined, edges[e].from * n + edges[e].to);
    for (int e = n - 1; e < edge_count;) {
        int from = random_below(random, n), to = random_below(random, n);
        if (from < to && !bits_has(joined, from * n + to)) {
            bits_add(joined, from * n + to);
            edges[e++] = (Edge){from, to, random_length(spec, random)};
        }
    }
    arena_release(instance->arena, mark);
    return metric_from_edges(&instance->metric, instance->arena, n, edges, edge_count, error);
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    return random_member(spec, METRIC_GRAPH, make_graph, scratch, notices, error);
}

const Family graph_family = {
    .name = "graph",
    .summary = "random scenarios on the shortest paths of a random graph",
    .parameters = (const Option *const[]){&n_parameter, &m_parameter, &degree_parameter,
                                          &problem_parameter, RANDOM_FAMILY_PARAMETERS, NULL},
    .generate = generate,
};
