/* Each scenario's closest rivals. Its path needs a test for each of them whose difference, the
 * tests that tell the two apart, shares none with the others'. */
#pragma once

#include "solvers/certificate/search/prover.h"
#include "solvers/exact/star/table/test_table.h"

typedef struct {
    int words; /* in a set of tests */
    struct RivalList *lists;
    bool *is_live;

    /* By scenario, from the latest packing: how many differences it took, and their tests. */
    int *counts;
    Word *taken;
} Rivals;

/* Null where they do not count, or would take too long to list. */
Rivals *rivals_new(Prover *prover, const TestTable *table);

void rivals_pack(Prover *prover, Rivals *rivals, Set set);
void rivals_declare(const Rivals *rivals, int scenarios, Lines *lines);

/* The tests that a scenario needs after this one, by the latest packing. */
static inline int rivals_tests_after(const Rivals *rivals, int scenario, int test) {
    return rivals->counts[scenario] -
           bits_has(rivals->taken + (size_t)scenario * rivals->words, test);
}
