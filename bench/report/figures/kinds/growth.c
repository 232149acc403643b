#include "bench/report/figures/kinds/growth.h"

#include "bench/report/statistics/estimates.h"
#include "solvers/ratios.h"

#include <gsl/gsl_fit.h>
#include <math.h>

#define LEAST_RISE 0.1 /* of the ratio, from the first size to the last */
enum { LEAST_SIZES = 3 };

/* It needs an m that rises from size to size and at least doubles, and a slope whose interval lies
 * above 0. A ratio that follows m itself far better grows too fast for a logarithm. */
Growth growth_of(const Slice *slice, const Series *series, int solver) {
    Arena *arena = slice->arena;
    double *fitted = ALLOC(arena, double, series->count), first = NAN, last = NAN;
    double *rows = NULL; /* log2 m, m and the ratio of each instance */
    int cells = 0, sizes = 0;
    bool rises = true;
    for (int at = 0; at < series->count; at++) {
        int before = cells;
        for (const int *t = series->trials[at].trials;
             t < series->trials[at].trials + series->trials[at].count; t++) {
            const Run *run = slice_run(slice, *t, solver);
            double m = slice->experiment->trials[*t].outline.m,
                   row[] = {log2(m), m, run ? run->ratio : NAN};
            for (int i = 0; i < 3 && !isnan(row[2]); i++)
                APPEND(arena, double, rows, cells, row[i]);
            fitted[at] += isnan(row[2]) ? 0 : row[0];
        }
        fitted[at] = cells > before ? 3 * fitted[at] / (cells - before) : NAN;
        sizes += cells > before;
        rises &= !(fitted[at] <= last);
        first = fmin(first, fitted[at]);
        last = fmax(last, fitted[at]);
    }
    if (sizes < LEAST_SIZES || !rises || last - first < 1)
        return (Growth){0};
    double intercept, slope, variance, misfit, straight_misfit, unused;
    gsl_fit_linear(rows + 1, 3, rows + 2, 3, cells / 3, &unused, &unused, &unused, &unused, &unused,
                   &straight_misfit);
    gsl_fit_linear(rows, 3, rows + 2, 3, cells / 3, &intercept, &slope, &unused, &unused, &variance,
                   &misfit);
    double margin = margin_of(sqrt(variance), cells / 3 - 2);
    if (!(slope > margin && slope * (last - first) >= LEAST_RISE && misfit <= 2 * straight_misfit))
        return (Growth){0};
    for (int at = 0; at < series->count; at++)
        fitted[at] = intercept + slope * fitted[at];
    int decimals = slope < 0.05 ? 3 : 2;
    const char *text = arena_format(arena, "(%.*f ± %.*f) log₂ m %s %.2f", decimals, slope,
                                    decimals, rounded_up(margin, decimals),
                                    intercept <= -0.005 ? "−" : "+", fabs(intercept));
    return (Growth){slope, text, fitted};
}
