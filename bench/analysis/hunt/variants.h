/* A variant is the same instance with its outcomes renamed, its vertices and scenarios renumbered,
 * or its ties broken by a nudge. All share one optimum, so each takes only a run of the hunted
 * solver, and counts as no evaluation. One on which the solver fails is passed over. */
#pragma once

#include "bench/analysis/hunt/meter.h"

typedef struct {
    double ratio; /* the measured one, unless a variant's is clearly lower */
    int tried;
    bool has_every_renaming;
} Least;

/* Over every renaming, if they are few, and a fixed sample of the other variants. */
Least least_of_variants(const Hunt *hunt, const Candidate *candidate, Measurement measured);

/* One evaluation, with a small sample of variants. It stops at a ratio of `enough` or less. */
double sample_least_ratio(Meter *meter, const Candidate *candidate, double enough);

/* Turns the candidate into its least variant until none is lower. Returns its ratio, or NaN. */
double settle(Meter *meter, Candidate *candidate);
