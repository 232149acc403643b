#include "solvers/common/split.h"

Splitter splitter_new(Arena *arena, const Instance *instance) {
    Splitter splitter = {instance, ALLOC(arena, int, instance->outcome_limit),
                         ALLOC(arena, int, instance->outcome_limit + 1),
                         ALLOC(arena, int, instance->m)};
    for (int outcome = 0; outcome < instance->outcome_limit; outcome++)
        splitter.part_of_outcome[outcome] = NONE;
    return splitter;
}

/* Outcomes are as good as random, so both splits avoid branching on them. */
static void split_in_two(const Outcome *row, int *others, Set set, Split *split) {
    Outcome first = row[set.scenarios[0]];
    int alike = 0;
    for (int i = 0; i < set.count; i++) {
        int scenario = set.scenarios[i];
        split->scenarios[alike] = others[i - alike] = scenario;
        alike += row[scenario] == first;
    }
    for (int i = alike; i < set.count; i++)
        split->scenarios[i] = others[i - alike];
    split->count = alike < set.count ? 2 : 1;
    split->starts[0] = 0;
    split->starts[1] = alike;
    split->starts[split->count] = set.count;
}

/* As it is filled, each part's start moves up to its end, which is the next one's start. */
static void sizes_to_starts(int *sizes, int count) {
    for (int part = 0, start = 0; part < count; part++) {
        int size = sizes[part];
        sizes[part] = start;
        start += size;
    }
}

static void split_in_many(const Outcome *row, Splitter *splitter, Set set, Split *split) {
    int *labels = splitter->labels, *sizes = split->starts + 1, count = 0;
    for (int i = 0; i < set.count; i++) {
        Outcome outcome = row[set.scenarios[i]];
        int known = splitter->part_of_outcome[outcome];
        splitter->outcome_of_part[count] = outcome;
        labels[i] = splitter->part_of_outcome[outcome] = known == NONE ? count : known;
        count += known == NONE;
    }
    for (int part = 0; part < count; part++) {
        splitter->part_of_outcome[splitter->outcome_of_part[part]] = NONE;
        sizes[part] = 0;
    }
    for (int i = 0; i < set.count; i++)
        sizes[labels[i]]++;
    int *next = sizes;
    sizes_to_starts(next, count);
    for (int i = 0; i < set.count; i++)
        split->scenarios[next[labels[i]]++] = set.scenarios[i];
    split->starts[0] = 0;
    split->count = count;
}

static void split_with_overlaps(const Instance *instance, int vertex, Splitter *splitter, Set set,
                                Split *split) {
    int *part_of = splitter->part_of_outcome, *next = split->starts + 1, count = 0;
    for (int i = 0; i < set.count; i++) {
        OutcomeList list = possible_outcomes(instance, vertex, set.scenarios[i]);
        for (const Outcome *outcome = list.outcomes; outcome < list.outcomes + list.count;
             outcome++) {
            if (part_of[*outcome] == NONE) {
                splitter->outcome_of_part[count] = *outcome;
                next[count] = 0;
                part_of[*outcome] = count++;
            }
            next[part_of[*outcome]]++;
        }
    }
    sizes_to_starts(next, count);
    for (int i = 0; i < set.count; i++) {
        OutcomeList list = possible_outcomes(instance, vertex, set.scenarios[i]);
        for (int j = 0; j < list.count; j++)
            split->scenarios[next[part_of[list.outcomes[j]]]++] = set.scenarios[i];
    }
    for (int part = 0; part < count; part++)
        part_of[splitter->outcome_of_part[part]] = NONE;
    split->starts[0] = 0;
    split->count = count;
}

void split_set(Splitter *splitter, Set set, int vertex, Split *split) {
    const Instance *instance = splitter->instance;
    const Outcome *row = outcomes_at(instance, vertex);
    if (question_is_uncertain(instance))
        split_with_overlaps(instance, vertex, splitter, set, split);
    else if (instance->outcome_limits[vertex] <= 2)
        split_in_two(row, splitter->labels, set, split);
    else
        split_in_many(row, splitter, set, split);
}
