/* What a hunt ends with. Every number here is measured afresh, on the file as it was saved. */
#pragma once

#include "bench/analysis/hunt/variants.h"
#include "bench/analysis/outline.h"

#define REPEAT_ADVICE "make the solver repeat itself, with {seed} if it is random"

typedef struct {
    const char *solver, *source, *path;
    const Candidate *candidate;
    double searched_ratio; /* before simplifying */
    double seconds;

    /* Filled in by `find_save`. */
    Outline outline;
    Measurement measurement;
    const char *provers;
    Least variants;
    double least_over_seeds;
    const char *remark; /* on an instance that was at `path` already; or null */
} Find;

/* Writes the file, with its weights not normalised, so that round ones stay round. Then reads it
 * back and probes it. If `path` holds a better find, it is changed to where this one went. There is
 * a message unless it ends as HUNT_DONE. */
HuntEnding find_save(Arena *arena, Meter *meter, Find *find, Error *error);
