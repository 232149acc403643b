#include "core/finish/validate.h"

#include "core/question.h"

#include <float.h>

#define MAX_WEIGHT 1e301 /* MAX_SCENARIOS of these still add up */

bool validate_root(const Instance *instance, Error *error) {
    int root = instance->root;
    if (instance->metric.n != instance->n)
        return error_set(error, "the metric has %d vertices, but the instance has %d",
                         instance->metric.n, instance->n);
    if (root < 0 || root >= instance->n)
        return error_set(error, "the root is %d; choose a vertex from 0 to %d", root,
                         instance->n - 1);
    if (instance->problem == PROBLEM_ODT && !instance_is_star(instance))
        return error_set(error, "problem odt needs a star metric, not a %s one; use isolation",
                         metric_type_names[instance->metric.type]);
    if (instance_is_star(instance) && instance->metric.costs[root] != 0)
        return error_set(error,
                         "costs[%d] is %g, but the root of a star must cost 0; the root is no "
                         "test, so put a 0 for it in the costs and in each list of outcomes",
                         root, instance->metric.costs[root]);
    return true;
}

bool validate_weights(const Instance *instance, Error *error) {
    double total = 0;
    for (int s = 0; s < instance->m; s++) {
        double weight = instance->weights[s];
        if (!(weight >= 0 && weight <= MAX_WEIGHT))
            return error_set(error, "scenarios[%d]: weight %g is %s; give a weight from 0 to %g", s,
                             weight, weight < 0 ? "negative" : "out of range", MAX_WEIGHT);
        total += weight;
    }
    if (total == 0)
        return error_set(error, "every scenario has weight 0; give one a positive weight");
    for (int s = 0; s < instance->m; s++)
        if (instance->weights[s] > 0 && instance->weights[s] / total < DBL_MIN)
            return error_set(error,
                             "scenarios[%d]: weight %g is too small a share of the total, %g; keep "
                             "weights within a factor of 1e300, or set it to 0",
                             s, instance->weights[s], total);
    return true;
}

bool validate_question(const Instance *instance, Error *error) {
    const char *problem = problem_names[instance->problem];
    if (!(instance->question.cap >= 0))
        return error_set(error, "the cap is %g; give a cost of 0 or more", instance->question.cap);
    if (instance->problem == PROBLEM_ADAPTRP && instance->question.objective == OBJECTIVE_WORST)
        return error_set(
            error, "problem adaptrp has no objective worst; use expected, or problem adaptsp");
    if (instance->problem == PROBLEM_ADAPTRP && isfinite(instance->question.cap))
        return error_set(error,
                         "problem adaptrp takes no cap; leave it out, or use problem adaptsp");
    if (problem_serves_demand(instance->problem) && instance_names_classes(instance))
        return error_set(error,
                         "problem %s serves each scenario's own demand, so it takes no classes; "
                         "leave them out, or use problem odt or isolation",
                         problem);
    for (int s = 0; instance->cell_lists && instance->problem != PROBLEM_ODT && s < instance->m;
         s++)
        for (int v = 0; v < instance->n; v++)
            if (possible_outcomes(instance, v, s).count > 1)
                return error_set(
                    error,
                    "scenarios[%d] has several outcomes at vertex %d, which problem %s does "
                    "not allow; give it one, or use problem odt",
                    s, v, problem);
    return true;
}

/* Without this, a traveller could not tell on arriving whether there is anything to serve. */
static bool outcomes_tell_demand(Arena *arena, const Instance *instance, Error *error) {
    int n = instance->n, m = instance->m;
    int *first = ALLOC(arena, int, n), count = 0; /* a linked list of each vertex's demanders */
    for (int v = 0; v < n; v++)
        first[v] = NONE;
    for (int s = 0; s < m; s++)
        count += bits_count(demand_of(instance, s), instance->vertex_words);
    int *next = ALLOC(arena, int, count), *demander = ALLOC(arena, int, count);
    for (int s = 0; s < m; s++) {
        FOR_EACH_BIT (v, demand_of(instance, s), instance->vertex_words) {
            if (!question_counts(instance, s))
                break;
            demander[--count] = s;
            next[count] = first[v];
            first[v] = count;
        }
    }
    bool *means_demand = ALLOC(arena, bool, MAX_OUTCOME + 1);
    for (int v = 0; v < n; v++) {
        if (first[v] == NONE)
            continue;
        const Outcome *row = outcomes_at(instance, v);
        for (int at = first[v]; at != NONE; at = next[at])
            means_demand[row[demander[at]]] = true;
        for (int s = 0; s < m; s++)
            if (means_demand[row[s]] && question_counts(instance, s) &&
                !is_demanded(instance, s, v))
                return error_set(error,
                                 "scenarios[%d] has outcome %d at vertex %d without demanding it, "
                                 "while another has that outcome and demands it; for %s give "
                                 "them different outcomes there",
                                 s, row[s], v, problem_names[instance->problem]);
        for (int at = first[v]; at != NONE; at = next[at])
            means_demand[row[demander[at]]] = false;
    }
    return true;
}

/* Scenarios may share a demand set only if they are about to be merged. */
static bool demands_are_distinct(Arena *arena, const Instance *instance, const int *twin,
                                 Error *error) {
    InternTable seen = {.arena = arena, .numbers = key_table_for(arena, instance->m)};
    int *firsts = ALLOC(arena, int, instance->m);
    for (int s = 0; s < instance->m; s++) {
        if (twin[s] != s)
            continue;
        int known = seen.count, set = intern_bytes(&seen, demand_of(instance, s),
                                                   instance->vertex_words * sizeof(Word));
        if (set < known)
            return error_set(error,
                             "scenarios[%d] and scenarios[%d] have the same demand but "
                             "different outcomes; %s needs distinct demand sets, so change "
                             "one, or use problem isolation",
                             firsts[set], s, problem_names[instance->problem]);
        firsts[set] = s;
    }
    return true;
}

bool validate_demands(const Instance *instance, const int *twin, Error *error) {
    if (!problem_serves_demand(instance->problem))
        return true;
    Arena *scratch = arena_new();
    bool valid = outcomes_tell_demand(scratch, instance, error) &&
                 demands_are_distinct(scratch, instance, twin, error);
    arena_free(scratch);
    return valid;
}
