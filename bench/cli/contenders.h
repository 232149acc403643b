/* Where the commands on one instance get their strategies: from files, solvers and programs. */
#pragma once

#include "bench/analysis/comparison.h"
#include "bench/cli/command.h"

/* The second also refuses one that does not solve the instance, or does not first visit `first`. */
Strategy *read_strategy_file(Arena *arena, const char *path, Error *error);
Strategy *read_solving_strategy(Arena *arena, const char *path, const Instance *instance, int first,
                                Error *error);

/* Adds the program of --command, and then the solvers of -s. */
bool choose_contenders(const Arguments *arguments, Comparison *comparison, Error *error);

/* Runs them in turn and keeps their timelines, whose bounds start at `quick_bound`. A terminal
 * shows the cost and the bound as they move. */
void run_contenders(Arena *arena, Comparison *comparison, double quick_bound, bool until_proved);
