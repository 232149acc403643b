/* Aerial search for a target in one cell of a grid. Flying high is quick and sees much, but only
 * coarsely, and the climb is dear. */
#include "generators/family.h"

#include <stdlib.h>

/* At the limit there are 4,803 vertices, which is all that a graph may have. */
static const Option k_parameter = SIZE_PARAMETER("k", "4", 1, 49, "cells along a side");
static const Option low_parameter =
    NUMBER_PARAMETER("low", "4", 0, 1e15, "the length of a step between cells, flying low");
static const Option high_parameter =
    NUMBER_PARAMETER("high", "1", 0, 1e15, "the same, flying high");
static const Option climb_parameter =
    NUMBER_PARAMETER("climb", "10", 0, 1e15, "the length of the way up, or down");

typedef enum { LOW, HIGH } Height;

static int vertex_of(int k, Height height, int cell) {
    return 1 + (int)height * k * k + cell;
}

static bool make_metric(Instance *instance, const Spec *spec, int k, Error *error) {
    const double step[] = {[LOW] = spec_number(spec, "low"), [HIGH] = spec_number(spec, "high")};
    Edge *edges = ALLOC(instance->arena, Edge, 5 * k * k);
    int count = 0;
    edges[count++] = (Edge){instance->root, vertex_of(k, LOW, 0), 0};
    for (int cell = 0; cell < k * k; cell++) {
        edges[count++] =
            (Edge){vertex_of(k, LOW, cell), vertex_of(k, HIGH, cell), spec_number(spec, "climb")};
        for (Height height = LOW; height <= HIGH; height++) {
            int vertex = vertex_of(k, height, cell);
            if (cell % k < k - 1)
                edges[count++] = (Edge){vertex, vertex + 1, step[height]};
            if (cell / k < k - 1)
                edges[count++] = (Edge){vertex, vertex + k, step[height]};
        }
    }
    return metric_from_edges(&instance->metric, instance->arena, instance->n, edges, count, error);
}

/* A picture shows the high vertex of a cell above and to the right of the low one. */
static void name_and_place(Instance *instance, int k) {
    static const double LIFT = 0.35;
    Point *points = instance->metric.points = ALLOC(instance->arena, Point, instance->n);
    instance->vertex_names[instance->root] = "base";
    points[instance->root] = (Point){-LIFT, -LIFT};
    for (int cell = 0; cell < k * k; cell++) {
        int x = cell % k, y = cell / k;
        instance->scenario_names[cell] = arena_format(instance->arena, "cell %d-%d", x, y);
        for (Height height = LOW; height <= HIGH; height++) {
            int vertex = vertex_of(k, height, cell);
            instance->vertex_names[vertex] =
                arena_format(instance->arena, "%s %d-%d", height == LOW ? "low" : "high", x, y);
            double lift = height == HIGH ? LIFT : 0;
            points[vertex] = (Point){x + lift, y + lift};
        }
    }
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k"), cells = k * k;
    Instance *instance = instance_new(1 + 2 * cells, cells, error);
    if (!instance || !make_metric(instance, spec, k, error)) {
        instance_free(instance);
        return NULL;
    }
    name_and_place(instance, k);
    for (int target = 0; target < cells; target++) {
        instance_add_demand(instance, target, vertex_of(k, LOW, target));
        for (int cell = 0; cell < cells; cell++)
            if (abs(cell % k - target % k) <= 1 && abs(cell / k - target / k) <= 1)
                instance_add_demand(instance, target, vertex_of(k, HIGH, cell));
    }
    return instance;
}

const Family search_grid_family = {
    .name = "search-grid",
    .summary = "a target in a k x k grid, sought from two heights",
    .parameters = (const Option *const[]){&k_parameter, &low_parameter, &high_parameter,
                                          &climb_parameter, NULL},
    .generate = generate,
};
