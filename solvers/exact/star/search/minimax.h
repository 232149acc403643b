/* The recurrence of the worst case: a set's dearest path is the least, over tests, of the most that
 * a part pays for the test and then on its own. The searcher's table has even weights, its memo
 * holds lower bounds, and its plans upper ones. */
#pragma once

#include "solvers/exact/star/search/searcher.h"

/* A strategy, now among the plans, whose dearest path is at most `past.allowance`; or else an
 * unsolved lower bound that is, up to rounding, above it. */
Known minimax_set(Searcher *searcher, Set set, Past past, const SymmetryGroup *group, int depth);

/* The same as a yes or no, for a set of the search under a cap, decided or not. */
bool fits_allowance(Searcher *searcher, Set set, const Past *past, int depth);

/* A lower bound without a search. */
double minimax_estimate(Searcher *searcher, Set set, const Past *past);
