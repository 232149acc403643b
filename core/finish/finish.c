#include "core/finish/finish.h"

#include "core/finish/classes.h"
#include "core/finish/merge.h"
#include "core/finish/regions.h"
#include "core/finish/validate.h"
#include "core/question.h"
#include "core/support/vectorise.h"

#include <float.h>

/* A stand-in's share of the least weight: lost in rounding, unless lengths differ by 1e180. */
#define STAND_IN_SHARE 1e-200

/* Weights that already sum to 1 stay as they are, so that saving and loading changes no bit. */
static void normalise(double *weights, int m) {
    long double total = 0;
    for (int s = 0; s < m; s++)
        total += weights[s];
    if (fabsl(total - 1) <= 1e-14L)
        return;
    for (int s = 0; s < m; s++)
        weights[s] = (double)(weights[s] / total);
}

VECTORISED static void find_outcome_limits(Instance *instance) {
    instance->outcome_limit = 0;
    for (int v = 0; v < instance->n; v++) {
        const Outcome *row = outcomes_at(instance, v);
        Outcome largest = 0;
        for (int s = 0; s < instance->m; s++)
            largest = row[s] > largest ? row[s] : largest;
        for (int s = 0; instance->cell_lists && s < instance->m; s++) {
            OutcomeList list = possible_outcomes(instance, v, s);
            largest = (Outcome)max_int(largest, list.outcomes[list.count - 1]);
        }
        instance->outcome_limits[v] = largest + 1;
        instance->outcome_limit = max_int(instance->outcome_limit, largest + 1);
    }
}

static void forget_unused_lists(Instance *instance) {
    for (size_t cell = 0; instance->cell_lists && cell < (size_t)instance->n * instance->m; cell++)
        if (instance->cell_lists[cell])
            return;
    instance->cell_lists = NULL;
}

static void derive_question(Instance *instance) {
    number_classes(instance);
    instance->question.stop = stopping_rule_for(instance);
    instance->question.uncertain = instance->cell_lists != NULL;
}

static void give_stand_in_weights(Instance *instance) {
    double least = 1;
    for (int s = 0; s < instance->m; s++)
        if (instance->weights[s] > 0)
            least = min_double(least, instance->weights[s]);
    for (int s = 0; s < instance->m; s++) {
        if (instance->weights[s] > 0)
            continue;
        if (!instance->weightless)
            instance->weightless = ALLOC(instance->arena, bool, instance->m);
        instance->weightless[s] = true;
        instance->weights[s] = max_double(least * STAND_IN_SHARE, DBL_MIN);
        instance->stand_in_mass += instance->weights[s];
    }
}

static void take_back_stand_in_weights(Instance *instance) {
    for (int s = 0; s < instance->m; s++)
        instance->weights[s] = scenario_prior(instance, s);
    instance->weightless = NULL;
    instance->stand_in_mass = 0;
}

bool instance_finish(Instance *instance, const Notices *notices, Error *error) {
    if (instance->dropped && question_watches_worst(instance))
        return error_set(error, "its scenarios of weight 0 were dropped, and would now count; load "
                                "it with the objective and the cap");
    take_back_stand_in_weights(instance);
    if (!validate_root(instance, error) || !validate_weights(instance, error) ||
        !validate_question(instance, error) || !validate_regions(instance, error))
        return false;
    Arena *scratch = arena_new();
    const int *twin = find_outcome_twins(scratch, instance);
    bool valid = validate_demands(instance, twin, error);
    if (valid) {
        merge_scenarios(instance, twin, notices);
        normalise(instance->weights, instance->m);
        give_stand_in_weights(instance);
        forget_unused_lists(instance);
        derive_question(instance);
        find_outcome_limits(instance);
    }
    arena_free(scratch);
    return valid;
}

Instance *instance_restrict(Arena *arena, const Instance *instance, const int *scenarios, int count,
                            Problem problem) {
    Instance *part = instance_select(arena, instance, scenarios, count);
    part->problem = problem;
    normalise(part->weights, count);
    derive_question(part);
    return part;
}
