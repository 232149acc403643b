/* Spots a test that can do no better than one already seen on the same set: its image under a
 * symmetry, or one that makes the same parts and charges no less. */
#pragma once

#include "solvers/exact/star/search/searcher.h"

typedef struct {
    uint64_t hash;
    double charge;
    int test; /* plus 1; 0 in an empty slot */
} SeenSplit;

typedef struct {
    Set set;
    const SymmetryGroup *group;
    Word *seen_orbits;
    SeenSplit *seen;
    int capacity;
    SetSplit earlier;
} Repeats;

/* For at most `test_count` tests, on the searcher's stack. */
Repeats repeats_new(Searcher *searcher, Set set, const SymmetryGroup *group, int test_count);

/* Whether a symmetry maps the test to one already seen; that needs no split. */
static inline bool is_image(const Repeats *repeats, int test) {
    return repeats->group && bits_has(repeats->seen_orbits, repeats->group->orbits[test]);
}

/* Says whether the test of `step` is a repeat, and counts it as seen. */
bool is_repeat(Searcher *searcher, Repeats *repeats, const Step *step, double charge);
