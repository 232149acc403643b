#include "solvers/exact/star/search/repeats.h"

#include "core/support/hash.h"

#include <string.h>

enum { LARGEST_SET = 64 }; /* on a larger one, repeats are too rare to look for */

struct SeenSplit {
    uint64_t hash; /* 0 in an empty slot */
    double charge;
    int test;
};

/* It pays where parts are bounded by size, since few of those are remembered. Under a cap, tests
 * with the same parts may leave them different allowances. */
SeenSplits seen_splits_new(Searcher *searcher, Set set, const Past *past, int test_count) {
    if (!searcher->pricer->floor || past_is_capped(past) || set.count > LARGEST_SET ||
        test_count < 2)
        return (SeenSplits){0};
    size_t capacity = 4;
    while (2 * capacity < 3 * (size_t)test_count)
        capacity *= 2;
    return (SeenSplits){SCRATCH(searcher->worker, SeenSplit, capacity), capacity - 1,
                        step_new(searcher, set).split};
}

static uint64_t hash_of(const Split *split) {
    uint64_t hash = 0;
    for (int i = 0; i < split->starts[split->count]; i++)
        hash = 8191 * hash + split->scenarios[i];
    for (int p = 1; p < split->count; p++)
        hash = 8191 * hash + split->starts[p];
    return hash_mix(hash) | 1;
}

static bool are_same(const Split *one, const Split *other) {
    return one->count == other->count &&
           memcmp(one->starts, other->starts, (one->count + 1) * sizeof(int)) == 0 &&
           memcmp(one->scenarios, other->scenarios, one->starts[one->count] * sizeof(int)) == 0;
}

bool is_repeat(Searcher *searcher, SeenSplits *seen, const Step *step, double charge) {
    if (!seen->slots)
        return false;
    uint64_t hash = hash_of(&step->split);
    size_t at = hash >> 1 & seen->mask;
    for (; seen->slots[at].hash != 0; at = (at + 1) & seen->mask) {
        const SeenSplit *slot = &seen->slots[at];
        if (slot->hash != hash || slot->charge > charge)
            continue;
        split_set(&searcher->splitter, step->set, searcher->table->vertices[slot->test],
                  &seen->earlier);
        if (are_same(&seen->earlier, &step->split))
            return true;
    }
    seen->slots[at] = (SeenSplit){hash, charge, step->test};
    return false;
}
