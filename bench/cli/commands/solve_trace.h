#pragma once

#include "bench/analysis/comparison.h"
#include "bench/cli/command.h"

/* Writes whichever of --trace and --plot-trace were given. */
bool write_traces(const Arguments *arguments, const Comparison *comparison, Error *error);
