/* Random scenarios on the metric of a file, such as a TSPLIB map. */
#include "core/io/read.h"
#include "core/support/sort.h"
#include "generators/random/random_family.h"

static const Option file_parameter =
    PATH_PARAMETER("file", NULL, "a TSPLIB map, or another file with distances");
static const Option cities_parameter = INTEGER_PARAMETER(
    "n", "0", 0, MAX_VERTICES, "cities to keep, the root and others at random; 0 keeps all");
static const Option root_parameter =
    INTEGER_PARAMETER("root", "0", 0, MAX_VERTICES,
                      "the city to start from, as the file numbers it; 0 keeps its own");

/* The root and n - 1 other cities, in the file's order. */
static int *choose_cities(const Instance *map, int n, const Spec *spec, Arena *arena) {
    Random random = spec_random(spec, "metric");
    int *cities = ALLOC(arena, int, map->n);
    for (int v = 0; v < map->n; v++)
        cities[v] = v;
    cities[0] = map->root;
    cities[map->root] = 0;
    random_shuffle(&random, cities + 1, map->n - 1);
    sort_ints(cities, n);
    return cities;
}

static Point *points_of(Arena *arena, const Instance *map, const int *cities, int count) {
    Point *points = ALLOC(arena, Point, count);
    for (int v = 0; v < count; v++)
        points[v] = map->metric.points[cities[v]];
    return points;
}

static bool restrict_metric(Instance *instance, const Instance *map, const int *cities,
                            Error *error) {
    int n = instance->n;
    if (n == map->n) {
        instance->metric = metric_copy(instance->arena, &map->metric);
        return true;
    }
    if (map->metric.type == METRIC_EUCLIDEAN)
        return metric_from_points(&instance->metric, instance->arena, n,
                                  points_of(instance->arena, map, cities, n), error);
    double *distances = ALLOC(instance->arena, double, n *n);
    for (int u = 0; u < n; u++)
        for (int v = 0; v < n; v++)
            distances[u * n + v] = distance(map, cities[u], cities[v]);
    if (!metric_from_matrix(&instance->metric, n, distances, error))
        return false;
    if (map->metric.points)
        instance->metric.points = points_of(instance->arena, map, cities, n);
    return true;
}

static bool check_map(const Instance *map, int n, Error *error) {
    if (instance_is_star(map))
        return error_set(error, "the file holds a table of tests, not distances; give a map, such "
                                "as a TSPLIB file");
    if (n > map->n)
        return error_set(error, "the map has only %d cities; lower n, or leave it out to keep all",
                         map->n);
    return true;
}

static Instance *member_on(const Instance *map, const Spec *spec, Arena *scratch,
                           const Notices *notices, Error *error) {
    int n = spec_integer(spec, "n") ? spec_integer(spec, "n") : map->n;
    if (!check_map(map, n, error))
        return NULL;
    const int *cities = choose_cities(map, n, spec, scratch);
    Instance *instance = random_member_new(spec, map->metric.type, n, error);
    if (!instance || !restrict_metric(instance, map, cities, error)) {
        instance_free(instance);
        return NULL;
    }
    for (int v = 0; v < n; v++) {
        if (cities[v] == map->root)
            instance->root = v;
        if (map->vertex_names[cities[v]])
            instance->vertex_names[v] = arena_string(instance->arena, map->vertex_names[cities[v]]);
    }
    random_member_draw_scenarios(instance, spec, scratch, notices);
    return instance;
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    spec_notify_unused(spec, "spread", "on a file's distances", notices);
    ReadOptions options = spec_reading(spec);
    options.root = spec_integer(spec, "root") ? spec_value(spec, "root") : NULL;
    Instance *map = read_instance(spec_value(spec, "file"), &options, notices, error);
    Instance *instance = map ? member_on(map, spec, scratch, notices, error) : NULL;
    instance_free(map);
    return instance;
}

const Family map_family = {
    .name = "map",
    .summary = "random scenarios on the cities of a TSPLIB file",
    .parameters =
        (const Option *const[]){&file_parameter, &cities_parameter, &m_parameter, &root_parameter,
                                &problem_parameter, RANDOM_FAMILY_PARAMETERS, NULL},
    .generate = generate,
};
