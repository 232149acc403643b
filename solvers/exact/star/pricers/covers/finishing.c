#include "solvers/exact/star/pricers/covers/finishing.h"

MixedLiterals mixed_literals_new(Arena *arena, const TestTable *table, const Literals *literals) {
    return (MixedLiterals){ALLOC(arena, Word, question_class_count(table->instance)),
                           ALLOC(arena, Word, WORD_BITS * table->instance->region_words),
                           ALLOC(arena, Word, literals->words),
                           ALLOC(arena, Word, literals->words)};
}

enum { FEW_REGIONS = 16 };

/* A literal is mixed if two show it, and for every region one from outside it does. */
static void find_by_outsiders(MixedLiterals *found, const Instance *instance,
                              const Literals *literals, Set set) {
    int count = instance->region_count;
    for (int w = 0; w < literals->words; w++) {
        Word once = 0, mixed = 0, outside[FEW_REGIONS] = {0}, all = ((Word)1 << count) - 1;
        for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
            Word shown = literals_of(literals, *s)[w];
            for (Word left = all & ~*regions_of(instance, *s); left; left &= left - 1)
                outside[__builtin_ctzll(left)] |= shown;
            mixed |= once & shown;
            once |= shown;
        }
        for (int region = 0; region < count; region++)
            mixed &= outside[region];
        found->once[w] = once;
        found->mixed[w] = mixed;
    }
}

/* Narrows the regions that the showers of each literal share. Most run out after a few. */
static void find_by_narrowing(MixedLiterals *found, const Instance *instance,
                              const Literals *literals, Set set) {
    size_t words = instance->region_words;
    for (int w = 0; w < literals->words; w++) {
        Word once = 0, mixed = 0;
        for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
            const Word *own = regions_of(instance, *s);
            Word shown = literals_of(literals, *s)[w];
            for (Word open = shown & ~mixed; open; open &= open - 1) {
                int bit = __builtin_ctzll(open);
                Word *shared = found->shared + bit * words, left = 0,
                     is_new = (once >> bit & 1) - 1;
                for (size_t r = 0; r < words; r++)
                    left |= shared[r] = own[r] & (shared[r] | is_new);
                mixed |= (Word) !(left | is_new) << bit;
            }
            once |= shown;
        }
        found->once[w] = once;
        found->mixed[w] = mixed;
    }
}

/* A literal is mixed once a scenario shows it that was seen before, but not in its class. */
void find_mixed_literals(MixedLiterals *found, const TestTable *table, const Literals *literals,
                         Set set) {
    if (question_has_regions(table->instance)) {
        (table->instance->region_count <= FEW_REGIONS ? find_by_outsiders : find_by_narrowing)(
            found, table->instance, literals, set);
        return;
    }
    const int *classes = question_classes(table->instance);
    size_t words = literals->words;
    for (size_t w = 0; w < words; w++) {
        Word once = 0, mixed = 0, *by_class = found->by_class;
        for (int i = 0; i < set.count; i++) {
            int s = set.scenarios[i];
            Word shown = literals->shown[s * words + w];
            mixed |= shown & once & ~by_class[classes[s]];
            once |= shown;
            by_class[classes[s]] |= shown;
        }
        for (int i = 0; i < min_int(set.count, question_class_count(table->instance)); i++)
            by_class[set.count < question_class_count(table->instance) ? classes[set.scenarios[i]]
                                                                       : i] = 0;
        found->once[w] = once;
        found->mixed[w] = mixed;
    }
}
