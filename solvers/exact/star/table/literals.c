#include "solvers/exact/star/table/literals.h"

#include "core/support/compare.h"
#include "core/support/vectorise.h"

enum { MOST_LISTED_OUTCOMES = 64, LEAST_SAVING = 4 };

static int outcome_count(const TestTable *table, int test) {
    return table->instance->outcome_limits[table->vertices[test]];
}

const Literals *literals_new(Job *job, const TestTable *table) {
    Arena *arena = job->arena;
    int m = table->instance->m;
    Literals literals = {.firsts = ALLOC(arena, int, table->count),
                         .unlisted = ALLOC(arena, Word, bits_words(table->count))};
    for (int test = 0; test < table->count; test++) {
        literals.firsts[test] = literals.count;
        if (outcome_count(table, test) > MOST_LISTED_OUTCOMES)
            bits_add(literals.unlisted, test);
        else
            for (int outcome = 0; outcome < outcome_count(table, test); outcome++)
                APPEND(arena, int, literals.tests, literals.count, test);
    }
    literals.words = bits_words(literals.count);
    literals.shown = ALLOC(arena, Word, (size_t)m * literals.words);
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        if (bits_has(literals.unlisted, test))
            continue;
        const Outcome *row = test_outcomes(table, test);
        for (int s = 0; s < m; s++)
            bits_add(literals.shown + (size_t)s * literals.words, literals.firsts[test] + row[s]);
    }
    return COPY(arena, Literals, &literals, 1);
}

bool literals_make_keys(const TestTable *table) {
    const Instance *instance = table->instance;
    if (question_is_uncertain(instance) || instance->outcome_limits[instance->root] > 1 ||
        instance->outcome_limit > MOST_LISTED_OUTCOMES)
        return false;
    int count = 0;
    for (int test = 0; test < table->count; test++)
        count += outcome_count(table, test);
    return count > 0 && count <= MAX_KEY_LITERALS &&
           LEAST_SAVING * bits_words(count) <= bits_words(instance->m);
}

void find_shared_literals(const Literals *literals, Set set, Word *shared) {
    for (int w = 0; w < literals->words; w++) {
        Word all = ~(Word)0;
        for (int i = 0; i < set.count; i++)
            all &= literals_of(literals, set.scenarios[i])[w];
        shared[w] = all;
    }
}

/* A byte counts each literal, so eight additions take in a whole word. */
VECTORISED void count_literals(const Literals *literals, Set set, int *counts) {
    for (int literal = 0; literal < literals->words * WORD_BITS; literal++)
        counts[literal] = 0;
    for (int w = 0; w < literals->words; w++) {
        for (int done = 0; done < set.count; done += UINT8_MAX) {
            Word bytes[8] = {0};
            for (int i = done; i < min_int(set.count, done + UINT8_MAX); i++) {
                Word shown = literals_of(literals, set.scenarios[i])[w];
#pragma omp simd
                for (Word bit = 0; bit < 8; bit++)
                    bytes[bit] += shown >> bit & 0x0101010101010101U;
            }
            for (int byte = 0; byte < 8; byte++)
                for (int bit = 0; bit < 8; bit++)
                    counts[w * WORD_BITS + 8 * byte + bit] +=
                        (int)(bytes[bit] >> 8 * byte & UINT8_MAX);
        }
    }
}
