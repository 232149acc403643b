/* Spots a test that makes the same parts of a set as an earlier one, and charges no less. Games
 * are full of them. */
#pragma once

#include "solvers/exact/star/search/searcher.h"

typedef struct SeenSplit SeenSplit;

typedef struct {
    SeenSplit *slots; /* null where repeats are not looked for */
    size_t mask;
    Split earlier;
} SeenSplits;

/* For at most `test_count` tests, in scratch memory. */
SeenSplits seen_splits_new(Searcher *searcher, Set set, const Past *past, int test_count);

/* If the step's test is no repeat, it counts as seen. */
bool is_repeat(Searcher *searcher, SeenSplits *seen, const Step *step, double charge);
