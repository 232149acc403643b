#include "bench/cli/command_table.h"
#include "bench/cli/options.h"
#include "bench/cli/publish.h"

#include <limits.h>

static int run(const Arguments *arguments) {
    Error error;
    if (!check_run_folders(arguments, &error))
        return refuse(&error);
    const char *output = argument_value(arguments, "output");
    return publish(arguments->operands, (PlanChoice){.latest = argument_given(arguments, "latest")},
                   output ? output : arguments->operands[0]);
}

static const Option options[] = {
    {"output", 'o', "DIR", "where to write the report (default: the first folder)"},
    {0},
};

const Command report_command = {
    .name = "report",
    .operands = "DIR...",
    .min_operands = 1,
    .max_operands = INT_MAX,
    .summary = "write the report of run folders again, merging their shards",
    .description =
        "Writes runs.csv, the tables, the figures and report.html from the journals alone. Shards, "
        "in one folder or several, are merged into what a single run would give, and any runs "
        "that are missing are named. It may be used while a run is still going.",
    .examples = (const char *const[]){"isobench report out",
                                      "isobench report shard-1 shard-2 -o merged", NULL},
    .options = (const Option *const[]){options, latest_options, NULL},
    .run = run,
};
