#include "solvers/exact/star/table/forced.h"

#include "core/support/hash.h"

static bool differ_only_at(const Separators *separators, int one, int other, int test) {
    for (int w = 0; w < separators->words; w++)
        if (tests_between(separators, one, other, w) &
            ~(w == test / WORD_BITS ? bits_mask(test) : 0))
            return false;
    return true;
}

static uint64_t cell_hash(int test, Outcome outcome) {
    return hash_mix((uint64_t)test << 32 | outcome);
}

/* Scenarios that agree everywhere else meet in one slot. Adds `test` to `forced` for them all if
 * there are rivals among them. */
static void force_test(Job *job, const TestTable *table, const Separators *separators,
                       const uint64_t *hashes, int test, Word *forced) {
    const Instance *instance = table->instance;
    const Outcome *row = test_outcomes(table, test),
                  *at_root = outcomes_at(instance, instance->root);
    size_t slot_count = 4;
    while (slot_count < 2 * (size_t)instance->m)
        slot_count *= 2;
    ArenaMark mark = arena_mark(job->arena);
    int *slots = ALLOC(job->arena, int, slot_count), *leaders = ALLOC(job->arena, int, instance->m);
    bool *is_mixed = ALLOC(job->arena, bool, instance->m);
    for (int s = 0; s < instance->m; s++) {
        size_t at = (hashes[s] - cell_hash(test, row[s])) & (slot_count - 1);
        while (slots[at] && !(at_root[s] == at_root[slots[at] - 1] &&
                              differ_only_at(separators, s, slots[at] - 1, test)))
            at = (at + 1) & (slot_count - 1);
        slots[at] = slots[at] ? slots[at] : s + 1;
        leaders[s] = slots[at] - 1;
        is_mixed[leaders[s]] |= question_are_rivals(instance, s, leaders[s]);
    }
    for (int s = 0; s < instance->m; s++)
        if (is_mixed[leaders[s]])
            bits_add(forced + (size_t)s * separators->words, test);
    arena_release(job->arena, mark);
}

/* By hashing, in linear time. */
static void find_forced(Job *job, const TestTable *table, const Separators *separators,
                        Word *forced) {
    size_t m = table->instance->m;
    uint64_t *hashes = ALLOC(job->arena, uint64_t, m);
    for (int test = 0; test < table->count; test++)
        for (size_t s = 0; s < m; s++)
            hashes[s] += cell_hash(test, test_outcomes(table, test)[s]);
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        force_test(job, table, separators, hashes, test, forced);
    }
}

const Word *forced_tests_new(Arena *arena, Job *job, const TestTable *table,
                             const Separators *separators) {
    Word *forced = ALLOC(arena, Word, (size_t)table->instance->m * separators->words);
    ArenaMark mark = arena_mark(job->arena);
    find_forced(job, table, separators, forced);
    arena_release(job->arena, mark);
    return forced;
}

const TestTable *table_with_forced_tests(Job *job, const TestTable *table) {
    if (!table->literals || !table_has_traits(table, TRAIT_HEREDITARY))
        return table;
    TestTable *copy = COPY(job->arena, TestTable, table, 1);
    Separators separators = separators_new(job, table);
    copy->forced = forced_tests_new(job->arena, job, table, &separators);
    return copy;
}

int forced_first_test(const TestTable *table, Set set) {
    int words = bits_words(table->count);
    for (int w = 0; table->forced && w < words; w++) {
        Word tests = ~(Word)0;
        for (const int *s = set.scenarios; s < set.scenarios + set.count && tests; s++)
            tests &= table->forced[(size_t)*s * words + w];
        for (; tests; tests &= tests - 1)
            if (question_can_split(table->instance, set.scenarios, set.count,
                                   table->vertices[lowest_test(tests, w)]))
                return lowest_test(tests, w);
    }
    return NONE;
}
