/* One solver on one loaded instance: in this process, in a worker, or as a user's program. */
#pragma once

#include "bench/journal/record.h"
#include "bench/suite/instances/loading.h"

typedef struct {
    const Suite *suite;
    int point, repeat, solver;
    const LoadedTrial *trial;
    bool keeps_strategy;
    const char *certificate; /* the path to write one to, or null */
} RunRequest;

typedef struct {
    Run run;
    const char *log;          /* its standard error, or "" */
    const Strategy *strategy; /* null without a cost, and perhaps unless it is to be kept */
} RunOutput;

/* The output is put in `arena`. False if the fault is not the solver's, so that there is nothing to
 * record. Thread-safe. */
bool run_once(Arena *arena, const RunRequest *request, RunOutput *output, Error *error);

/* The first of those three ways, which is also what a worker does. False if the certificate, unless
 * that is null, cannot be written. */
bool run_here(Arena *arena, SolverChoice choice, const Instance *instance,
              const SolveOptions *options, Probes probes, const char *certificate,
              RunOutput *output, Error *error);

/* Under which other limits this result would be the same. */
Reuse run_reuse(const RunRequest *request, const Run *run);
