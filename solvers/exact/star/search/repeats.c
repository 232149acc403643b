#include "solvers/exact/star/search/repeats.h"

#include "core/support/hash.h"

#include <string.h>

Repeats repeats_new(Searcher *searcher, Set set, const SymmetryGroup *group, int test_count) {
    Repeats repeats = {.set = set, .group = group, .capacity = 2};
    while (2 * repeats.capacity < 3 * test_count)
        repeats.capacity *= 2;
    repeats.seen = SCRATCH(searcher->worker, SeenSplit, repeats.capacity);
    repeats.earlier = step_new(searcher, set).split;
    if (group)
        repeats.seen_orbits = SCRATCH(searcher->worker, Word, bits_words(group->degree));
    return repeats;
}

/* Where the dearest path matters, a lower charge is not enough: each part must pay no more. */
static bool does_as_well(Searcher *searcher, Repeats *repeats, int test, const Step *step) {
    const TestTable *table = searcher->table;
    const SetSplit *split = &step->split;
    SetSplit *earlier = &repeats->earlier;
    split_set(table, &searcher->splitter, repeats->set, test, earlier);
    if (earlier->count != split->count ||
        memcmp(earlier->starts, split->starts, (split->count + 1) * sizeof(int)) != 0 ||
        memcmp(earlier->scenarios, split->scenarios, split->starts[split->count] * sizeof(int)) !=
            0)
        return false;
    for (int p = 0; past_is_capped(&step->after) && p < split->count; p++) {
        int scenario = split_part(split, p).scenarios[0];
        if (test_step(table, scenario, test) > test_step(table, scenario, step->test))
            return false;
    }
    return true;
}

/* A skipped test is recorded too, so that chains of the two kinds of likeness are followed. */
bool is_repeat(Searcher *searcher, Repeats *repeats, const Step *step, double charge) {
    const SetSplit *split = &step->split;
    int test = step->test;
    bool repeat = is_image(repeats, test);
    if (repeats->group)
        bits_add(repeats->seen_orbits, repeats->group->orbits[test]);
    size_t mask = repeats->capacity - 1, at = hash_mix(split->hash) & mask;
    for (; repeats->seen[at].test != 0; at = (at + 1) & mask) {
        const SeenSplit *seen = &repeats->seen[at];
        if (seen->hash == split->hash && seen->charge <= charge &&
            (repeat || does_as_well(searcher, repeats, seen->test - 1, step)))
            return true;
    }
    repeats->seen[at] = (SeenSplit){split->hash, charge, test + 1};
    return repeat;
}
