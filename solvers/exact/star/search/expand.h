/* The recurrence: a set's charge is the least, over tests, of the test's own and its parts'. */
#pragma once

#include "solvers/exact/star/search/searcher.h"

/* What a set inherits from the path that led to it. */
typedef struct {
    Past past;
    const SymmetryGroup *group;
    int depth;
    double effort; /* what is left of the query's; each less promising test on the way took some */
} Path;

/* The optimal charge of an undecided set, or a lower bound that reaches the budget. */
Known solve_set(Searcher *searcher, Set set, double budget, Path path);
