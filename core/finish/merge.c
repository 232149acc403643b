#include "core/finish/merge.h"

#include "core/finish/classes.h"
#include "core/question.h"

#include <string.h>

/* Refines the sets of twins one vertex at a time, and lets go of a scenario as soon as it is alone,
 * so the work is at most the size of the table and usually far less. */
int *find_outcome_twins(Arena *arena, const Instance *instance) {
    int m = instance->m, count = 0;
    int *twin = ALLOC(arena, int, m);
    ArenaMark mark = arena_mark(arena);
    int *unsettled = ALLOC(arena, int, m), *set_size = ALLOC(arena, int, m);
    int *slots = ALLOC(arena, int, 2 * m), *refined = ALLOC(arena, int, m);
    for (int s = 0; s < m; s++) {
        twin[s] = NONE;
        if (question_counts(instance, s)) {
            unsettled[count++] = s;
            twin[s] = unsettled[0];
        }
    }
    for (int v = 0; v < instance->n && count > 1; v++) {
        uint64_t slot_count = 2 * (uint64_t)count;
        memset(slots, NONE, slot_count * sizeof *slots);
        for (int i = 0; i < count; i++) {
            int s = unsettled[i];
            uint32_t code = cell_code(instance, v, s);
            uint64_t hash = ((uint64_t)twin[s] << 32 | code) * 0x9e3779b97f4a7c15U;
            uint64_t at = (hash >> 32) * slot_count >> 32;
            while (slots[at] != NONE &&
                   (twin[slots[at]] != twin[s] || cell_code(instance, v, slots[at]) != code))
                at = at + 1 == slot_count ? 0 : at + 1;
            if (slots[at] == NONE) {
                slots[at] = s;
                set_size[s] = 0;
            }
            refined[i] = slots[at];
            set_size[refined[i]]++;
        }
        int remaining = 0;
        for (int i = 0; i < count; i++) {
            twin[unsettled[i]] = refined[i];
            if (set_size[refined[i]] > 1)
                unsettled[remaining++] = unsettled[i];
        }
        count = remaining;
    }
    arena_release(arena, mark);
    return twin;
}

static void join_names(Instance *instance, const int *twin, Arena *scratch) {
    static const char separator[] = " / ";
    const char **names = instance->scenario_names;
    size_t *added = ALLOC(scratch, size_t, instance->m);
    char **ends = ALLOC(scratch, char *, instance->m);
    for (int s = 0; s < instance->m; s++)
        if (twin[s] != NONE && twin[s] != s && names[s])
            added[twin[s]] += strlen(separator) + strlen(names[s]);
    for (int s = 0; s < instance->m; s++) {
        int first = twin[s];
        if (first == s && added[s]) {
            const char *own = names[s] ? names[s] : "";
            char *joined = ALLOC(instance->arena, char, strlen(own) + added[s] + 1);
            ends[s] = stpcpy(joined, own);
            names[s] = joined;
        } else if (first != NONE && first != s && names[s]) {
            if (ends[first] != names[first])
                ends[first] = stpcpy(ends[first], separator);
            ends[first] = stpcpy(ends[first], names[s]);
        }
    }
}

static void keep_only(Instance *instance, const int *kept, int count) {
    if (instance->cell_lists)
        select_cell_lists(instance, kept, count, instance->cell_lists);
    Outcome *next = instance->outcomes;
    for (int v = 0; v < instance->n; v++)
        for (int i = 0; i < count; i++)
            *next++ = outcomes_at(instance, v)[kept[i]];
    for (int i = 0; i < count; i++) {
        instance->weights[i] = instance->weights[kept[i]];
        instance->scenario_names[i] = instance->scenario_names[kept[i]];
        instance->scenario_classes[i] = instance->scenario_classes[kept[i]];
        instance->scenario_regions[i] = instance->scenario_regions[kept[i]];
        memmove(demand_of(instance, i), demand_of(instance, kept[i]),
                instance->vertex_words * sizeof(Word));
    }
    instance->m = count;
}

void merge_scenarios(Instance *instance, const int *twin, const Notices *notices) {
    Arena *scratch = arena_new();
    int *kept = ALLOC(scratch, int, instance->m), *left_out = ALLOC(scratch, int, instance->m);
    int count = 0, dropped = 0;
    settle_conflicts(instance, twin, notices);
    for (int s = 0; s < instance->m; s++) {
        if (twin[s] == NONE)
            left_out[dropped++] = s;
        else if (twin[s] == s)
            kept[count++] = s;
        else if (!instance->distinct || instance->weights[twin[s]] == 0)
            instance->weights[twin[s]] += instance->weights[s];
    }
    int merged = instance->m - dropped - count;
    if (dropped) {
        notify(notices, "dropped %d scenario%s of weight 0", dropped, dropped == 1 ? "" : "s");
        instance->dropped = instance_select(instance->arena, instance, left_out, dropped);
    }
    if (merged) {
        notify(notices, "merged scenarios with the same outcomes everywhere: %d became %d",
               count + merged, count);
        join_names(instance, twin, scratch);
    }
    if (count < instance->m)
        keep_only(instance, kept, count);
    arena_free(scratch);
}
