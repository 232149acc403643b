#include "solvers/certificate/table/rivals.h"

#include "core/support/vectorise.h"

enum { MOST_RIVALS = 128 };
#define MOST_COMPARISONS 2e10
#define MOST_WORDS 2e7

typedef struct RivalList {
    int count;
    int *others;
    Word *differences;
} RivalList;

typedef struct {
    const TestTable *table;
    uint16_t *sizes; /* of each scenario's difference from the one at hand */
    int *order, *starts;
    RivalList kept;
} Lister;

VECTORISED static void measure_differences(Lister *lister, int scenario) {
    int m = lister->table->instance->m;
    uint16_t *restrict sizes = memset(lister->sizes, 0, m * sizeof *sizes);
    for (int test = 0; test < lister->table->count; test++) {
        const Outcome *row = test_outcomes(lister->table, test);
        for (int s = 0; s < m; s++)
            sizes[s] = (uint16_t)(sizes[s] + (row[s] != row[scenario]));
    }
}

/* A counting sort by size. */
static int sort_rivals(Lister *lister, int scenario) {
    const Instance *instance = lister->table->instance;
    const Outcome *at_root = outcomes_at(instance, instance->root);
    int tests = lister->table->count, count = 0;
    measure_differences(lister, scenario);
    memset(lister->starts, 0, (tests + 2) * sizeof *lister->starts);
    for (int s = 0; s < instance->m; s++) {
        if (!question_are_rivals(instance, s, scenario) || at_root[s] != at_root[scenario])
            lister->sizes[s] = 0;
        lister->starts[lister->sizes[s] + 1] += lister->sizes[s] > 0;
        count += lister->sizes[s] > 0;
    }
    for (int size = 1; size <= tests; size++)
        lister->starts[size] += lister->starts[size - 1];
    for (int s = 0; s < instance->m; s++)
        if (lister->sizes[s] > 0)
            lister->order[lister->starts[lister->sizes[s]]++] = s;
    return count;
}

/* A rival whose difference holds another's is live only if that one is, and adds nothing. */
static bool holds_a_kept_one(const Lister *lister, int scenario, int other, int words) {
    const TestTable *table = lister->table;
    for (int k = 0; k < lister->kept.count; k++) {
        const Word *kept = lister->kept.differences + (size_t)k * words;
        int test = bits_next(kept, words, 0);
        while (test >= 0 &&
               test_outcomes(table, test)[other] != test_outcomes(table, test)[scenario])
            test = bits_next(kept, words, test + 1);
        if (test < 0)
            return true;
    }
    return false;
}

static void keep_closest(Lister *lister, int scenario, int words) {
    const TestTable *table = lister->table;
    RivalList *kept = &lister->kept;
    int count = sort_rivals(lister, scenario);
    kept->count = 0;
    for (int i = 0; i < count && kept->count < MOST_RIVALS; i++) {
        int other = lister->order[i];
        if (holds_a_kept_one(lister, scenario, other, words))
            continue;
        Word *difference =
            memset(kept->differences + (size_t)kept->count * words, 0, words * sizeof(Word));
        for (int test = 0; test < table->count; test++)
            if (test_outcomes(table, test)[other] != test_outcomes(table, test)[scenario])
                bits_add(difference, test);
        kept->others[kept->count++] = other;
    }
}

Rivals *rivals_new(Prover *prover, const TestTable *table) {
    const Instance *instance = prover->instance;
    int m = instance->m, words = bits_words(table->count);
    if (question_serves_demand(instance) || table->count > UINT16_MAX ||
        (double)m * m * table->count > MOST_COMPARISONS ||
        (double)m * MOST_RIVALS * words > MOST_WORDS)
        return NULL;
    Arena *arena = prover->job->arena;
    Rivals rivals = {words, ALLOC(arena, RivalList, m), ALLOC(arena, bool, m), ALLOC(arena, int, m),
                     ALLOC(arena, Word, (size_t)m * words)};
    Lister lister = {table,
                     ALLOC(arena, uint16_t, m),
                     ALLOC(arena, int, m),
                     ALLOC(arena, int, table->count + 2),
                     {0, ALLOC(arena, int, MOST_RIVALS), ALLOC(arena, Word, MOST_RIVALS * words)}};
    for (int s = 0; s < m; s++) {
        job_checkpoint(prover->job);
        keep_closest(&lister, s, words);
        int count = lister.kept.count;
        rivals.lists[s] = (RivalList){count, COPY(arena, int, lister.kept.others, count),
                                      COPY(arena, Word, lister.kept.differences, count * words)};
    }
    return COPY(arena, Rivals, &rivals, 1);
}

void rivals_pack(Prover *prover, Rivals *rivals, Set set) {
    int words = rivals->words;
    for (int i = 0; i < set.count; i++)
        rivals->is_live[set.scenarios[i]] = true;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        const RivalList *list = &rivals->lists[*s];
        Word *taken = memset(rivals->taken + (size_t)*s * words, 0, words * sizeof(Word));
        int count = 0;
        for (int r = 0; r < list->count; r++) {
            const Word *difference = list->differences + (size_t)r * words;
            Word clash = !rivals->is_live[list->others[r]];
            for (int w = 0; w < words; w++)
                clash |= taken[w] & difference[w];
            for (int w = 0; w < words && !clash; w++)
                taken[w] |= difference[w];
            count += !clash;
        }
        rivals->counts[*s] = count;
        prover->work += 2.0 * list->count * words;
    }
    for (int i = 0; i < set.count; i++)
        rivals->is_live[set.scenarios[i]] = false;
}

void rivals_declare(const Rivals *rivals, int scenarios, Lines *lines) {
    for (int s = 0; s < scenarios; s++) {
        line_start(lines, "rivals");
        line_add_number(lines, s);
        for (int r = 0; r < rivals->lists[s].count; r++)
            line_add_number(lines, rivals->lists[s].others[r]);
    }
}
