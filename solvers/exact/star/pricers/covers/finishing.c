#include "solvers/exact/star/pricers/covers/finishing.h"

MixedLiterals mixed_literals_new(Arena *arena, const TestTable *table, const Literals *literals) {
    return (MixedLiterals){ALLOC(arena, Word, question_class_count(table->instance)),
                           ALLOC(arena, Word, literals->words),
                           ALLOC(arena, Word, literals->words)};
}

/* A literal is mixed once a scenario shows it that was seen before, but not in its class. */
void find_mixed_literals(MixedLiterals *found, const TestTable *table, const Literals *literals,
                         Set set) {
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
