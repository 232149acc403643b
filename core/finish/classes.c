#include "core/finish/classes.h"

#include "core/finish/regions.h"
#include "core/support/compare.h"

#include <stdlib.h>
#include <string.h>

static int intern_class(InternTable *seen, const Instance *instance, int scenario) {
    if (!instance->regions)
        return intern_text(seen, instance->scenario_classes[scenario]);
    return intern_bytes(seen, regions_of(instance, scenario),
                        instance->region_words * sizeof(Word));
}

void number_classes(Instance *instance) {
    number_regions(instance);
    const char **names = instance->scenario_classes;
    ArenaMark mark = arena_mark(instance->arena);
    InternTable seen = {.arena = instance->arena};
    int *numbers = ALLOC(instance->arena, int, instance_names_classes(instance) ? instance->m : 0);
    instance->class_count = 0;
    for (int s = 0; s < instance->m; s++) {
        int known = seen.count, name = names[s] ? intern_class(&seen, instance, s) : known;
        instance->classes[s] = name < known ? numbers[name] : instance->class_count++;
        if (names[s])
            numbers[name] = instance->classes[s];
    }
    arena_release(instance->arena, mark);
}

/* What one class has of a set of twins. */
typedef struct {
    int first; /* its first scenario there */
    const char *label;
    double weight;
} Claim;

static int compare_labels(const void *left, const void *right) {
    return strcmp(((const Claim *)left)->label, ((const Claim *)right)->label);
}

/* Sorted, so that the same classes make the same joint class in any order. */
static const char *joint_class(Arena *arena, Claim *claims, int count) {
    static const char separator[] = " | ";
    qsort(claims, count, sizeof *claims, compare_labels);
    size_t length = 0;
    for (int c = 0; c < count; c++)
        length += strlen(claims[c].label) + strlen(separator);
    char *name = ALLOC(arena, char, length), *end = name;
    for (int c = 0; c < count; c++)
        end = stpcpy(stpcpy(end, c ? separator : ""), claims[c].label);
    return name;
}

static const Claim *heaviest_claim(const Claim *claims, int count) {
    const Claim *heaviest = claims;
    for (int c = 1; c < count; c++)
        if (clearly_less(heaviest->weight, claims[c].weight, TIE_TOLERANCE))
            heaviest = &claims[c];
    return heaviest;
}

static const char *class_label(Arena *arena, const Instance *instance, int scenario) {
    if (instance->scenario_classes[scenario])
        return instance->scenario_classes[scenario];
    const char *name = instance->scenario_names[scenario];
    return name ? name : arena_format(arena, "scenario %d", scenario);
}

/* The classes among the twins from `first` on. `place` is all zero before and after. Returns 0 if
 * none has a name: scenarios without classes merge into one without. */
static int gather_claims(Arena *scratch, const Instance *instance, int first, const int *next,
                         int *place, Claim *claims) {
    int count = 0;
    bool named = false;
    for (int s = first; s != NONE; s = next[s]) {
        int *at = &place[instance->classes[s]];
        if (*at == 0) {
            claims[count] = (Claim){s, class_label(scratch, instance, s), 0};
            *at = ++count;
        }
        claims[*at - 1].weight += instance->weights[s];
        named |= instance->scenario_classes[s] != NULL;
    }
    for (int c = 0; c < count; c++)
        place[instance->classes[claims[c].first]] = 0;
    return named ? count : 0;
}

/* For each scenario, the next of its twins. */
static int *chain_twins(Arena *arena, const int *twin, int m) {
    int *next = ALLOC(arena, int, m), *last = ALLOC(arena, int, m);
    for (int s = 0; s < m; s++) {
        next[s] = NONE;
        if (twin[s] == NONE)
            continue;
        if (twin[s] != s)
            next[last[twin[s]]] = s;
        last[twin[s]] = s;
    }
    return next;
}

void settle_conflicts(Instance *instance, const int *twin, const Notices *notices) {
    if (!instance_names_classes(instance))
        return;
    Arena *scratch = arena_new();
    const int *next = chain_twins(scratch, twin, instance->m);
    for (int s = 0; s < instance->m; s++)
        if (twin[s] == s)
            share_regions(instance, s, next);
    number_classes(instance);
    int *place = ALLOC(scratch, int, instance->class_count), conflicts = 0;
    Claim *claims = ALLOC(scratch, Claim, instance->class_count);
    const char **names = instance->scenario_classes, *example = NULL;
    for (int s = 0; s < instance->m; s++) {
        int count = twin[s] == s ? gather_claims(scratch, instance, s, next, place, claims) : 0;
        if (count < 2)
            continue;
        bool joint = instance->conflicts == CONFLICTS_JOINT;
        int winner = heaviest_claim(claims, count)->first;
        names[s] = joint ? joint_class(instance->arena, claims, count) : names[winner];
        instance->scenario_regions[s] = joint ? NULL : instance->scenario_regions[winner];
        example = conflicts++ ? example : names[s];
    }
    const char *plural = conflicts == 1 ? "" : "s";
    if (conflicts && instance->conflicts == CONFLICTS_JOINT)
        notify(notices,
               "merged %d set%s of equal scenarios with different classes into a joint class each, "
               "such as '%.80s'",
               conflicts, plural, example);
    else if (conflicts)
        notify(notices, "put %d set%s of equal scenarios with different classes in the heaviest",
               conflicts, plural);
    arena_free(scratch);
}
