#include "solvers/exact/star/table/separators.h"

Separators separators_new(Job *job, const TestTable *table) {
    Arena *arena = job->arena;
    int m = table->instance->m;
    Separators separators = {.words = bits_words(table->count), .plane_count = 1};
    while (table->instance->outcome_limit > 1 << separators.plane_count)
        separators.plane_count++;
    separators.planes = ALLOC(arena, Word, (size_t)m * separators.words * separators.plane_count);
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        const Outcome *row = test_outcomes(table, test);
        for (int s = 0; s < m; s++) {
            Word *planes = planes_of(&separators, s, test / WORD_BITS);
            for (int plane = 0; plane < separators.plane_count; plane++)
                planes[plane] |= (Word)(row[s] >> plane & 1) << test % WORD_BITS;
        }
    }
    return separators;
}

static bool separates(const Separators *separators, int test, int one, int other) {
    return (tests_between(separators, one, other, test / WORD_BITS) & bits_mask(test)) != 0;
}

void remove_alike(const Separators *separators, Set set, int test, Word *tests) {
    int first = set.scenarios[0];
    for (int word = test / WORD_BITS; word < separators->words; word++) {
        Word unlike = 0;
        for (int i = 1; i < set.count; i++)
            unlike |= tests_between(separators, first, set.scenarios[i], word) ^
                      -(Word)separates(separators, test, first, set.scenarios[i]);
        tests[word] &= unlike;
    }
}

/* A search for a set cover, which gives up, and says yes, after so many steps. */
typedef struct {
    const Separators *separators;
    int heaviest;
    Set others;
    int chosen[MAX_ISOLATING_TESTS], chosen_count;
    long steps_left;
} Cover;

/* The tests of a word that would tell scenario number `i` of the others from the heaviest: all of
 * them, if a chosen test already does. */
static inline Word helpers_of(Cover *cover, int i, int word) {
    int other = cover->others.scenarios[i];
    Word tests = tests_between(cover->separators, cover->heaviest, other, word);
    for (int c = 0; c < cover->chosen_count; c++)
        tests |= -(Word)separates(cover->separators, cover->chosen[c], cover->heaviest, other);
    cover->steps_left--;
    return tests;
}

static bool is_covered(const Cover *cover, int i) {
    for (int c = 0; c < cover->chosen_count; c++)
        if (separates(cover->separators, cover->chosen[c], cover->heaviest,
                      cover->others.scenarios[i]))
            return true;
    return false;
}

static bool may_cover(Cover *cover, int from, int count) {
    while (from < cover->others.count && is_covered(cover, from))
        from++;
    if (from == cover->others.count || cover->steps_left < 0)
        return true;
    for (int word = 0; word < cover->separators->words; word++) {
        Word tests = helpers_of(cover, from, word);
        for (int i = from + 1; count == 1 && i < cover->others.count && tests; i++)
            tests &= helpers_of(cover, i, word);
        for (; tests; tests &= tests - 1) {
            cover->chosen[cover->chosen_count++] = lowest_test(tests, word);
            if (count == 1 || may_cover(cover, from + 1, count - 1))
                return true;
            cover->chosen_count--;
        }
    }
    return false;
}

bool may_isolate_heaviest(const Separators *separators, Set set, int count) {
    enum { STEPS_PER_SCENARIO = 200 };
    Cover cover = {.separators = separators,
                   .heaviest = set.scenarios[set.count - 1],
                   .others = {set.scenarios, set.count - 1},
                   .steps_left = (long)STEPS_PER_SCENARIO * set.count};
    return may_cover(&cover, 0, count);
}
