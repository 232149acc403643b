/* Doing the pending runs, in parallel. */
#pragma once

#include "bench/runner/solver_data.h"

typedef struct {
    const Suite *suite;
    const PendingRuns *pending;
    JournalWriter *journal;
    const RunChoice *choice;
    int threads;
    SolverData *data;
    const Notices *notices;
    const Notices *failure_notices; /* told at the end of the runs that failed; or null */
    Interrupt *interrupt; /* also raised here, to stop the other threads after a failure */
} Execution;

/* Returns early after an interrupt, without recording the runs that it cut short. False if the
 * work could not go on, as on a full disk. Either way `recorded` counts the journal's new runs. */
bool execute(const Execution *execution, int *recorded, Error *error);
