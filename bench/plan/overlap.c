#include "bench/plan/overlap.h"

#include "bench/support/prose.h"
#include "bench/support/shell_words.h"
#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/key_table.h"

enum { MOST_NAMED_PAIRS = 4, MOST_NAME_LENGTH = 60 };

typedef struct {
    int first, second; /* sections */
    int instances;
} Pair;

typedef struct {
    Pair pairs[MOST_NAMED_PAIRS];
    int pair_count;
    bool has_more, has_random, has_fixed;
} Sharing;

static bool is_random(const PlanPoint *point) {
    return point->takes_seed || strstr(point->options, "--unknown random ");
}

/* In any order, and without the limits, which do not change an instance. */
static uint64_t hash_of_options(Arena *scratch, const char *options) {
    Error ignored; /* only a journal that was edited has open quotes */
    uint64_t sum = 0;
    for (const char **word = words_split(scratch, options, &ignored); word && *word;) {
        const char *flag = *word++, *value = *word && **word != '-' ? *word++ : "";
        if (strcmp(flag, "--time-limit") != 0 && strcmp(flag, "--memory-limit") != 0)
            sum += hash_text(hash_text(0, flag), text_replaced(scratch, value, "/./", "/"));
    }
    return sum;
}

/* Two points with the same one have the same instances, repeat for repeat. */
static uint64_t identity_of(Arena *scratch, const PlanPoint *point) {
    ArenaMark mark = arena_mark(scratch);
    uint64_t hash = hash_text(hash_of_options(scratch, point->options),
                              text_replaced(scratch, point->source, "/./", "/"));
    arena_release(scratch, mark);
    return is_random(point) ? hash_add(hash, point->seed) : hash;
}

static void add_shared(Sharing *sharing, const PlanPoint *earlier, const PlanPoint *point) {
    bool random = is_random(point);
    sharing->has_random |= random;
    sharing->has_fixed |= !random;
    Pair pair = {earlier->grid.group, point->grid.group,
                 random ? min_int(earlier->repeats, point->repeats) : 1};
    for (Pair *known = sharing->pairs; known < sharing->pairs + sharing->pair_count; known++) {
        if (known->first == pair.first && known->second == pair.second) {
            known->instances += pair.instances;
            return;
        }
    }
    if (sharing->pair_count < MOST_NAMED_PAIRS)
        sharing->pairs[sharing->pair_count++] = pair;
    else
        sharing->has_more = true;
}

static Sharing find_sharing(const Plan *plan) {
    Arena *scratch = arena_new();
    Sharing sharing = {0};
    KeyTable firsts = {0};
    int *longest = ALLOC(scratch, int, plan->point_count); /* by first point: the most repeated */
    for (int p = 0; p < plan->point_count; p++) {
        const PlanPoint *point = &plan->points[p];
        uint64_t identity = identity_of(scratch, point);
        longest[p] = p;
        if (key_table_add(scratch, &firsts, identity, p))
            continue;
        int first = key_table_find(&firsts, identity);
        const PlanPoint *earlier = &plan->points[longest[first]];
        if (earlier->grid.group != point->grid.group)
            add_shared(&sharing, earlier, point);
        if (point->repeats > earlier->repeats)
            longest[first] = p;
    }
    arena_free(scratch);
    return sharing;
}

static const char *name_of(Arena *arena, const Plan *plan, int group) {
    return text_clip(arena, plan->groups[group].group.name, MOST_NAME_LENGTH);
}

Overlap overlap_find(Arena *arena, const Plan *plan) {
    Sharing sharing = plan->group_count > 1 ? find_sharing(plan) : (Sharing){0};
    if (sharing.pair_count == 0)
        return (Overlap){0};
    const char *list = "";
    for (const Pair *pair = sharing.pairs; pair < sharing.pairs + sharing.pair_count; pair++)
        list = text_join(arena, list, ", ",
                         arena_format(arena, "'%s' and '%s' share %s",
                                      name_of(arena, plan, pair->first),
                                      name_of(arena, plan, pair->second),
                                      text_count(arena, pair->instances, "instance")));
    return (Overlap){
        text_join(arena, list, ", ", sharing.has_more ? "and others share more" : ""),
        text_join(arena, sharing.has_random ? "give one section of each pair its own seed" : "",
                  ", and ",
                  sharing.has_fixed ? "keep each file or fixed instance in one section, since no "
                                      "seed changes it"
                                    : "")};
}

void overlap_notify(Overlap overlap, const Notices *notices) {
    if (overlap.sections)
        notify(notices, "warning: sections %s. " OVERLAP_EFFECT "; %s", overlap.sections,
               overlap.fix);
}
