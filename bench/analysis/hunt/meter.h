/* Measuring the hunted solver's ratio, and counting the measurements against an allowance. */
#pragma once

#include "bench/analysis/hunt/candidate.h"
#include "bench/analysis/hunt/hunt.h"

/* Belongs to one thread at a time. */
typedef struct {
    const Hunt *hunt;
    double deadline;     /* on `clock_seconds`, or INFINITY */
    long long allowance; /* of evaluations, or LLONG_MAX */
    long long evaluations;
} Meter;

typedef struct {
    double ratio; /* NaN if there is none; the rest then says why */
    double cost, optimum, guarantee;
    Status status;
    Error reason;
} Measurement;

/* Whether the time or the allowance is used up, or the user has interrupted. */
bool meter_spent(const Meter *meter);

/* A meter with a share of what is left of another. Add its evaluations back afterwards. */
Meter meter_share(const Meter *meter, double share);

/* Each is one evaluation, whether or not the meter is spent. */
Measurement measure_instance(Meter *meter, const Instance *instance);
Measurement measure_candidate(Meter *meter, const Candidate *candidate);
double measure_ratio(Meter *meter, const Candidate *candidate);

/* The hunted solver's cost alone, or NaN. */
double measure_cost(const Hunt *hunt, const Candidate *candidate);
