#include "bench/report/tables/numbers.h"

#include "solvers/ratios.h"

#include <math.h>

const char *show_fixed(Arena *arena, double value, int decimals) {
    if (!isfinite(value))
        return isnan(value) ? "" : "∞";
    if (fabs(value) >= 1e9)
        return arena_format(arena, "%.2e", value);
    return arena_format(arena, "%.*f", decimals, value);
}

const char *show_count(Arena *arena, int count) {
    return arena_format(arena, "%d", count);
}

const char *show_ratio(Arena *arena, double ratio) {
    return show_fixed(arena, ratio, 3);
}

const char *show_measured(Arena *arena, double ratio, Measure measure, int decimals) {
    return measure == OVER_LOWER_BOUND ? show_ratio(arena, rounded_up(ratio, 3))
                                       : show_fixed(arena, ratio, decimals);
}

const char *show_bound(Arena *arena, double bound) {
    return show_fixed(arena, rounded_up(bound, 1), 1);
}

const char *show_cost(Arena *arena, double cost) {
    if (cost > 0 && cost < 0.1)
        return arena_format(arena, "%.3e", cost);
    return show_fixed(arena, cost, cost < 100 ? 4 : 2);
}

const char *show_milliseconds(Arena *arena, double seconds) {
    return seconds < 1e-5 ? "<0.01" : show_fixed(arena, 1000 * seconds, 2);
}

const char *show_p_value(Arena *arena, double p) {
    return p < 1e-4 ? "<0.0001" : show_fixed(arena, p, 4);
}
