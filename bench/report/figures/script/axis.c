#include "bench/report/figures/script/axis.h"

#include "bench/report/figures/script/figure.h"
#include "bench/support/prose.h"
#include "core/support/compare.h"
#include "core/support/sort.h"

#include <string.h>

#define LEAST_SECONDS 1e-6
#define BOUND_SHARE 0.36 /* the most of a stretched axis that bounds alone may take */
#define LARGEST 1e300

Extent extent_empty(void) {
    return (Extent){INFINITY, -INFINITY};
}

void extent_add(Extent *extent, double value) {
    if (!isfinite(value))
        return;
    extent->low = min_double(extent->low, value);
    extent->high = max_double(extent->high, value);
}

Spread spread_empty(void) {
    return (Spread){extent_empty(), extent_empty(), .least_positive = INFINITY};
}

void spread_add(Spread *spread, double value) {
    extent_add(&spread->values, value);
    if (value > 0)
        spread->least_positive = min_double(spread->least_positive, value);
}

void spread_add_centre(Arena *arena, Spread *spread, double value) {
    spread_add(spread, value);
    if (isfinite(value) && value > 1 + 1e-6)
        APPEND(arena, double, spread->centres, spread->centre_count, value);
}

static double unsqueezed(const Axis *axis, double value) {
    double excess = (value - 1) / axis->unit;
    return value < 1 ? excess : log1p(excess);
}

static double position_of(const Axis *axis, double value) {
    if (axis->scale != SCALE_OPEN)
        return axis->scale == SCALE_LOG ? log(value) : value;
    double position = unsqueezed(axis, value);
    return position - axis->squeeze * max_double(0, position - unsqueezed(axis, axis->knee));
}

double axis_value(const Axis *axis, double fraction) {
    double position =
        (1 - fraction) * position_of(axis, axis->low) + fraction * position_of(axis, axis->high);
    if (axis->scale != SCALE_OPEN)
        return axis->scale == SCALE_LOG ? exp(position) : position;
    position += axis->squeeze / (1 - axis->squeeze) *
                max_double(0, position - unsqueezed(axis, axis->knee));
    return 1 + axis->unit * (position < 0 ? position : expm1(position));
}

static void widen(Axis *axis, double margin) {
    double low = axis_value(axis, -margin), high = axis_value(axis, 1 + margin);
    axis->low = low;
    axis->high = min_double(high, LARGEST);
}

static void make_room_for_bound(Axis *axis, double bound) {
    if (!(bound > axis->high))
        return;
    if (axis->scale == SCALE_OPEN) {
        axis->knee = axis_value(axis, 1.03);
        double knee = position_of(axis, axis->knee), needed = position_of(axis, bound) - knee;
        double allowed = knee * BOUND_SHARE / (1 - BOUND_SHARE);
        axis->squeeze = needed > 1.25 * allowed ? 1 - allowed / needed : 0;
    }
    axis->high = bound;
}

/* The lower quartile of the centres above 1. */
static double typical_ratio(Spread *spread) {
    if (spread->centre_count == 0)
        return 2;
    sort_doubles(spread->centres, spread->centre_count);
    return spread->centres[spread->centre_count / 4];
}

static void cover_values(Axis *axis, Quantity quantity, const Spread *spread) {
    if (quantity_is_ratio(quantity)) {
        axis->low = 1;
        axis->high = fmax(spread->values.high, 1.02);
    } else if (axis->scale == SCALE_LINEAR) {
        axis->low = 0;
        axis->high = spread->values.high > 0 ? spread->values.high : 1;
    } else {
        double low = isfinite(spread->least_positive) ? spread->least_positive : 0;
        low = max_double(low, axis->is_time || low == 0 ? LEAST_SECONDS : 0);
        double high = max_double(spread->values.high, low);
        double margin = sqrt(max_double(1, (axis->is_time ? 12 : 1.1) * low / high));
        axis->low = low / margin;
        axis->high = high * margin;
    }
}

/* An end that is 0, or that the order gives, gets no margin. */
static void set_ends(Axis *axis, const Order *order) {
    double low = axis->low = isnan(order->y_low) ? axis->low : order->y_low;
    axis->high = isnan(order->y_high) ? axis->high : order->y_high;
    widen(axis, axis->is_time ? 0.06 : 0.035);
    axis->low = low == 0 || !isnan(order->y_low) ? low : axis->low;
    axis->high = isnan(order->y_high) ? axis->high : order->y_high;
}

