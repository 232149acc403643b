/* Which tests tell scenarios apart, 64 tests at a time. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

/* Bit t of planes[scenario][word][plane] is that bit of the outcome at test 64 word + t. */
typedef struct {
    Word *planes;
    int words, plane_count;
} Separators;

Separators separators_new(Job *job, const TestTable *table);

static inline Word *planes_of(const Separators *separators, int scenario, int word) {
    return separators->planes +
           ((size_t)scenario * separators->words + word) * separators->plane_count;
}

static inline Word tests_between(const Separators *separators, int one, int other, int word) {
    const Word *these = planes_of(separators, one, word);
    const Word *those = planes_of(separators, other, word);
    Word tests = these[0] ^ those[0];
    for (int plane = 1; plane < separators->plane_count; plane++)
        tests |= these[plane] ^ those[plane];
    return tests;
}

static inline Word tests_splitting(const Separators *separators, Set set, int word) {
    Word tests = 0;
    for (int i = 1; i < set.count; i++)
        tests |= tests_between(separators, set.scenarios[0], set.scenarios[i], word);
    return tests;
}

static inline int lowest_test(Word tests, int word) {
    return word * WORD_BITS + __builtin_ctzll(tests);
}

/* The first test that splits the set, given that none before `from` does. Scenarios that agree at
 * the root differ at some test, so there is one. */
static inline int cheapest_splitter(const Separators *separators, Set set, int from) {
    for (int word = from / WORD_BITS;; word++) {
        Word tests = tests_splitting(separators, set, word);
        if (tests)
            return lowest_test(tests, word);
    }
}

/* Removes from `tests` those after `test` that split the set as it does. For two outcomes only. */
void remove_alike(const Separators *separators, Set set, int test, Word *tests);

enum { MAX_ISOLATING_TESTS = 3 };

/* False only if no `count` tests together tell the set's heaviest scenario from all the others. */
bool may_isolate_heaviest(const Separators *separators, Set set, int count);
