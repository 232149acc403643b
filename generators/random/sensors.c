/* A target in the square or on a map, and sensors that each tell whether it is near. */
#include "generators/random/distinct_demands.h"
#include "generators/random/file_map.h"
#include "generators/random/random_family.h"

#define SHARE_OF_MEAN_DISTANCE 0.4 /* about what 20 is in the square */

static const Option sensors_parameter =
    SIZE_PARAMETER("n", "12", 0, MAX_VERTICES,
                   "sensors, with the root; on a map all its places, which 0 says too");
static const Option radius_parameter =
    NUMBER_PARAMETER("radius", "20", 0, MAX_LENGTH,
                     "how far a sensor sees; on a map, by default, 0.4 of the mean distance");
static const Option file_parameter =
    PATH_PARAMETER("file", "", "a map or a network of roads, in place of the square");

typedef struct {
    const Metric *sensors;
    const FileMap *map; /* or null */
    double radius;
    Random random;
} Field;

static void draw_target(void *model, int repeats, Word *seen_by) {
    (void)repeats;
    Field *field = model;
    Point target = random_point(&field->random);
    for (int v = 0; v < field->sensors->n; v++) {
        Point sensor = field->sensors->points[v];
        double dx = sensor.x - target.x, dy = sensor.y - target.y;
        if (dx * dx + dy * dy <= field->radius * field->radius)
            bits_add(seen_by, v);
    }
}

static void draw_target_on_map(void *model, int repeats, Word *seen_by) {
    (void)repeats;
    Field *field = model;
    int target = random_below(&field->random, field->map->whole->n);
    for (int v = 0; v < field->map->n; v++)
        if (distance(field->map->whole, target, field->map->places[v]) <= field->radius)
            bits_add(seen_by, v);
}

static bool find_radius(Field *field, const Notices *notices, Error *error) {
    const Instance *whole = field->map->whole;
    if (isnan(field->radius)) {
        if (whole->n > MAX_MATRIX_VERTICES)
            return error_set(error, "radius has no default on over %d places; add radius=LENGTH",
                             MAX_MATRIX_VERTICES);
        double total = 0, pairs = whole->n * (whole->n - 1) / 2.0;
        for (int u = 0; u < whole->n; u++)
            for (int v = 0; v < u; v++)
                total += distance(whole, u, v);
        field->radius = total > 0 ? SHARE_OF_MEAN_DISTANCE * total / pairs : 0;
        notify(notices, "sensors: each sees as far as %.6g, which is %g of the mean distance",
               field->radius, SHARE_OF_MEAN_DISTANCE);
    }
    field->radius = metric_cap_limit(&whole->metric, whole->root, field->radius);
    return true;
}

static bool fill(Instance *instance, const FileMap *map, const Spec *spec, Arena *scratch,
                 const Notices *notices, Error *error) {
    Random random = spec_random(spec, "metric");
    Field field = {&instance->metric, map, spec_number(spec, "radius"),
                   spec_random(spec, "outcomes")};
    bool placed =
        map ? file_map_lay_out(map, instance, error) && find_radius(&field, notices, error)
            : random_points(instance, spec, &random, error);
    if (!placed ||
        !draw_distinct_demands(instance, map ? draw_target_on_map : draw_target, &field,
                               map && map->n == map->whole->n ? "change radius"
                                                              : "raise n or change radius",
                               scratch, error))
        return false;
    draw_weights(instance, spec, scratch, notices);
    draw_classes(instance, spec, scratch, notices);
    return true;
}

static bool check_square(const Spec *spec, const Notices *notices, Error *error) {
    for (const Option *const *each =
             (const Option *const[]){&map_root_parameter, ROAD_PARAMETERS, NULL};
         *each; each++)
        spec_notify_unused(spec, (*each)->name, "without a file", notices);
    long long n = spec_integer(spec, "n"), regions = n * n - n + 2;
    if (n == 0)
        return error_set(error, "n=0 keeps all the places of a map; add file=FILE, or raise n");
    return spec_integer(spec, "m") <= regions ||
           error_set(error, "%lld circles make at most %lld regions; lower m or raise n", n,
                     regions);
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    FileMap map = {.n = spec_integer(spec, "n")};
    if (!check_classes(spec, error) ||
        !(*spec_value(spec, "file") ? file_map_read(spec, scratch, notices, &map, error)
                                    : check_square(spec, notices, error)))
        return NULL;
    Instance *instance = instance_new(map.n, spec_integer(spec, "m"), error);
    if (instance && fill(instance, map.whole ? &map : NULL, spec, scratch, notices, error))
        return instance;
    instance_free(instance);
    return NULL;
}

const Family sensors_family = {
    .name = "sensors",
    .summary =
        "a target in a 100 x 100 square or on a map, and sensors that see it when it is near",
    .parameters =
        (const Option *const[]){&sensors_parameter, &m_parameter, &radius_parameter,
                                PRIOR_PARAMETERS, CLASS_PARAMETERS, &seed_parameter,
                                &file_parameter, &map_root_parameter, ROAD_PARAMETERS, NULL},
    .defaults_on_file = (const char *const[]){"n", "0", "radius", "", NULL},
    .generate = generate,
};
