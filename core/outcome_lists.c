/* Cells with several possible outcomes. */
#include "core/instance.h"

#include <stdlib.h>

/* Equal lists get equal numbers, from 1 on. If the list is known, all since `mark` is freed. */
static int number_list(Instance *instance, OutcomeList list, ArenaMark mark) {
    InternTable *index = &instance->list_index;
    int count = index->count + 1;
    int number = 1 + intern_bytes(index, list.outcomes, list.count * sizeof(Outcome));
    if (number < count)
        arena_release(instance->arena, mark);
    else
        APPEND(instance->arena, OutcomeList, instance->lists, count, list);
    return number;
}

static void make_room(Instance *instance) {
    if (!instance->cell_lists)
        instance->cell_lists = ALLOC(instance->arena, int, (size_t)instance->n * instance->m);
    if (!instance->lists) {
        instance->lists = arena_grow(instance->arena, NULL, 0, sizeof(OutcomeList));
        instance->list_index.arena = instance->arena;
    }
}

static int compare_outcomes(const void *left, const void *right) {
    return *(const Outcome *)left - *(const Outcome *)right;
}

static OutcomeList sorted_without_repeats(Arena *arena, const Outcome *outcomes, int count) {
    Outcome *sorted = COPY(arena, Outcome, outcomes, count);
    qsort(sorted, count, sizeof *sorted, compare_outcomes);
    int kept = 1;
    for (int i = 1; i < count; i++)
        if (sorted[i] != sorted[kept - 1])
            sorted[kept++] = sorted[i];
    return (OutcomeList){sorted, kept};
}

static bool are_all_equal(const Outcome *outcomes, int count) {
    for (int i = 1; i < count; i++)
        if (outcomes[i] != outcomes[0])
            return false;
    return true;
}

void instance_set_outcomes(Instance *instance, int scenario, int vertex, const Outcome *outcomes,
                           int count) {
    size_t cell = (size_t)vertex * instance->m + scenario;
    if (are_all_equal(outcomes, count)) {
        instance->outcomes[cell] = outcomes[0];
        if (instance->cell_lists)
            instance->cell_lists[cell] = 0;
        return;
    }
    make_room(instance);
    ArenaMark mark = arena_mark(instance->arena);
    OutcomeList list = sorted_without_repeats(instance->arena, outcomes, count);
    int number = instance->cell_lists[cell] = number_list(instance, list, mark);
    instance->outcomes[cell] = instance->lists[number].outcomes[0];
}
