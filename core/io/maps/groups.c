#include "core/io/maps/groups.h"

int first_of_smallest_group(const VertexGroup *groups, int group_count) {
    const VertexGroup *smallest = groups;
    for (int g = 1; g < group_count; g++)
        if (groups[g].count < smallest->count)
            smallest = &groups[g];
    return smallest->vertices[0];
}

void name_by_number(Instance *instance, const int *numbers) {
    for (int v = 0; v < instance->n; v++)
        instance->vertex_names[v] =
            arena_format(instance->arena, "%d", numbers ? numbers[v] : v + 1);
}

static int component_of(int *leader, int node) {
    while (leader[node] != node)
        node = leader[node] = leader[leader[node]];
    return node;
}

int *number_reached(Arena *arena, int n, const Edge *edges, int edge_count, int root,
                    int *reached) {
    int *leader = ALLOC(arena, int, n), *vertex_of = ALLOC(arena, int, n);
    for (int node = 0; node < n; node++)
        leader[node] = node;
    for (int e = 0; e < edge_count; e++) {
        int joined = component_of(leader, edges[e].to);
        leader[component_of(leader, edges[e].from)] = joined;
    }
    *reached = 0;
    for (int node = 0; node < n; node++)
        vertex_of[node] =
            component_of(leader, node) == component_of(leader, root) ? (*reached)++ : NONE;
    return vertex_of;
}

bool pose_tour(Reading *reading, int n, int root) {
    if (!reading_new_instance(reading, n, 1))
        return false;
    Instance *instance = reading->instance;
    instance->question.problem = PROBLEM_ADAPTSP;
    instance->root = root;
    instance->scenario_names[0] = "every city";
    for (int v = 0; v < n; v++)
        instance_add_demand(instance, 0, v);
    return true;
}

bool pose_groups(Reading *reading, const Metric *metric, int root, const VertexGroup *groups,
                 int group_count, const int *numbers) {
    Instance *instance = group_steiner_reduce(metric, root, groups, group_count, 0, reading->error);
    if (!instance)
        return reading_locate(reading, 0);
    reading->instance = instance;
    name_by_number(instance, numbers);
    notify(reading->notices,
           "%s: read %d groups on %d nodes as adaptive TSP, by the group Steiner "
           "reduction, from node %s%s",
           reading->path, group_count, instance->n, instance->vertex_names[root],
           reading->options->root ? "" : " (--root chooses another)");
    return true;
}
