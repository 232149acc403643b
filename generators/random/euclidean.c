/* Random scenarios on random points of a square. */
#include "generators/random/random_family.h"

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    spec_notify_unused(spec, "spread", "on points", notices);
    return random_member(spec, METRIC_EUCLIDEAN, random_points, scratch, notices, error);
}

const Family euclidean_family = {
    .name = "euclidean",
    .summary = "random scenarios on random points in a 100 x 100 square",
    .parameters = (const Option *const[]){&n_parameter, &m_parameter, &problem_parameter,
                                          RANDOM_FAMILY_PARAMETERS, NULL},
    .generate = generate,
};
