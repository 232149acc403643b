#include "solvers/steiner/stop_graph.h"

#include "core/support/intern.h"

/* Below this share of the longest edge, a unit gains nothing, and sums may not be exact. */
#define LEAST_UNIT 1e-8

enum { MOST_STOPS = 2000 }; /* off a tree */

static const RootedTree *tree_of(Arena *arena, const Instance *instance) {
    const Metric *metric = &instance->metric;
    Edge *edges = metric_is_tree(metric) ? metric->edges : NULL;
    if (instance_is_star(instance) && metric->costs[instance->root] == 0) {
        edges = ALLOC(arena, Edge, instance->n);
        for (int v = 0, count = 0; v < instance->n; v++)
            if (v != instance->root)
                edges[count++] = (Edge){instance->root, v, distance(instance, instance->root, v)};
    }
    if (!edges)
        return NULL;
    RootedTree tree = tree_from_edges(arena, instance, edges, instance->n - 1);
    return COPY(arena, RootedTree, &tree, 1);
}

static void add_tree_edges(Arena *arena, const TourGroups *groups, StopGraph *graph) {
    const RootedTree *tree = graph->tree;
    bool *leads_to_stop = ALLOC(arena, bool, tree->count);
    graph->edges = ALLOC(arena, Edge, tree->count);
    for (int node = tree->count - 1; node > 0; node--) {
        if (!leads_to_stop[node] && !bits_has(groups->stops, tree->vertex[node]))
            continue;
        leads_to_stop[tree->parent[node]] = true;
        graph->edges[graph->edge_count++] =
            (Edge){tree->vertex[tree->parent[node]], tree->vertex[node], tree->length[node]};
    }
}

static bool one_makes_other_needless(const TourGroups *groups, int u, int v) {
    return bits_is_subset(groups_met_at(groups, u), groups_met_at(groups, v), groups->words) ||
           bits_is_subset(groups_met_at(groups, v), groups_met_at(groups, u), groups->words);
}

static void add_pairs(Effort *effort, const TourGroups *groups, StopGraph *graph) {
    const Instance *instance = groups->instance;
    int words = instance->vertex_words, count = bits_count(groups->stops, words);
    if (count > MOST_STOPS)
        job_abandon(effort->job, STATUS_UNSUPPORTED, "a tour has too many stops to choose from");
    effort_spend(effort, (double)count * count * (20 + groups->words));
    graph->edges = ALLOC(effort->job->arena, Edge, count * (count + 1) / 2);
    FOR_EACH_BIT (v, groups->stops, words) {
        graph->edges[graph->edge_count++] =
            (Edge){instance->root, v, distance(instance, instance->root, v)};
        for (int u = bits_next(groups->stops, words, 0); u < v;
             u = bits_next(groups->stops, words, u + 1))
            if (!graph->is_minimal || !one_makes_other_needless(groups, u, v))
                graph->edges[graph->edge_count++] = (Edge){u, v, distance(instance, u, v)};
    }
}

static void find_alike(Arena *arena, const TourGroups *groups, StopGraph *graph) {
    int words = groups->instance->vertex_words;
    graph->alike = ALLOC(arena, Word, (size_t)(bits_count(groups->stops, words) + 1) * words);
    bits_add(graph->alike, groups->instance->root);
    InternTable kinds = {.arena = arena};
    FOR_EACH_BIT (v, groups->stops, words) {
        int kind = intern_bytes(&kinds, groups_met_at(groups, v), groups->words * sizeof(Word));
        bits_add(graph->alike + (size_t)(kind + 1) * words, v);
    }
    graph->alike_count = kinds.count + 1;
}

/* Euclid's algorithm, since `fmod` is exact. A tour uses each edge of a tree twice. */
static double common_unit(const StopGraph *graph) {
    double longest = 0, unit = 0;
    for (int e = 0; e < graph->edge_count; e++)
        longest = max_double(longest, graph->edges[e].length);
    for (int e = 0; e < graph->edge_count; e++) {
        for (double rest = graph->edges[e].length; rest > 0;) {
            double next = fmod(unit, rest);
            unit = rest;
            rest = next;
        }
        if (unit > 0 && unit < LEAST_UNIT * longest)
            return 0;
    }
    return graph->tree ? 2 * unit : unit;
}

StopGraph stop_graph_new(Effort *effort, const TourGroups *groups, bool for_minimal_tours) {
    Arena *arena = effort->job->arena;
    effort_spend(effort, 50.0 * groups->instance->n);
    StopGraph graph = {.tree = tree_of(arena, groups->instance)};
    graph.is_minimal = for_minimal_tours && !graph.tree;
    if (graph.tree)
        add_tree_edges(arena, groups, &graph);
    else
        add_pairs(effort, groups, &graph);
    if (graph.is_minimal)
        find_alike(arena, groups, &graph);
    graph.unit = common_unit(&graph);
    return graph;
}

double stop_graph_round_up(const StopGraph *graph, double bound) {
    return graph->unit > 0 ? graph->unit * ceil(bound / graph->unit) : bound;
}
