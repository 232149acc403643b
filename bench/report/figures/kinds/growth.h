/* How a solver's ratio grows along a series: a + b log2 m, by least squares over the instances. */
#pragma once

#include "bench/report/figures/kinds/series.h"

typedef struct {
    double slope;
    const char *text; /* with the slope's 95% interval, as "(0.21 ± 0.02) log₂ m + 0.94" */
    double *fitted;   /* at each size; null unless the ratio grows like that */
} Growth;

Growth growth_of(const Slice *slice, const Series *series, int solver);
