/* On a table: how many tests the scenarios of a set must pay for, whatever those cost. */
#pragma once

#include "checker/rules/state.h"

void open_counting(void);
void declare_rivals(void);

/* Studies an undecided set. What follows holds for its subsets. */
void survey(Set set);

/* For a part that `test` makes of the surveyed set: the tests that its members pay for after that
 * one, in all, or for the worst case the most that any pays for. */
long tests_after(Set part, int test);

/* The least sum of weight times tests paid for, on an undecided subset. After it, `tests_after`
 * needs a new survey. */
void weighted_tests(mpz_t total, Set set);
