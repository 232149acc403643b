/* A quantity against a parameter: a panel for each series and statistic, a curve for each solver.
 */
#pragma once

#include "bench/report/figures/chart.h"
#include "bench/report/figures/kinds/series.h"

/* One figure of `count` of the list's series. A standard figure is left out unless it has
 * `least_sizes`; that is 0 for an ordered one. */
void add_curves(Gallery *gallery, const SeriesList *list, const Series *series, int count,
                Quantity quantity, int least_sizes);
