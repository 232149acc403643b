/* How each solver is drawn. */
#pragma once

#include "bench/report/statistics/slice.h"

typedef struct {
    unsigned colour;  /* 0xRRGGBB */
    const char *dash; /* a gnuplot dashtype */
    int marker;       /* a gnuplot pointtype, or -1 for none */
    double width;     /* 0 for the marker alone */
} LineStyle;

enum { SWATCH = 20 }; /* a marker that stands for an area */

/* A built-in solver's style follows from its name, so it is the same in every report. Users'
 * programs, and other variants than +polish, take theirs in the order of the suite. */
LineStyle solver_style(const Slice *slice, int solver);
LineStyle self_reported_style(LineStyle style);
LineStyle bound_style(LineStyle style, int rank); /* among the bounds of a figure */

/* The point size that gives this marker the same weight as the others. */
double marker_size(int marker);

/* The colour as it looks through tracing paper. */
unsigned pale_colour(unsigned colour);
