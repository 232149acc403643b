/* What the readers of maps share: nodes known by number, and groups posed as adaptive TSP. */
#pragma once

#include "core/group_steiner.h"
#include "core/io/input/reading.h"

/* The default root: the first vertex of the first of the smallest groups. */
int first_of_smallest_group(const VertexGroup *groups, int group_count);

/* Names each vertex by its number in the file: `numbers[v]`, or v + 1 if that is null. */
void name_by_number(Instance *instance, const int *numbers);

/* For each of the `n` nodes its vertex, or NONE if no path of these edges joins it to the root. */
int *number_reached(Arena *arena, int n, const Edge *edges, int edge_count, int root, int *reached);

/* Makes `reading->instance`, still without a metric: one scenario that demands every vertex. */
bool pose_tour(Reading *reading, int n, int root);

/* Makes `reading->instance` by the group Steiner reduction, and says so. */
bool pose_groups(Reading *reading, const Metric *metric, int root, const VertexGroup *groups,
                 int group_count, const int *numbers);
