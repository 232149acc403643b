/* Numbers as every table and sentence shows them. NaN is empty. */
#pragma once

#include "bench/report/statistics/slice.h"

#define BOLD_RULE "Bold: the least, and each mean that the repeats cannot tell from it"

const char *show_fixed(Arena *arena, double value, int decimals);
const char *show_count(Arena *arena, int count);
const char *show_ratio(Arena *arena, double ratio);
const char *show_measured(Arena *arena, double ratio, Measure measure,
                          int decimals);            /* "at most" is rounded up */
const char *show_bound(Arena *arena, double bound); /* rounded up */
const char *show_cost(Arena *arena, double cost);
const char *show_milliseconds(Arena *arena, double seconds);
const char *show_p_value(Arena *arena, double p);
