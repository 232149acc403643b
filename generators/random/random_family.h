/* What the random families share. Most differ only in their metric. */
#pragma once

#include "generators/family.h"

extern const Option n_parameter, m_parameter, problem_parameter, demand_parameter,
    density_parameter, outcomes_parameter, prior_parameter, exponent_parameter, decay_parameter,
    spread_parameter, classes_parameter, regions_parameter, overlap_parameter;

#define PRIOR_PARAMETERS &prior_parameter, &exponent_parameter, &decay_parameter
#define CLASS_PARAMETERS &classes_parameter, &regions_parameter, &overlap_parameter

/* A family that uses `random_member` lists these after n, m and problem. */
#define RANDOM_FAMILY_PARAMETERS                                                                   \
    &demand_parameter, &density_parameter, &outcomes_parameter, PRIOR_PARAMETERS,                  \
        &spread_parameter, CLASS_PARAMETERS, &seed_parameter

/* Gives the instance its metric, from the spec's stream for that. */
typedef bool (*MetricMaker)(Instance *instance, const Spec *spec, Random *random, Error *error);

/* Tests of random costs; and uniform points in a square. */
bool random_star(Instance *instance, const Spec *spec, Random *random, Error *error);
bool random_points(Instance *instance, const Spec *spec, Random *random, Error *error);

enum { SQUARE_SIDE = 100 };
Point random_point(Random *random);

/* A member of a random family, unfinished, or null. */
Instance *random_member(const Spec *spec, MetricType type, MetricMaker make_metric, Arena *scratch,
                        const Notices *notices, Error *error);

/* Its first and last steps, for a family that does more in between. The first refuses what cannot
 * be generated, before it allocates. */
Instance *random_member_new(const Spec *spec, MetricType type, int n, Error *error);
void random_member_draw_scenarios(Instance *instance, const Spec *spec, Arena *scratch,
                                  const Notices *notices);

/* By the spec's PRIOR_PARAMETERS. */
void draw_weights(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices);

/* By its CLASS_PARAMETERS, which must pass the check. */
bool check_classes(const Spec *spec, Error *error);
void draw_classes(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices);

/* A test's cost or an edge's length. */
double random_length(const Spec *spec, Random *random);

/* Fills n - 1 edges: each vertex hangs from a uniformly chosen earlier one. */
void random_tree_edges(const Spec *spec, Random *random, int n, Edge *edges);
