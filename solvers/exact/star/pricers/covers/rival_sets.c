#include "solvers/exact/star/pricers/covers/rival_sets.h"

#include "core/support/vectorise.h"
#include "solvers/exact/star/table/forced.h"

#include <string.h>

/* Any choice among a scenario's sets gives a bound, and the larger ones seldom add to it. */
enum { MOST_SETS = 128, STEPS_PER_WORD = 8 };

typedef struct {
    const TestTable *table;
    const Separators *separators;
    Word *sets; /* by rival */
    int *sizes, *order, *starts;
    Word *kept;
} Sorter;

/* A counting sort by size. Returns how many rivals there are. */
VECTORISED static int sort_rivals(const Sorter *sorter, int scenario) {
    const Instance *instance = sorter->table->instance;
    int words = sorter->separators->words, count = 0, tests = sorter->table->count;
    memset(sorter->starts, 0, (tests + 2) * sizeof(int));
    for (int other = 0; other < instance->m; other++) {
        Word *set = sorter->sets + (size_t)count * words;
        for (int w = 0; w < words; w++)
            set[w] = tests_between(sorter->separators, scenario, other, w);
        const Outcome *at_root = outcomes_at(instance, instance->root);
        if (question_are_rivals(instance, other, scenario) && at_root[other] == at_root[scenario])
            sorter->starts[(sorter->sizes[count++] = bits_count(set, words)) + 1]++;
    }
    for (int size = 1; size <= tests; size++)
        sorter->starts[size] += sorter->starts[size - 1];
    for (int i = 0; i < count; i++)
        sorter->order[sorter->starts[sorter->sizes[i]]++] = i;
    return count;
}

static bool holds_any(const Word *set, const Word *others, int count, int words) {
    for (const Word *other = others; other < others + (size_t)count * words; other += words) {
        Word missing = 0;
        for (int w = 0; w < words; w++)
            missing |= other[w] & ~set[w];
        if (!missing)
            return true;
    }
    return false;
}

static int keep_least_sets(const Sorter *sorter, int scenario) {
    int words = sorter->separators->words, rivals = sort_rivals(sorter, scenario), count = 0;
    for (int i = 0; i < rivals && count < MOST_SETS; i++) {
        const Word *set = sorter->sets + (size_t)sorter->order[i] * words;
        if (!holds_any(set, sorter->kept, count, words))
            memcpy(sorter->kept + (size_t)count++ * words, set, words * sizeof(Word));
    }
    return count;
}

static void build_complete(RivalSets *rivals, Job *job, const TestTable *table,
                           const Separators *separators) {
    size_t m = table->instance->m, words = separators->words;

    ArenaMark mark = arena_mark(job->arena);
    Sorter sorter = {table,
                     separators,
                     ALLOC(job->arena, Word, m * words),
                     ALLOC(job->arena, int, m),
                     ALLOC(job->arena, int, m),
                     ALLOC(job->arena, int, table->count + 2),
                     ALLOC(job->arena, Word, MOST_SETS * words)};
    Word **sets = ALLOC(rivals->arena, Word *, m);
    int *counts = ALLOC(rivals->arena, int, m);
    for (size_t s = 0; s < m; s++) {
        job_checkpoint(job);
        counts[s] = keep_least_sets(&sorter, (int)s);
        sets[s] = COPY(rivals->arena, Word, sorter.kept, counts[s] * words);
    }
    *rivals = (RivalSets){sets, counts, true, rivals->arena};
    arena_release(job->arena, mark);
}

static void build_single(RivalSets *rivals, Job *job, const TestTable *table,
                         const Separators *separators) {
    size_t m = table->instance->m, words = separators->words;
    const Word *forced =
        table->forced ? table->forced : forced_tests_new(rivals->arena, job, table, separators);
    Word **sets = ALLOC(rivals->arena, Word *, m);
    rivals->counts = ALLOC(rivals->arena, int, m);
    for (size_t s = 0; s < m; s++) {
        sets[s] = ALLOC(rivals->arena, Word, words * bits_count(forced + s * words, (int)words));
        FOR_EACH_BIT (test, forced + s * words, (int)words)
            bits_add(sets[s] + words * rivals->counts[s]++, test);
    }
    rivals->sets = sets;
}

void rival_sets_strengthen(RivalSets *rivals, Job *job, const TestTable *table,
                           const Separators *separators, double work) {
    double m = table->instance->m, words = separators->words;
    double room = (double)arena_headroom(job->arena) / 4 / (m * words * sizeof(Word));
    if (!rivals->are_complete && work >= STEPS_PER_WORD * m * m * words && room > MOST_SETS)
        build_complete(rivals, job, table, separators);
    else if (!rivals->sets && (table->forced || work >= STEPS_PER_WORD * m * table->count) &&
             room > table->count)
        build_single(rivals, job, table, separators);
}
