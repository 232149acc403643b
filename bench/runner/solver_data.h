/* Files that a user's solver names, and that are no code. One that changes while the solver runs is
 * its output. Any other may be its data, so results from before a change to it are not resumed. */
#pragma once

#include "bench/runner/pending.h"

typedef struct SolverData SolverData;

/* Null if such a file has changed since the runs that would be reused. */
SolverData *solver_data_check(const Suite *suite, const Journals *journals,
                              const PendingRuns *pending, Error *error);

/* Writes the journal's lines for the files of the solvers that are about to run. */
void solver_data_write(const SolverData *data, FILE *lines);

/* After a run: writes a line for each of the solver's files that proves to be output. For one
 * thread at a time. */
void solver_data_watch(SolverData *data, int solver, FILE *lines, const Notices *notices);
