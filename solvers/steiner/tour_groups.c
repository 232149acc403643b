#include "solvers/steiner/tour_groups.h"

#include "core/support/sort.h"

bool tour_groups_apply(const Instance *instance) {
    return !question_is_odt(instance) && !question_charges_waiting(instance) &&
           !question_is_uncertain(instance) && question_has_traits(instance, TRAIT_HEREDITARY);
}

/* A set of vertices for each scenario, and then one for each vertex of demand. */
static Word *all_groups(Effort *effort, int scenario, double longest, int *count) {
    const Instance *instance = effort->job->instance;
    int words = instance->vertex_words, m = instance->m;
    int demand =
        question_serves_demand(instance) ? bits_count(demand_of(instance, scenario), words) : 0;
    effort_spend(effort, (double)instance->n * (m + 10) + (double)demand * words);
    Word *sets = ALLOC(effort->job->arena, Word, (size_t)(m + demand) * words);
    *count = m;
    for (int v = 0; v < instance->n; v++) {
        if (demand > 0 && is_demanded(instance, scenario, v))
            bits_add(sets + (size_t)(*count)++ * words, v);
        if (clearly_less(longest, 2 * distance(instance, instance->root, v), CHECK_TOLERANCE))
            continue;
        const Outcome *row = outcomes_at(instance, v);
        Word *word = sets + v / WORD_BITS;
        for (int s = 0; s < m; s++)
            word[(size_t)s * words] |= row[s] != row[scenario] ? bits_mask(v) : 0;
    }
    return sets;
}

static bool holds_a_group(const TourGroups *groups, const Word *set) {
    for (int g = 0; g < groups->count; g++)
        if (bits_is_subset(groups->groups[g].members, set, groups->instance->vertex_words))
            return true;
    return false;
}

static void index_by_vertex(Effort *effort, TourGroups *groups) {
    const Instance *instance = groups->instance;
    effort_spend(effort, (double)instance->n * groups->count);
    groups->words = bits_words(groups->count);
    groups->stops = ALLOC(effort->job->arena, Word, instance->vertex_words);
    groups->meets = ALLOC(effort->job->arena, Word, (size_t)instance->n * groups->words);
    for (int g = 0; g < groups->count; g++) {
        FOR_EACH_BIT (v, groups->groups[g].members, instance->vertex_words) {
            bits_add(groups->stops, v);
            bits_add(groups_met_at(groups, v), g);
        }
    }
}

TourGroups tour_groups_of(Effort *effort, int scenario, double longest) {
    const Instance *instance = effort->job->instance;
    Arena *arena = effort->job->arena;
    int words = instance->vertex_words, count, wanted = 0;
    const Word *sets = all_groups(effort, scenario, longest, &count);
    Keyed *by_size = ALLOC(arena, Keyed, count);
    for (int i = 0; i < count; i++) {
        const Word *set = sets + (size_t)i * words;
        if ((i >= instance->m || question_are_rivals(instance, i, scenario)) &&
            !bits_has(set, instance->root))
            by_size[wanted++] = (Keyed){bits_count(set, words), i};
    }
    sort_keyed(by_size, wanted);
    TourGroups groups = {instance, .groups = ALLOC(arena, TourGroup, wanted)};
    for (int i = 0; i < wanted; i++) {
        effort_spend(effort, 100 + (double)groups.count * words);
        int index = by_size[i].item;
        TourGroup group = {sets + (size_t)index * words, index < instance->m ? index : NONE};
        if (!holds_a_group(&groups, group.members))
            groups.groups[groups.count++] = group;
    }
    index_by_vertex(effort, &groups);
    return groups;
}
