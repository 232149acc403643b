/* A strategy's spine is its path of usual outcomes. It is a schedule: each test takes time, and
 * lets some scenarios leave, which pay for the time so far and for their side part.
 *
 * Drop the rules that each scenario leaves exactly once and each test is made at most once. Instead
 * pay a reward for each leaving, and charge a fee for each test. The most profitable schedule is
 * then a longest path through time; and for any rewards and fees, the charge of the set is at least
 * the rewards less the fees less that profit. */
#pragma once

#include "solvers/exact/star/pricers/spine/side_parts.h"

typedef struct {
    double *rewards; /* by scenario */
    double *fees;    /* by test */
} Multipliers;

typedef struct SpineBound SpineBound;

SpineBound *spine_bound_new(Arena *arena, const TestTable *table, const SideParts *sides);

/* Turns to a set whose spine will probably end by `horizon`, and gives the scenarios that some test
 * sends aside. Only they have rewards. It gives none where a test is free, and there is no bound.
 */
Set spine_bound_open(SpineBound *bound, Set set, const Word *members, double horizon);

/* Of one evaluation, in steps. */
static inline long spine_bound_work(long subsets, long tests, long scenarios) {
    return 2 * subsets + 200 * tests + 20 * scenarios;
}

typedef struct {
    double bound;
    double duration; /* of the most profitable schedule */
    long work;
} SpineValue;

/* Also gives the bound's slope in each multiplier, and raises `by_first[test]` to what holds if
 * that test comes first. */
SpineValue spine_bound_evaluate(SpineBound *bound, Multipliers at, Multipliers slopes,
                                double *by_first);
