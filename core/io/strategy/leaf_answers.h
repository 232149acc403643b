/* What is known at each leaf of a strategy, where a leaf need not stand for one scenario. */
#pragma once

#include "core/strategy.h"

typedef struct {
    int scenario; /* the first of its class to reach the leaf */
    double probability;
} Answer;

typedef struct {
    Answer *answers; /* one for each class, the likeliest first */
    int count;
    double probability; /* of reaching the leaf */
    Word *regions;      /* that hold all who end there; null unless the instance has regions */
} LeafAnswers;

/* Indexed by node. The strategy must be valid. */
LeafAnswers *find_leaf_answers(Arena *arena, const Instance *instance, const Strategy *strategy);
