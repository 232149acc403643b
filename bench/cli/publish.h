/* The common end of `run` and `report`. */
#pragma once

#include "bench/cli/command.h"
#include "bench/results/assemble.h"

/* Merges the journals of the null-terminated `folders`, writes runs.csv and the report in `output`
 * and prints the headline. Returns the exit status. */
int publish(const char *const *folders, PlanChoice plan, const char *output);

/* Whether each operand is a run folder. */
bool check_run_folders(const Arguments *arguments, Error *error);

/* Whether a report could go there without taking the place of an input or of a stranger's file. */
bool check_report_folder(const char *folder, const FileSet *inputs, Error *error);
