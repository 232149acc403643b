/* What the tests so far have left behind, besides the set of live scenarios. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

typedef struct {
    int arity;        /* a promise that no test charges for more outcomes than this on the set */
    double allowance; /* what any path from here may still cost; INFINITY if no cap can bind */

    /* A scenario's weight is divided among the outcomes that it may show. */
    const double *weights; /* by scenario, valid for the live ones */
    const Word *made;      /* the tests made; null unless cells have several outcomes */
    double spent;          /* on the way here; only a hint for the spine bound */
} Past;

static inline bool past_is_capped(const Past *past) {
    return past->allowance < INFINITY;
}

static inline Past past_without_cap(const Past *past) {
    return (Past){past->arity, INFINITY, past->weights, past->made, past->spent};
}

/* Forgets a cap that no strategy for the set could break, so that more states are one. Each test
 * rules out a scenario, or at least uses itself up; so what is forgotten for a set is for its
 * parts. */
static inline void forget_loose_cap(const TestTable *table, Set set, Past *past) {
    int depth = past->made ? table->count - bits_count(past->made, bits_words(table->count))
                           : set.count - 1;
    double dearest = depth > 0 ? depth * table->steps[table->count - 1] : 0;
    if (past->allowance - dearest >= table->most_stop_price)
        past->allowance = INFINITY;
}

/* What a test takes from the allowance of the scenarios that see the same there as `scenario`. */
static inline double test_step(const TestTable *table, int scenario, int test) {
    return question_charges_test(table->instance, scenario, table->vertices[test])
               ? table->steps[test]
               : 0;
}

/* The past of a part that `test` made, given that of all its parts, whose allowance is still the
 * whole set's. */
static inline Past past_of_part(const TestTable *table, const Past *after, Set part, int test) {
    Past past = *after;
    past.spent += table->costs[test];
    if (past_is_capped(after)) {
        past.allowance -= test_step(table, part.scenarios[0], test);
        forget_loose_cap(table, part, &past);
    }
    return past;
}

/* That past of all the parts, where cells have several outcomes. It is written to `weights` and
 * `made`, which have room for every scenario and every test. */
Past past_after_uncertain(const TestTable *table, const Past *past, Set set, int test,
                          double *weights, Word *made);

double past_mass(const TestTable *table, const Past *past, Set set);

/* What `test`, which made the split of `set`, charges. */
double split_charge(const TestTable *table, Set set, const Past *past, const Split *split,
                    int test);

/* No strategy for the set has a cheaper dearest path. Quick, and from sizes alone. */
double worst_floor(const TestTable *table, Set set, int arity);