Axis value_axis(const Order *order, Quantity quantity, Spread *spread, char letter) {
    Axis axis = {.scale = order->y_scale,
                 .unit = fmin(1, fmax(0.01, typical_ratio(spread) - 1)),
                 .knee = 1,
                 .values = spread->values,
                 .is_time = quantity == QUANTITY_SECONDS};
    axis.spacing = letter == 'y' ? 10 : axis.is_time ? 30 : 21;
    bool is_ranged = !isnan(order->y_low) || !isnan(order->y_high);
    if (axis.scale == SCALE_OPEN && (is_ranged || !quantity_is_ratio(quantity)))
        axis.scale = axis.is_time && !(order->y_low <= 0) ? SCALE_LOG : SCALE_LINEAR;
    cover_values(&axis, quantity, spread);
    Axis bare = axis;
    make_room_for_bound(&axis, isnan(order->y_high) ? spread->bounds.high : NAN);
    set_ends(&axis, order);
    set_ends(&bare, order);
    axis.bare_low = bare.low;
    axis.bare_high = bare.high;
    return axis;
}

/* gnuplot cannot read an exponent from a string unless there is a point before it. */
static Line tick_text(double value) {
    Line text = line_of("%.9g", value);
    return strchr(text.text, 'e') ? line_of("%.8e", value) : text;
}

Axis size_axis(Arena *arena, const double *sorted_sizes, int count, double length) {
    enum { MOST_OFFERED = 60 };
    double low = sorted_sizes[0], high = sorted_sizes[count - 1];
    /* Logarithmic if that puts the middle size nearer to the middle. */
    double middle = (sorted_sizes[(count - 1) / 2] + sorted_sizes[count / 2]) / 2;
    bool is_log = low > 0 && high >= 4 * low && middle < (sqrt(low * high) + (low + high) / 2) / 2;
    Axis axis = {.scale = is_log ? SCALE_LOG : SCALE_LINEAR,
                 .low = low - (count == 1),
                 .high = high + (count == 1),
                 .values = {low, high},
                 .ticks = arena_format(arena, "%s %s", tick_text(low).text, tick_text(high).text)};
    int longest =
        max_int(text_length(line_of("%g", low).text), text_length(line_of("%g", high).text));
    for (int i = 1; i < count - 1; i += 1 + count / MOST_OFFERED) {
        axis.ticks = arena_format(arena, "%s %s", axis.ticks, tick_text(sorted_sizes[i]).text);
        longest = max_int(longest, text_length(line_of("%g", sorted_sizes[i]).text));
    }
    axis.spacing = CHARACTER_WIDTH * longest + 3;
    /* Long labels at the ends need more margin, or they meet those of the next panel. */
    widen(&axis, max_double(0.1, 1 / max_double(2, 2.4 * length / axis.spacing - 2)));
    axis.bare_low = axis.low;
    axis.bare_high = axis.high;
    return axis;
}

static Line end_text(double with_bounds, double without) {
    if (with_bounds == without)
        return line_of("%.9g", without);
    return line_of("(bounds ? %.9g : %.9g)", with_bounds, without);
}

void axis_write(FILE *stream, char letter, const Axis *axis) {
    static const char *const scales[] = {"linear", "log", "stretched"};
    fprintf(stream, "%c_scale = '%s'  # or 'linear' or 'log'\nset %crange [%s:%s]\n", letter,
            scales[axis->scale], letter, end_text(axis->low, axis->bare_low).text,
            end_text(axis->high, axis->bare_high).text);
    if (axis->scale == SCALE_OPEN)
        fprintf(stream, "unit = %.9g; knee = %.9g; squeeze = %s\n", axis->unit, axis->knee,
                end_text(axis->squeeze, 0).text);
    if (axis->ticks)
        fprintf(stream, "%c_ticks = '%s'\n", letter, axis->ticks);
    bool is_empty = axis->values.low > axis->values.high;
    fprintf(stream, "%c_least = %.9g; %c_most = %.9g; %c_spacing = %g; %c_is_time = %d\n", letter,
            is_empty ? axis->low : axis->values.low, letter,
            is_empty ? axis->high : axis->values.high, letter, axis->spacing, letter,
            axis->is_time);
}
