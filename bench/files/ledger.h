/* Putting a report in a folder. The ledger there, .report-files, has a hash of each file that the
 * last report wrote, and only a file that still has its hash is ever replaced or removed. */
#pragma once

#include "bench/files/file_set.h"

/* Refuses a folder in which the report would take the name of an input, or of a file that no report
 * can have written. `has_runs` says whether it holds a journal. Ask before long work. */
bool ledger_check(const char *folder, bool has_runs, const FileSet *inputs, Error *error);

/* Copies the report from `draft`, and removes the rest of the last one, so that no file outlives
 * its data. Any other file in the way is kept, with a notice; if it is an input, nothing is done.
 */
bool ledger_install(const char *draft, const char *folder, const FileSet *inputs,
                    const Notices *notices, Error *error);
