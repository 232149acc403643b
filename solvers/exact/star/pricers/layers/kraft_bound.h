/* Nearly the binary Huffman bound, from sums over the scenarios, so that it is quick for many
 * tests.
 *
 * Depths obey Kraft's inequality, so for any multiplier L the sum of weight times depth is at least
 * the sum, over scenarios, of the least w d + L 2^-d over whole d, less L. Doubling L adds w to
 * that least value, so a few multipliers within one octave stand for all. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

typedef struct KraftBounds KraftBounds;

/* For one thread, on a table with two outcomes. */
KraftBounds *kraft_bounds_new(Arena *arena, const TestTable *table);

/* For each test, at most the sum of the Huffman bounds of its two parts; valid until the next call.
 * `positives` has, for each scenario, the set of tests with outcome 1. */
const double *kraft_bounds(KraftBounds *self, const Word *positives, Set set);
