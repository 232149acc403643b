/* The results of a suite, as rows that the journals give. A number that is not known is
 * NaN; a text is never null, but may be empty. Any text may come from a user's file. */
#pragma once

#include "bench/analysis/evidence.h"
#include "bench/journal/record.h"
#include "bench/plan/overlap.h"

/* One instance: a grid point and a repeat. */
typedef struct {
    int point, repeat;
    const char *instance; /* what `solve` takes to load it again */
    uint64_t seed;        /* the solvers' seed */
    Outline outline;
    Evidence evidence; /* of the quick bound and of all its runs */
} Trial;

typedef struct {
    const char *key, *value;
} Fact;

typedef struct {
    const char *name;       /* the suite's */
    const char *suite_text; /* verbatim */
    Fact *provenance;       /* version, commit, compiler, processor, threads, seed and so on */
    PlanSolver *solvers;    /* in the suite's order */
    Group *groups;
    GridPoint *points; /* by group */
    Trial *trials;     /* by point, then repeat */
    Run *runs;         /* the finished ones, by trial, then solver */
    int fact_count, solver_count, group_count, point_count, trial_count, run_count;
    int missing_count;    /* runs that the suite asks for and no journal holds */
    const char **missing; /* a few lines that name them; null-terminated */
    Overlap overlap;
    const char *mixture;               /* of machines whose results differ, as a warning; or null */
    const char *unfinished;            /* a remark on a later experiment in its folder; or null */
    FileSet inputs;                    /* the files that its suites read */
    const char **readings, **warnings; /* as in a plan */
    int reading_count, warning_count;
} Experiment;
