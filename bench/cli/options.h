/* Flags that several commands share, as tables for their descriptors. */
#pragma once

#include "solvers/job_limits.h"

extern const Option json_options[];   /* --json */
extern const Option seed_options[];   /* --seed */
extern const Option limit_options[];  /* --time-limit and --memory-limit, for each solver */
extern const Option thread_options[]; /* --threads, within one solve */
extern const Option latest_options[]; /* --latest, for those that read journals */
