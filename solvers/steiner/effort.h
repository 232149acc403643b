/* A limit on the work of this folder's routines, which leave by a jump when it is spent. They keep
 * their results up to date as they go. */
#pragma once

#include "solvers/job.h"

/* Work is counted in steps of about a nanosecond. */
typedef struct {
    Job *job;
    double allowance, spent;
} Effort;

void effort_spend(Effort *effort, double steps);

/* Runs `step` in a `simplex_session`, and catches its leaving, with no mark on the job. False if it
 * ran out of work, time or memory, or GLPK failed. The caller releases what the step allocated. */
bool effort_attempt(Effort *effort, void (*step)(Effort *effort, void *context), void *context);
