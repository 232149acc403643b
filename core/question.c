#include "core/question.h"

#include "core/support/vectorise.h"

#include <float.h>

#define DEAREST_PATH 1e120 /* more than the limits on lengths and on vertices allow */

static bool are_disjoint(OutcomeList one, OutcomeList other) {
    for (int i = 0, j = 0; i < one.count && j < other.count;) {
        if (one.outcomes[i] == other.outcomes[j])
            return false;
        if (one.outcomes[i] < other.outcomes[j])
            i++;
        else
            j++;
    }
    return true;
}

static bool are_separable(const Instance *instance, int one, int other) {
    for (int v = 0; v < instance->n; v++)
        if (are_disjoint(possible_outcomes(instance, v, one),
                         possible_outcomes(instance, v, other)))
            return true;
    return false;
}

/* Uncertain cells go only with rules that are partitions. */
bool question_has_separable_rivals(const Instance *instance, const int *live, int count) {
    const int *classes = instance->classes;
    int other = 1;
    while (other < count && classes[live[other]] == classes[live[0]])
        other++;
    for (; other < count; other++)
        for (int i = 0; i < other; i++)
            if (classes[live[i]] != classes[live[other]] &&
                are_separable(instance, live[i], live[other]))
                return true;
    return false;
}

bool question_can_split(const Instance *instance, const int *live, int count, int vertex) {
    uint32_t first = cell_code(instance, vertex, live[0]);
    for (int i = 1; i < count; i++)
        if (cell_code(instance, vertex, live[i]) != first)
            return true;
    return false;
}

bool question_may_stop(const Instance *instance, const int *live, int count, const Word *served) {
    if (!question_is_decided(instance, live, count))
        return false;
    for (int w = 0; question_serves_demand(instance) && w < instance->vertex_words; w++)
        if (demand_of(instance, live[0])[w] & ~served[w])
            return false;
    return true;
}

VECTORISED double question_rate(const Instance *instance, const int *live, int count, double mass,
                                const Word *served) {
    if (!question_charges_waiting(instance))
        return mass;
    int words = instance->vertex_words, served_count = bits_count(served, words);
    double rate = 0;
    for (int i = 0; i < count; i++)
        rate += instance->weights[live[i]] *
                (bits_count(demand_of(instance, live[i]), words) - served_count);
    return rate;
}

double question_stop_price(const Instance *instance, int scenario, int position) {
    if (!question_ignores_position(instance))
        return distance(instance, position, instance->root);
    double price = 0;
    if (question_serves_demand(instance))
        FOR_EACH_BIT (v, demand_of(instance, scenario), instance->vertex_words)
            price += instance->metric.costs[v];
    return price;
}

double question_true_bound(const Instance *instance, double bound) {
    if (!instance->weightless || question_minimises_worst(instance) || isnan(bound))
        return bound;
    double dearest = min_double(2 * question_allowance(instance), DEAREST_PATH);
    return max_double(0, bound - instance->stand_in_mass * dearest);
}

double question_path_weight(const Instance *instance, int scenario, const Word *visited) {
    double weight = instance->weights[scenario];
    if (!question_is_uncertain(instance))
        return weight;
    FOR_EACH_BIT (v, visited, instance->vertex_words)
        weight /= possible_outcomes(instance, v, scenario).count;
    return max_double(weight, DBL_MIN);
}
