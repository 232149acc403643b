/* What every output says of an instance: its size, and the question that it asks. */
#pragma once

#include "bench/output/json_line.h"
#include "core/instance.h"

typedef struct {
    Question question;
    int n, m;
    int classes; /* m, unless some scenarios share one; with regions, their number */
} Outline;

Outline outline_of(const Instance *instance);
void outline_write(JsonLine *line, Outline outline);

/* As "odt, n = 14, m = 13" or "odt, n = 14, m = 13, 3 classes, worst case, cap 5". */
Line outline_text(Outline outline);

/* "expected cost" or "worst-case cost". */
const char *cost_name(Objective objective);
