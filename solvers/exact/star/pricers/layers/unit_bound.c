#include "solvers/exact/star/pricers/layers/unit_bound.h"

#include "core/support/compare.h"
#include "solvers/bounds/huffman.h"

enum { LEAST_COVERED_SET = 6 };
#define WORTH_A_SEARCH 1.3 /* a scenario that is barely too heavy would add next to nothing */

/* A test lets at most D scenarios through free of charge, and sends the rest down at most K
 * branches. So at most D (1 + K + ... + K^j) scenarios pay for j tests or fewer. At best they are
 * the heaviest. */
static double demand_bound(const TestTable *table, Set set, int arity) {
    double demanders = table->most_demanders, capacity = demanders, bound = 0;
    int charged_tests = 0;
    for (int rank = 0; rank < set.count; rank++) {
        if (rank >= capacity) {
            capacity = capacity * arity + demanders;
            charged_tests++;
        }
        /* With one outcome for demand, only one path is free all the way. */
        bool pays = rank > 0 && table->one_demand_outcome;
        bound += table->weights[set.scenarios[set.count - 1 - rank]] *
                 (charged_tests > 0 ? charged_tests : pays);
    }
    return bound;
}

/* With the heaviest scenario's weight lowered to `last_weight`. */
static double huffman_bound(const TestTable *table, Set set, int arity, double last_weight,
                            double *scratch) {
    int at = set.count - 1;
    for (int i = 0; i < at; i++)
        scratch[i] = table->weights[set.scenarios[i]];
    for (; at > 0 && scratch[at - 1] > last_weight; at--)
        scratch[at] = scratch[at - 1];
    scratch[at] = last_weight;
    return huffman_weighted_depth(scratch, set.count, max_int(arity, 2), scratch + set.count);
}

double unit_cost_bound(const TestTable *table, Set set, int arity, double *scratch) {
    if (table->most_demanders > 0)
        return demand_bound(table, set, arity);
    if (question_has_classes(table->instance))
        return huffman_over_classes(question_classes(table->instance), table->weights,
                                    set.scenarios, set.count, arity,
                                    question_class_count(table->instance), scratch);
    return huffman_bound(table, set, arity, table->weights[set.scenarios[set.count - 1]], scratch);
}

/* Huffman's tree puts a heavy scenario near the top. If no fewer than d tests isolate it, any part
 * of its weight may be set aside and charged d, and the rest left in the tree. The best part to
 * leave is about what would put it at depth d there. */
double unit_cost_bound_by_cover(const TestTable *table, const Separators *separators, Set set,
                                int arity, double *scratch) {
    if (table->most_demanders > 0 || set.count < LEAST_COVERED_SET ||
        question_has_classes(table->instance))
        return unit_cost_bound(table, set, arity, scratch);
    double heaviest = table->weights[set.scenarios[set.count - 1]], left = heaviest;
    double others = set_mass(table, (Set){set.scenarios, set.count - 1});
    double leaves = max_int(arity, 2);
    int depth = 1;
    for (; depth <= MAX_ISOLATING_TESTS; depth++) {
        leaves *= max_int(arity, 2);
        double one_deeper = others / (leaves - 1);
        if (heaviest <= WORTH_A_SEARCH * one_deeper || may_isolate_heaviest(separators, set, depth))
            break;
        left = one_deeper;
    }
    return huffman_bound(table, set, arity, left, scratch) + (heaviest - left) * depth;
}
