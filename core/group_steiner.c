#include "core/group_steiner.h"

#include "core/support/compare.h"

static double diameter(const Metric *metric) {
    double longest = 0;
    for (int u = 0; u < metric->n; u++)
        for (int v = 0; v < u; v++)
            longest = max_double(longest, metric_distance(metric, u, v));
    return longest;
}

/* The groups that ask for something new: neither holding the root, nor repeating an earlier one. */
static int select_groups(Arena *arena, int n, int root, const VertexGroup *groups, int group_count,
                         int *selected) {
    int words = bits_words(n), count = 0;
    InternTable seen = {.arena = arena};
    for (int g = 0; g < group_count; g++) {
        Word *members = ALLOC(arena, Word, words);
        for (int i = 0; i < groups[g].count; i++)
            bits_add(members, groups[g].vertices[i]);
        if (!bits_has(members, root) && intern_bytes(&seen, members, words * sizeof(Word)) == count)
            selected[count++] = g;
    }
    return count;
}

Instance *group_steiner_reduce(const Metric *metric, int root, const VertexGroup *groups,
                               int group_count, double least_scale, Error *error) {
    for (int g = 0; g < group_count; g++) {
        if (groups[g].count == 0) {
            error_write(error, "group %d is empty, so no tour can reach it; remove it", g + 1);
            return NULL;
        }
    }
    Arena *scratch = arena_new();
    int *selected = ALLOC(scratch, int, group_count);
    int count = select_groups(scratch, metric->n, root, groups, group_count, selected);
    Instance *instance = instance_new(metric->n, count + 1, error);
    if (instance) {
        double scale = max_double(max_double(2, least_scale), 2.0 * metric->n * diameter(metric));
        instance->problem = PROBLEM_ADAPTSP;
        instance->root = root;
        instance->metric = metric_copy(instance->arena, metric);
        instance->weights[0] = 1 - 1 / scale;
        instance->scenario_names[0] = "no demand";
        for (int s = 1; s <= count; s++) {
            const VertexGroup *group = &groups[selected[s - 1]];
            instance->weights[s] = 1 / (count * scale);
            if (group->name)
                instance->scenario_names[s] = arena_string(instance->arena, group->name);
            for (int i = 0; i < group->count; i++)
                instance_add_demand(instance, s, group->vertices[i]);
        }
    }
    arena_free(scratch);
    return instance;
}
