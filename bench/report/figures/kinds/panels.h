/* Figures against a parameter, with one or more panels for each series. */
#pragma once

#include "bench/report/figures/kinds/chart.h"
#include "bench/report/figures/kinds/series.h"

typedef struct {
    SeriesList list;
    Selection trials; /* of all that is drawn */
    double *sizes;    /* the different ones, ascending */
    int size_count, hidden_sizes;
    bool is_repeated;
} Panels;

/* The series of the order, with the sizes that `shows` accepts. Beyond `most_sizes` in all they are
 * thinned. */
bool panels_gather(Chart *chart, bool (*shows)(const Chart *, Selection), int most_sizes,
                   Panels *panels, Error *error);

/* What sets it apart from the others. */
const char *series_label(const Chart *chart, const Panels *panels, const Series *series);

/* Once each has its title in the array "panel": sets them in rows, `together` side by side, and
 * their horizontal axis. Words and bars stand at the places 1, 2 and so on. Gives about the height
 * of one. */
double panels_lay_out(Chart *chart, const Panels *panels, int count, int together);
