/* A target in the square, and sensors that each tell whether it is near. */
#include "generators/random/distinct_demands.h"
#include "generators/random/random_family.h"

static const Option radius_parameter =
    NUMBER_PARAMETER("radius", "20", 0, 2 * SQUARE_SIDE, "how far a sensor sees");

typedef struct {
    const Metric *sensors;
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

static bool fill(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices,
                 Error *error) {
    Random random = spec_random(spec, "metric");
    Field field = {&instance->metric, spec_number(spec, "radius"), spec_random(spec, "outcomes")};
    if (!random_points(instance, spec, &random, error) ||
        !draw_distinct_demands(instance, draw_target, &field, "raise n or change radius", scratch,
                               error))
        return false;
    draw_weights(instance, spec, scratch, notices);
    draw_classes(instance, spec, scratch, notices);
    return true;
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    long long n = spec_integer(spec, "n"), m = spec_integer(spec, "m"), regions = n * n - n + 2;
    if (m > regions) {
        error_write(error, "%lld circles make at most %lld regions; lower m or raise n", n,
                    regions);
        return NULL;
    }
    Instance *instance = check_classes(spec, error) ? instance_new(n, m, error) : NULL;
    if (instance && fill(instance, spec, scratch, notices, error))
        return instance;
    instance_free(instance);
    return NULL;
}

const Family sensors_family = {
    .name = "sensors",
    .summary = "a target in a 100 x 100 square, and random sensors that see it when it is near",
    .parameters =
        (const Option *const[]){&n_parameter, &m_parameter, &radius_parameter, PRIOR_PARAMETERS,
                                CLASS_PARAMETERS, &seed_parameter, NULL},
    .generate = generate,
};
