/* A run under another build, or with an edited solver, starts its experiment afresh. Until it is
 * done, the folder's report is that of the experiment that was finished before. */
#pragma once

#include "bench/journal/reader.h"

/* In each folder whose latest plan is unfinished and drops runs of the last finished one, makes the
 * journals follow that one. Returns a sentence that says so, or null if there is no such folder. */
const char *follow_finished_plans(Journals *journals);
