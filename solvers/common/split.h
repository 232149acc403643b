/* How a visit splits a set of scenarios by outcome. */
#pragma once

#include "core/question.h"

typedef struct {
    const int *scenarios;
    int count;
} Set;

/* A set's parts, in the order in which their outcomes first appear. Each keeps the set's order. A
 * scenario is in each part whose outcome it may show. */
typedef struct {
    int *scenarios; /* room for the parts together */
    int *starts;    /* where each part begins, and where the last ends */
    int count;
} Split;

/* Room for the parts of so many scenarios, if none is in two. */
static inline Split split_new(Arena *arena, int count) {
    return (Split){ALLOC(arena, int, count), ALLOC(arena, int, count + 1), 0};
}

/* Scratch memory for one thread. */
typedef struct {
    const Instance *instance;
    int *part_of_outcome, *outcome_of_part;
    int *labels;
} Splitter;

Splitter splitter_new(Arena *arena, const Instance *instance);

/* The set is not empty. Nothing jumps. */
void split_set(Splitter *splitter, Set set, int vertex, Split *split);

static inline Set split_part(const Split *split, int part) {
    int start = split->starts[part];
    return (Set){split->scenarios + start, split->starts[part + 1] - start};
}

/* What a part of the splitter's latest split has seen at its vertex. */
static inline int split_outcome(const Splitter *splitter, const Split *split, int vertex,
                                int part) {
    return question_is_uncertain(splitter->instance)
               ? splitter->outcome_of_part[part]
               : outcomes_at(splitter->instance, vertex)[split->scenarios[split->starts[part]]];
}
