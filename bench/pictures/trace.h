#pragma once

#include "bench/analysis/comparison.h"

/* Draws each solver's cost and bound against time, as PDF, SVG or PNG by the name's ending. Some
 * solver must have a strategy. */
bool plot_trace(const char *path, const Comparison *comparison, Error *error);
