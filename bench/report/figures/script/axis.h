/* Scales and ranges, in real units. scripts/gnuplot/axes.gp sets them up, and ticks.gp labels them.
 */
#pragma once

#include "bench/plan/order.h"

#include <stdio.h>

/* The finite values that an axis must show. */
typedef struct {
    double low, high, least_positive;
} Extent;

#define NO_EXTENT ((Extent){INFINITY, -INFINITY, INFINITY})
void extent_add(Extent *extent, double value);

typedef struct {
    bool is_log, is_time;
    double low, high;
    double bounded_high; /* the same with room for the bounds that lie near; or 0 */
    Extent values;
    const char *ticks; /* the only values to label, in order of importance; or null */
} Axis;

/* With the order's scale and range, where it gives them. Ratios get a logarithmic axis if they span
 * more than the factor `wide`. */
Axis value_axis(const Order *order, Quantity quantity, Extent values, double wide);
Axis size_axis(Arena *arena, const double *sorted_sizes, int count, double length);

/* The value at this fraction of the axis's length. */
double axis_value(const Axis *axis, double fraction);

/* As settings of a script, for `letter` x or y. */
void axis_write(FILE *stream, char letter, const Axis *axis);
