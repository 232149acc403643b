#include "generators/random/file_map.h"

#include "core/io/read.h"
#include "core/support/sort.h"

#include <string.h>

static const char *const two_way_names[] = {[TWO_WAY_EQUAL] = "equal",
                                            [TWO_WAY_MIN] = "min",
                                            [TWO_WAY_MEAN] = "mean",
                                            [TWO_WAY_MAX] = "max",
                                            NULL};
static const char *const decimal_names[] = {"evident", "point", "comma", NULL};

const Option map_root_parameter = {
    "root", 0, "NODE", "the place to start from, as the file numbers or names it; 0 keeps its own",
    .fallback = "0"};
const Option columns_parameter = {"columns", 0, "FROM:TO:LENGTH",
                                  "the columns of a list of roads, by heading or as @2",
                                  .fallback = ""};
const Option two_way_parameter = CHOICE_PARAMETER(
    "two-way", "equal", two_way_names, "the length of a road, from those of its two directions");
const Option decimal_parameter = CHOICE_PARAMETER("decimal", "evident", decimal_names,
                                                  "the decimal mark in a list of roads, for 1,234");

static const int *choose_places(const Instance *whole, int n, const Spec *spec, Arena *arena) {
    Random random = spec_random(spec, "metric");
    int *places = ALLOC(arena, int, whole->n);
    for (int v = 0; v < whole->n; v++)
        places[v] = v;
    places[0] = whole->root;
    places[whole->root] = 0;
    random_shuffle(&random, places + 1, whole->n - 1);
    sort_ints(places, n);
    return places;
}

static void free_instance(void *instance) {
    instance_free(*(Instance **)instance);
}

bool file_map_read(const Spec *spec, Arena *scratch, const Notices *notices, FileMap *map,
                   Error *error) {
    ReadOptions options = spec_reading(spec);
    options.is_map = true;
    options.root = strcmp(spec_value(spec, "root"), "0") != 0 ? spec_value(spec, "root") : NULL;
    options.columns = *spec_value(spec, "columns") ? spec_value(spec, "columns") : NULL;
    options.decimal = spec_integer(spec, "decimal") ? spec_value(spec, "decimal") : NULL;
    options.two_way = spec_integer(spec, "two-way");
    Instance **owned = ALLOC(scratch, Instance *, 1);
    arena_defer(scratch, free_instance, (void *)owned);
    const Instance *whole = *owned =
        read_instance(spec_value(spec, "file"), &options, notices, error);
    if (!whole)
        return false;
    int n = spec_integer(spec, "n") ? spec_integer(spec, "n") : whole->n;
    if (instance_is_star(whole))
        return error_set(error, "the file holds a table of tests, not distances; give a map, such "
                                "as a TSPLIB file");
    if (n > whole->n)
        return error_set(error, "the map has only %d cities; lower n, or leave it out to keep all",
                         whole->n);
    *map = (FileMap){whole, choose_places(whole, n, spec, scratch), n};
    return true;
}

static bool restrict_metric(const FileMap *map, Instance *instance, Error *error) {
    const Metric *whole = &map->whole->metric;
    int n = map->n;
    if (n == whole->n) {
        instance->metric = metric_copy(instance->arena, whole);
        return true;
    }
    Point *points = whole->points ? ALLOC(instance->arena, Point, n) : NULL;
    for (int v = 0; points && v < n; v++)
        points[v] = whole->points[map->places[v]];
    if (whole->type == METRIC_EUCLIDEAN)
        return metric_from_points(&instance->metric, instance->arena, n, points, error);
    double *distances = ALLOC(instance->arena, double, n *n);
    for (int u = 0; u < n; u++)
        for (int v = 0; v < n; v++)
            distances[u * n + v] = whole->distances[map->places[u] * whole->n + map->places[v]];
    /* A part of a metric is one, so the cubic check is spared. */
    instance->metric =
        (Metric){.type = METRIC_MATRIX, .n = n, .points = points, .distances = distances};
    return true;
}

bool file_map_lay_out(const FileMap *map, Instance *instance, Error *error) {
    for (int v = 0; v < map->n; v++) {
        const char *name = map->whole->vertex_names[map->places[v]];
        if (map->places[v] == map->whole->root)
            instance->root = v;
        if (name)
            instance->vertex_names[v] = arena_string(instance->arena, name);
    }
    return restrict_metric(map, instance, error);
}
