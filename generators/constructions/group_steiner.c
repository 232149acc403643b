/* Group Steiner tours on the complete tree of Halperin et al., reduced to adaptive TSP. Vertices
 * are numbered level by level, so the children of v start at v * arity + 1 and leaves come last. */
#include "core/group_steiner.h"
#include "core/support/hash.h"
#include "core/support/key_table.h"
#include "generators/family.h"

#include <gsl/gsl_sf_gamma.h>

typedef enum { DRAW_DESCENT, DRAW_UNIFORM } Draw;
static const char *const draw_names[] = {"descent", "uniform", NULL};

static const Option height_parameter =
    SIZE_PARAMETER("height", "3", 1, 11, "levels below the root; level h has edges of length 2^-h");
static const Option arity_parameter =
    SIZE_PARAMETER("arity", "3", 2, MAX_MATRIX_VERTICES - 1, "children of each inner vertex");
/* More groups could call for ones that a descent almost never gives. */
static const Option groups_parameter =
    SIZE_PARAMETER("groups", "8", 1, 10000, "distinct groups of leaves; m is one more");
static const Option draw_parameter =
    CHOICE_PARAMETER("draw", "descent", draw_names,
                     "a group enters each child with chance 1/2, or is any `size` leaves");
static const Option size_parameter =
    INTEGER_PARAMETER("size", "3", 1, MAX_MATRIX_VERTICES, "for draw=uniform: leaves in a group");
static const Option scale_parameter = NUMBER_PARAMETER(
    "scale", "2", 2, 1e100, "the least L of the reduction; the groups share probability 1/L");

typedef struct {
    int arity, n, leaves;
    Draw draw;
    int size;
    Random random;
    int *members; /* of the group being drawn, with room for n */
} GroupTree;

static bool measure_tree(GroupTree *tree, int height, Error *error) {
    tree->n = tree->leaves = 1;
    for (int level = 1; level <= height; level++) {
        tree->leaves *= tree->arity;
        tree->n += tree->leaves;
        if (tree->n > MAX_MATRIX_VERTICES)
            return error_set(error,
                             "the tree is past the limit of %d vertices; lower height to %d, or "
                             "lower arity",
                             MAX_MATRIX_VERTICES, level - 1);
    }
    return true;
}

static bool check_group_count(const GroupTree *tree, int count, Error *error) {
    if (tree->draw == DRAW_UNIFORM && tree->size > tree->leaves)
        return error_set(error, "the tree has only %d leaves; lower size to %d", tree->leaves,
                         tree->leaves);
    double most = tree->draw == DRAW_UNIFORM ? round(exp(gsl_sf_lnchoose(tree->leaves, tree->size)))
                                             : ldexp(1, tree->leaves) - 1;
    if (count > most)
        return error_set(error,
                         "%d leaves have too few distinct groups; lower groups to %.0f, or raise "
                         "height or arity",
                         tree->leaves, most);
    return true;
}

static bool make_metric(const GroupTree *tree, Arena *arena, Metric *metric, Error *error) {
    Edge *edges = ALLOC(arena, Edge, tree->n - 1); /* edge v - 1 leads down to v */
    for (int v = 1; v < tree->n; v++) {
        int parent = (v - 1) / tree->arity;
        edges[v - 1] = (Edge){parent, v, (parent ? edges[parent - 1].length : 1) / 2};
    }
    return metric_from_edges(metric, arena, tree->n, edges, tree->n - 1, error);
}

/* Breadth first, so the queue ends with the leaves that were reached. */
static VertexGroup draw_by_descent(GroupTree *tree) {
    int *queue = tree->members, head = 0, tail = 1;
    for (queue[0] = 0; head < tail && queue[head] < tree->n - tree->leaves; head++)
        for (int child = 1; child <= tree->arity; child++)
            if (random_below(&tree->random, 2))
                queue[tail++] = queue[head] * tree->arity + child;
    return (VertexGroup){.vertices = queue + head, .count = tail - head};
}

static VertexGroup draw_uniformly(GroupTree *tree) {
    for (int i = 0; i < tree->leaves; i++)
        tree->members[i] = tree->n - tree->leaves + i;
    random_shuffle(&tree->random, tree->members, tree->leaves);
    return (VertexGroup){.vertices = tree->members, .count = tree->size};
}

static VertexGroup *draw_groups(GroupTree *tree, int count, Arena *arena) {
    VertexGroup *groups = ALLOC(arena, VertexGroup, count);
    KeyTable seen = key_table_for(arena, count);
    tree->members = ALLOC(arena, int, tree->n);
    for (int g = 0; g < count;) {
        VertexGroup group =
            tree->draw == DRAW_UNIFORM ? draw_uniformly(tree) : draw_by_descent(tree);
        uint64_t fingerprint = 0;
        for (int i = 0; i < group.count; i++)
            fingerprint += hash_mix(group.vertices[i]);
        if (group.count > 0 && key_table_add(arena, &seen, fingerprint, 0)) {
            group.vertices = COPY(arena, int, group.vertices, group.count);
            group.name = arena_format(arena, "group %d", g + 1);
            groups[g++] = group;
        }
    }
    return groups;
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    int count = spec_integer(spec, "groups");
    GroupTree tree = {.arity = spec_integer(spec, "arity"),
                      .draw = spec_integer(spec, "draw"),
                      .size = spec_integer(spec, "size"),
                      .random = spec_random(spec, "groups")};
    if (tree.draw != DRAW_UNIFORM)
        spec_notify_unused(spec, "size", "without draw=uniform", notices);
    Metric metric;
    if (!measure_tree(&tree, spec_integer(spec, "height"), error) ||
        !check_group_count(&tree, count, error) || !make_metric(&tree, scratch, &metric, error))
        return NULL;
    return group_steiner_reduce(&metric, 0, draw_groups(&tree, count, scratch), count,
                                spec_number(spec, "scale"), error);
}

const Family group_steiner_family = {
    .name = "group-steiner",
    .summary = "the paper's hard instances: group Steiner tours on a complete tree, as adaptsp",
    .citation = "the tree of Halperin, Kortsarz, Krauthgamer, Srinivasan and Wang (recalled)",
    .parameters = (const Option *const[]){&height_parameter, &arity_parameter, &groups_parameter,
                                          &draw_parameter, &size_parameter, &scale_parameter,
                                          &seed_parameter, NULL},
    .generate = generate,
};
