#include "core/instance.h"

#include "core/classes.h"
#include "core/merge.h"
#include "core/outcome_lists.h"
#include "core/support/compare.h"
#include "core/support/vectorise.h"
#include "core/validate.h"

#include <string.h>

const char *const conflict_rule_names[] = {"joint", "majority", NULL};

static void allocate_scenarios(Instance *instance) {
    size_t m = instance->m;
    instance->weights = ALLOC(instance->arena, double, m);
    instance->outcomes = ALLOC(instance->arena, Outcome, m * instance->n);
    instance->demands = ALLOC(instance->arena, Word, m * instance->vertex_words);
    instance->scenario_names = ALLOC(instance->arena, const char *, m);
    instance->scenario_classes = ALLOC(instance->arena, const char *, m);
    instance->classes = ALLOC(instance->arena, int, m);
}

static bool check_size(long long n, long long m, Error *error) {
    if (!metric_check_size(METRIC_STAR, n, error))
        return false;
    if (m < 1)
        return error_set(error, "there are no scenarios; give at least one");
    if (m > MAX_SCENARIOS)
        return error_set(error, "%lld scenarios are past the limit of %d", m, MAX_SCENARIOS);
    if (n * m > MAX_CELLS)
        return error_set(error, "%lld vertices by %lld scenarios are past the limit of %d outcomes",
                         n, m, MAX_CELLS);
    return true;
}

Instance *instance_new(long long n, long long m, Error *error) {
    if (!check_size(n, m, error))
        return NULL;
    Arena *arena = arena_new();
    Instance *instance = ALLOC(arena, Instance, 1);
    *instance = (Instance){.arena = arena,
                           .question = plain_question(PROBLEM_ISOLATION),
                           .n = (int)n,
                           .m = (int)m,
                           .vertex_words = bits_words((int)n),
                           .vertex_names = ALLOC(arena, const char *, n),
                           .outcome_names = ALLOC(arena, const char **, n),
                           .outcome_limits = ALLOC(arena, int, n)};
    allocate_scenarios(instance);
    for (int s = 0; s < m; s++)
        instance->weights[s] = 1;
    return instance;
}

void instance_free(Instance *instance) {
    if (instance)
        arena_free(instance->arena);
}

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

bool instance_finish(Instance *instance, const Notices *notices, Error *error) {
    if (!validate_root(instance, error) || !validate_weights(instance, error) ||
        !validate_question(instance, error))
        return false;
    Arena *scratch = arena_new();
    const int *twin = find_outcome_twins(scratch, instance);
    bool valid = validate_demands(instance, twin, error);
    if (valid) {
        merge_scenarios(instance, twin, notices);
        normalise(instance->weights, instance->m);
        forget_unused_lists(instance);
        derive_question(instance);
        find_outcome_limits(instance);
    }
    arena_free(scratch);
    return valid;
}

bool instance_pose(Instance *instance, Objective objective, double cap, Error *error) {
    Instance posed = *instance;
    posed.question.objective = objective;
    posed.question.cap = cap;
    if (!validate_question(&posed, error))
        return false;
    *instance = posed;
    return true;
}

bool instance_names_classes(const Instance *instance) {
    for (int s = 0; s < instance->m; s++)
        if (instance->scenario_classes[s])
            return true;
    return false;
}

Instance *instance_restrict(Arena *arena, const Instance *instance, const int *scenarios, int count,
                            Problem problem) {
    Instance *part = COPY(arena, Instance, instance, 1);
    part->arena = arena;
    part->problem = problem;
    part->m = count;
    allocate_scenarios(part);
    for (int i = 0; i < count; i++) {
        part->weights[i] = instance->weights[scenarios[i]];
        part->scenario_names[i] = instance->scenario_names[scenarios[i]];
        part->scenario_classes[i] = instance->scenario_classes[scenarios[i]];
        memcpy(demand_of(part, i), demand_of(instance, scenarios[i]),
               instance->vertex_words * sizeof(Word));
    }
    for (int v = 0; v < instance->n; v++)
        for (int i = 0; i < count; i++)
            outcomes_at(part, v)[i] = outcomes_at(instance, v)[scenarios[i]];
    if (instance->cell_lists)
        part->cell_lists = select_cell_lists(instance, scenarios, count,
                                             ALLOC(arena, int, (size_t)count * instance->n));
    normalise(part->weights, count);
    derive_question(part);
    return part;
}
