/* Far zones of customers, each with a herald near the depot whose demand foretells the zone's. */
#include "generators/random/distinct_demands.h"
#include "generators/random/random_family.h"

/* The depot is in the middle of the square. */
static const double HERALD_DISTANCE = 5, ZONE_DISTANCE = 42, ZONE_RADIUS = 8;

static const Option zones_problem_parameter =
    CHOICE_PARAMETER("problem", "adaptsp", problem_names, "the objective; not odt");
static const Option zones_parameter = INTEGER_PARAMETER("zones", "3", 1, 1000, "far zones");
static const Option active_parameter =
    NUMBER_PARAMETER("active", "0.4", 0, 1, "the chance that a zone has demand");
static const Option zone_density_parameter = NUMBER_PARAMETER(
    "density", "0.5", 0, 1, "the chance of demand at each further customer of such a zone");
static const Option noise_parameter =
    NUMBER_PARAMETER("noise", "0.05", 0, 1, "the chance that a herald is wrong");

/* Vertices 1 to `zones` are the heralds. The customers that follow go to the zones in turn. */
typedef struct {
    int n, zones;
    double active, density, noise;
    Random random;
} Region;

static Point point_from(Point origin, double angle, double length) {
    return (Point){origin.x + length * cos(angle), origin.y + length * sin(angle)};
}

static bool make_points(Instance *instance, const Spec *spec, int zones, Error *error) {
    Random random = spec_random(spec, "metric");
    Point *points = ALLOC(instance->arena, Point, instance->n);
    Point depot = points[0] = (Point){SQUARE_SIDE / 2.0, SQUARE_SIDE / 2.0};
    for (int v = 1; v < instance->n; v++) {
        double bearing = 2 * M_PI * ((v - 1) % zones) / zones;
        points[v] = point_from(depot, bearing, v <= zones ? HERALD_DISTANCE : ZONE_DISTANCE);
        if (v > zones) {
            double angle = random_between(&random, 0, 2 * M_PI);
            points[v] = point_from(points[v], angle, ZONE_RADIUS * sqrt(random_unit(&random)));
        }
    }
    return metric_from_points(&instance->metric, instance->arena, instance->n, points, error);
}

static bool happens(Region *region, double chance) {
    return random_unit(&region->random) < chance;
}

static void draw_day(void *model, int repeats, Word *demand) {
    (void)repeats;
    Region *region = model;
    int zones = region->zones;
    for (int herald = 1; herald <= zones; herald++) {
        bool is_active = happens(region, region->active);
        if (is_active != happens(region, region->noise))
            bits_add(demand, herald);
        if (!is_active)
            continue;
        int customers = (region->n - 1 - herald) / zones;
        int certain = 1 + random_below(&region->random, customers);
        for (int customer = 1; customer <= customers; customer++)
            if (customer == certain || happens(region, region->density))
                bits_add(demand, herald + customer * zones);
    }
}

static bool can_generate(const Spec *spec, const Region *region, Error *error) {
    if (spec_integer(spec, "problem") == PROBLEM_ODT)
        return error_set(error, "problem odt needs a star; use adaptsp, adaptrp or isolation");
    return region->n > 2 * region->zones ||
           error_set(error, "each zone needs a herald and a customer; raise n to %d or lower zones",
                     2 * region->zones + 1);
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    Region region = {.n = spec_integer(spec, "n"),
                     .zones = spec_integer(spec, "zones"),
                     .active = spec_number(spec, "active"),
                     .density = spec_number(spec, "density"),
                     .noise = spec_number(spec, "noise"),
                     .random = spec_random(spec, "outcomes")};
    Instance *instance = can_generate(spec, &region, error)
                             ? instance_new(region.n, spec_integer(spec, "m"), error)
                             : NULL;
    if (!instance || !make_points(instance, spec, region.zones, error) ||
        !draw_distinct_demands(instance, draw_day, &region,
                               "raise n, or bring active and density nearer to 1/2", scratch,
                               error)) {
        instance_free(instance);
        return NULL;
    }
    instance->problem = spec_integer(spec, "problem");
    draw_weights(instance, spec, scratch, notices);
    return instance;
}

const Family zones_family = {
    .name = "zones",
    .summary = "far zones of demand, foretold by the demand near the root",
    .parameters =
        (const Option *const[]){&n_parameter, &m_parameter, &zones_problem_parameter,
                                &zones_parameter, &active_parameter, &zone_density_parameter,
                                &noise_parameter, PRIOR_PARAMETERS, &seed_parameter, NULL},
    .generate = generate,
};
