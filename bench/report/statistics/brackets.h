/* Optima that count as known because they are bracketed closely, though no run proved them. */
#pragma once

#include "bench/report/statistics/slice.h"

enum { RATIO_DECIMALS = 3 };

int count_bracketed(const Slice *slice, Selection trials);

/* The decimals, up to `wanted`, to which all the shown solvers' ratios on the trials are known. */
int decimals_known(const Slice *slice, Selection trials, int wanted);

/* What goes before "optimum": "proved", or "proved or bracketed" if some of the trials' are. */
const char *how_known(const Slice *slice, Selection trials);

/* A sentence that says so, if the quantity rests on such an optimum; else empty. */
const char *bracket_note(const Slice *slice, Selection trials, Quantity quantity);
