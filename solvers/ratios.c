#include "solvers/ratios.h"

#include "core/support/compare.h"

#include <float.h>

double ratio_to(double cost, double reference) {
    double ratio = cost_ratio(cost, reference);
    return ratio >= 1 - CHECK_TOLERANCE && ratio <= 1 + TIE_TOLERANCE ? 1 : ratio;
}

double rounded_up(double value, int decimals) {
    double scale = pow(10, decimals);
    return ceil(scale * value * (1 - TIE_TOLERANCE)) / scale;
}

double bound_within(double bound, double cost) {
    return bound > cost && !clearly_less(cost, bound, CHECK_TOLERANCE) ? cost : bound;
}

double bracket_of(double lower, double upper) {
    double excess = cost_ratio(upper, lower) - 1;
    return excess <= WIDEST_BRACKET ? max_double(excess, DBL_EPSILON) : (double)NAN;
}

int decimals_within(double bracket, double ratio, int wanted) {
    while (wanted > 0 && bracket * ratio > 0.5 * pow(10, -wanted))
        wanted--;
    return wanted;
}

double integrality_gap(SteinerSummary steiner) {
    return isnan(bracket_of(steiner.bound, steiner.tour)) ? (double)NAN
                                                          : ratio_to(steiner.tour, steiner.lp);
}
