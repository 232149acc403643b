#include "solvers/exact/star/table/past.h"

#include <float.h>
#include <string.h>

Past past_after_uncertain(const TestTable *table, const Past *past, Set set, int test,
                          double *weights, Word *made) {
    memcpy(made, past->made, bits_words(table->count) * sizeof(Word));
    bits_add(made, test);
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        int width = possible_outcomes(table->instance, table->vertices[test], *s).count;
        weights[*s] =
            width == 1 ? past->weights[*s] : max_double(past->weights[*s] / width, DBL_MIN);
    }
    return (Past){past->arity, past->allowance, weights, made, past->spent};
}

double past_mass(const TestTable *table, const Past *past, Set set) {
    if (!past->made)
        return set_mass(table, set);
    double mass = 0;
    for (int i = 0; i < set.count; i++)
        mass += past->weights[set.scenarios[i]];
    return mass;
}

double split_charge(const TestTable *table, Set set, const Past *past, const Split *split,
                    int test) {
    if (past->made)
        return table->costs[test] * past_mass(table, past, set);
    if (!table->has_demand)
        return table->costs[test] * set_mass(table, (Set){split->scenarios, set.count});
    double mass = 0;
    for (int p = 0; p < split->count; p++) {
        Set part = split_part(split, p);
        if (question_charges_test(table->instance, part.scenarios[0], table->vertices[test]))
            mass += set_mass(table, part);
    }
    return table->costs[test] * mass;
}

/* How many tests some scenario must be charged for. A test tells apart at most `arity` parts that
 * it charges, and lets those through that demand it. */
static int least_depth(const TestTable *table, int size, int arity) {
    if (!question_identifies(table->instance))
        return 1;
    int depth = 0;
    double free = table->most_demanders;
    for (double capacity = max_double(free, 1); capacity < size && depth < table->count; depth++)
        capacity = capacity * arity + free;
    return depth;
}

double worst_floor(const TestTable *table, Set set, int arity) {
    if (set_is_decided(table, set))
        return table->stop_prices[set.scenarios[0]];
    double floor = table->least_stop_price;
    for (int test = least_depth(table, set.count, arity) - 1; test >= 0; test--)
        floor += table->steps[test];
    for (int i = 0; table->most_stop_price > floor && i < set.count; i++)
        floor = max_double(floor, table->stop_prices[set.scenarios[i]]);
    return floor;
}
