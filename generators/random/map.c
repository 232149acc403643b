/* Random scenarios on the metric of a file, such as a TSPLIB map or a network of roads. */
#include "generators/random/file_map.h"
#include "generators/random/random_family.h"

static const Option file_parameter = PATH_PARAMETER(
    "file", NULL, "a TSPLIB map, a network of roads, or another file with distances");
static const Option cities_parameter = INTEGER_PARAMETER(
    "n", "0", 0, MAX_VERTICES, "cities to keep, the root and others at random; 0 keeps all");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    spec_notify_unused(spec, "spread", "on a file's distances", notices);
    FileMap map;
    if (!file_map_read(spec, scratch, notices, &map, error))
        return NULL;
    Instance *instance = random_member_new(spec, map.whole->metric.type, map.n, error);
    if (!instance || !file_map_lay_out(&map, instance, error)) {
        instance_free(instance);
        return NULL;
    }
    random_member_draw_scenarios(instance, spec, scratch, notices);
    return instance;
}

const Family map_family = {
    .name = "map",
    .summary = "random scenarios on the cities of a TSPLIB file, or on a network of roads",
    .parameters = (const Option *const[]){&file_parameter, &cities_parameter, &m_parameter,
                                          &map_root_parameter, &problem_parameter,
                                          RANDOM_FAMILY_PARAMETERS, ROAD_PARAMETERS, NULL},
    .generate = generate,
};
