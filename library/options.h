#pragma once

#include "core/io/input/read_options.h"
#include "library/call.h"
#include "solvers/job_limits.h"

struct isobench_options {
    Arena *arena; /* owns them */
    ReadOptions reading;
    SolveOptions solving;
    double megabytes;
    const char *first;       /* as it was given, or null */
    const char *start;       /* a strategy's text, or null */
    const char *certificate; /* a path, or null */
    bool polish, rollout;
    const char *for_reading, *for_solving; /* the name of one such that was set, or null */
    Interrupt cancellation;
    bool (*should_stop)(void *context);
    void *watch_context;
};

/* By its name with dashes; null if there is none. */
const Option *option_find(const char *name);

/* Each takes null for the defaults, and refuses options that are for the other purpose. */
bool options_for_reading(const isobench_options *options, ReadOptions *reading, Error *error);
bool options_for_solving(const isobench_options *options, const Instance *instance,
                         SolveOptions *solving, Error *error);
