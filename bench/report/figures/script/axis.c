#include "bench/report/figures/script/axis.h"

#include "bench/support/prose.h"
#include "core/support/compare.h"

#define LEAST_SECONDS 1e-6
#define LARGEST 1e300

void extent_add(Extent *extent, double value) {
    if (isfinite(value))
        *extent = (Extent){fmin(extent->low, value), fmax(extent->high, value),
                           fmin(extent->least_positive, value > 0 ? value : INFINITY)};
}

double axis_value(const Axis *axis, double fraction) {
    return fmin(LARGEST, axis->is_log
                             ? exp((1 - fraction) * log(axis->low) + fraction * log(axis->high))
                             : (1 - fraction) * axis->low + fraction * axis->high);
}

static void widen(Axis *axis, double margin) {
    double low = axis->low == 0 && !axis->ticks ? 0 : axis_value(axis, -margin);
    axis->high = axis_value(axis, 1 + margin);
    axis->low = low;
}

/* A quotient's axis has 1 on it, and any other linear one 0. */
static void cover_values(Axis *axis, Quantity quantity) {
    Extent values = axis->values;
    if (quantity_is_quotient(quantity)) {
        axis->low = fmin(1, axis->is_log                          ? values.least_positive
                            : quantity == QUANTITY_SHARE_OF_BOUND ? 0
                                                                  : values.low);
        axis->high = fmax(fmax(values.high, 1), 1.02 * axis->low);
    } else if (!axis->is_log) {
        axis->high = values.high > 0 ? values.high : 1;
    } else {
        double low = isfinite(values.least_positive) ? values.least_positive : 0;
        low = max_double(low, axis->is_time || low == 0 ? LEAST_SECONDS : 0);
        double high = max_double(values.high, low);
        double margin = sqrt(max_double(1, (axis->is_time ? 12 : 1.1) * low / high));
        axis->low = low / margin;
        axis->high = high * margin;
    }
}

Axis value_axis(const Order *order, Quantity quantity, Extent values, double wide) {
    Axis axis = {order->y_scale == SCALE_LOG, quantity == QUANTITY_SECONDS, .values = values};
    bool is_ranged = !isnan(order->y_low) || !isnan(order->y_high);
    if (order->y_scale == SCALE_OPEN && !(order->y_low <= 0))
        axis.is_log = axis.is_time || quantity == QUANTITY_SHARE_OF_BOUND ||
                      (quantity_is_quotient(quantity) && !is_ranged &&
                       fmax(values.high, 1) > wide * fmin(values.least_positive, 1));
    cover_values(&axis, quantity);
    axis.low = isnan(order->y_low) ? axis.low : order->y_low;
    axis.high = isnan(order->y_high) ? axis.high : order->y_high;
    widen(&axis, axis.is_time ? 0.06 : 0.04);
    axis.low = isnan(order->y_low) ? axis.low : order->y_low; /* with no margin */
    axis.high = isnan(order->y_high) ? axis.high : order->y_high;
    return axis;
}

/* The ticks have a point each, since gnuplot reads no exponent from a string without one. */
Axis size_axis(Arena *arena, const double *sorted_sizes, int count, double length) {
    enum { MOST_OFFERED = 60, DIGIT_POINTS = 5 };
    double low = sorted_sizes[0], high = sorted_sizes[count - 1];
    /* Logarithmic if that puts the middle size nearer to the middle. */
    double middle = (sorted_sizes[(count - 1) / 2] + sorted_sizes[count / 2]) / 2;
    Axis axis = {.is_log = low > 0 && high >= 4 * low &&
                           middle < (sqrt(low * high) + (low + high) / 2) / 2,
                 .low = low - (count == 1),
                 .high = high + (count == 1),
                 .values = {low, high},
                 .ticks = arena_format(arena, "%#.9g %#.9g", low, high)};
    for (int i = 1; i < count - 1; i += 1 + count / MOST_OFFERED)
        text_add(arena, &axis.ticks, " ", "%#.9g", sorted_sizes[i]);
    /* Long labels at the ends need more margin, or they meet those of the next panel. */
    int longest =
        max_int(text_length(line_of("%g", low).text), text_length(line_of("%g", high).text));
    widen(&axis,
          max_double(0.08, 1 / max_double(2, 2.4 * length / (DIGIT_POINTS * longest + 3) - 2)));
    return axis;
}

void axis_write(FILE *stream, char letter, const Axis *axis) {
    fprintf(stream, "%c_scale = '%s'  # 'linear' or 'log'\nset %crange [%.9g:%s]\n", letter,
            axis->is_log ? "log" : "linear", letter, axis->low,
            axis->bounded_high > axis->high
                ? line_of("(bounds ? %.9g : %.9g)", axis->bounded_high, axis->high).text
                : line_of("%.9g", axis->high).text);
    if (axis->ticks)
        fprintf(stream, "%c_ticks = '%s'\n", letter, axis->ticks);
    bool is_empty = axis->values.low > axis->values.high;
    fprintf(stream, "%c_least = %.9g; %c_most = %.9g; %c_is_time = %d\n", letter,
            is_empty ? axis->low : axis->values.low, letter,
            is_empty ? axis->high : axis->values.high, letter, axis->is_time);
}
