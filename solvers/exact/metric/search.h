/* Depth-first branch and bound over dp's recurrence, with a budget. */
#pragma once

#include "solvers/metric/bounds/bounds.h"

/* What all threads share. */
typedef struct {
    Space space;
    Memo *memo;
    BusyMarks busy;
} Search;

/* `routes` is null for `isolation`. */
Search search_new(BoundSetup setup, const Instance *instance, struct OwnRoutes *routes,
                  BusyMarks busy);

/* The first move of a solved state, which leads to solved states; otherwise UNSOLVED. */
int search_choice(Worker *worker, const Search *search, const State *state);

typedef struct {
    double value;
    bool solved; /* otherwise `value` is a lower bound, and up to rounding at least the budget */
} SplitValue;

/* The cost of a split and of all its states, if that is below `budget`. */
SplitValue search_split(Worker *worker, const Search *search, const StateSplit *split,
                        double budget);
