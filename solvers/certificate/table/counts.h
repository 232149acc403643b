/* How many tests the scenarios of a set must pay for, as the checker counts them. */
#pragma once

#include "solvers/certificate/table/rivals.h"

typedef struct {
    Prover *prover;
    const TestTable *table;
    Rivals *rivals; /* or null */
    Outcome *rows;  /* in a wide table, the outcomes by scenario and then by test; or null */

    /* Of the latest survey. */
    uint16_t *part_counts; /* by test; only in a wide table */
    bool has_part_counts;
    Word *demanded;         /* the vertices that some scenario demands */
    int arity;              /* at least the most parts that pay for one test */
    long *deepest, *summed; /* by size: the most tests that one pays for, and that all do */
    uint16_t *is_new;       /* scratch, by test */
    bool *is_seen;          /* by outcome; all false between calls */
    double *weights, *merges;
} Counts;

Counts counts_new(Prover *prover, const TestTable *table);

/* Studies a set. A rough survey looks at no test. */
void counts_survey(Counts *counts, Set set, bool is_rough);

/* For a part that the test makes of the surveyed set: the tests that it pays for after that one, in
 * all, or for the worst case the most that any of it pays for. */
long counts_tests_after(const Counts *counts, Set part, int test);

/* The bound of the rule `layers`. It ends the survey. */
double counts_layers(Counts *counts, Set set);

int cheapest_split(const TestTable *table, Set set, int from); /* or the number of tests */
