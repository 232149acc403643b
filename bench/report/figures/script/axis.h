/* Scales and ranges, in real units. scripts/gnuplot/axes.gp sets them up and chooses the ticks. */
#pragma once

#include "bench/plan/order.h"

#include <stdio.h>

/* The finite values that an axis must show. Start from `extent_empty`. */
typedef struct {
    double low, high;
} Extent;

Extent extent_empty(void);
void extent_add(Extent *extent, double value);

/* An open scale is that of ratios: nearly linear from 1 to 1 + unit, logarithmic further out, and
 * compressed past the knee, so that ratios of 1.02 and bounds of 900 are both readable. */
typedef struct {
    Scale scale;
    double unit, knee, squeeze; /* past the knee, lengths shrink by this fraction */
    double low, high;
    double bare_low, bare_high; /* the same without the bounds */
    Extent values;
    bool is_time;
    const char *ticks; /* the only values to label, in order of importance; or null */
    double spacing;    /* the least between two labels, in points */
} Axis;

/* What an axis of values has to show. */
typedef struct {
    Extent values, bounds;
    double least_positive;
    double *centres; /* means or medians: a ratio axis has its detail where they lie */
    int centre_count;
} Spread;

Spread spread_empty(void);
void spread_add(Spread *spread, double value);
void spread_add_centre(Arena *arena, Spread *spread, double value);

/* With the order's scale and range, where it gives them. */
Axis value_axis(const Order *order, Quantity quantity, Spread *spread, char letter);
Axis size_axis(Arena *arena, const double *sorted_sizes, int count, double length);

/* The value at this fraction of the axis's length. */
double axis_value(const Axis *axis, double fraction);

/* As settings of a script, for `letter` x or y. */
void axis_write(FILE *stream, char letter, const Axis *axis);
