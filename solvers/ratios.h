/* Ratios of costs. Two sums of the same numbers may differ in their last bits, so each rule allows
 * for rounding. Any argument may be NaN, for unknown. */
#pragma once

#include "solvers/job.h"

/* A value counts as known once its bounds are within this share of each other. */
#define WIDEST_BRACKET 1e-4

/* A cost over an optimum or a bound; exactly 1 where only rounding sets them apart. */
double ratio_to(double cost, double reference);

/* To so many decimals, and upwards, so that "at most" stays true. */
double rounded_up(double value, int decimals);

/* The bound, or the cost if rounding has lifted the bound a hair over it. */
double bound_within(double bound, double cost);

/* The share by which `upper` exceeds `lower`, if that is at most WIDEST_BRACKET; else NaN. It is
 * never 0, which stands for a proof. */
double bracket_of(double lower, double upper);

/* The decimals, up to `wanted`, to which a ratio is known: the bracket moves it by at most half a
 * unit in the last of them. */
int decimals_within(double bracket, double ratio, int wanted);

/* The shortest tour over the cut LP's value, once the tour's length counts as known. */
double integrality_gap(SteinerSummary steiner);
