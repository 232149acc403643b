/* Estimates and tests. What cannot be estimated is NaN. */
#pragma once

#include "core/support/arena.h"

typedef struct {
    int count;
    double mean;
    double low, high; /* Student's 95% interval for the mean */
    double least, lower_quartile, median, upper_quartile, most;
} Sample;

/* Sorts `values`, which may be infinite but not NaN. */
Sample sample_describe(double *values, int count);

/* Half the width of Student's 95% interval. */
double margin_of(double standard_error, int degrees_of_freedom);

typedef struct {
    double p; /* two-sided */
    int sign; /* of the differences with the greater sum of ranks, or 0 */
} SignedRanks;

/* Wilcoxon's signed-rank test. Zeros are dropped, and tied sizes share
 * their mean rank. Exact, ties included, up to 50 differences; by the normal law beyond. */
SignedRanks signed_rank_test(Arena *scratch, const double *differences, int count);

/* Holm's correction for multiple comparisons, in place. A NaN is no comparison, and stays. */
void holm_correct(Arena *scratch, double *p_values, int count);
