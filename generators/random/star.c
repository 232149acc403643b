/* Random decision tables: tests with random costs. */
#include "generators/random/random_family.h"

static const Option star_problem_parameter =
    CHOICE_PARAMETER("problem", "odt", problem_names, "the objective");
static const Option uncertain_parameter = NUMBER_PARAMETER(
    "uncertain", "0", 0, 1, "for odt: the chance that a cell may show any of the outcomes");

static void draw_uncertain_cells(Instance *instance, const Spec *spec, Arena *scratch) {
    double chance = spec_number(spec, "uncertain");
    if (chance == 0)
        return;
    int count = spec_integer(spec, "outcomes");
    Outcome *every_outcome = ALLOC(scratch, Outcome, count);
    for (int o = 0; o < count; o++)
        every_outcome[o] = (Outcome)o;
    Random random = spec_random(spec, "uncertain");
    for (int v = 1; v < instance->n; v++)
        for (int s = 0; s < instance->m; s++)
            if (random_unit(&random) < chance)
                instance_set_outcomes(instance, s, v, every_outcome, count);
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    Instance *instance = random_member(spec, METRIC_STAR, random_star, scratch, notices, error);
    if (instance)
        draw_uncertain_cells(instance, spec, scratch);
    return instance;
}

const Family star_family = {
    .name = "star",
    .summary = "random tests with random costs",
    .parameters = (const Option *const[]){&n_parameter, &m_parameter, &star_problem_parameter,
                                          &uncertain_parameter, RANDOM_FAMILY_PARAMETERS, NULL},
    .generate = generate,
};
