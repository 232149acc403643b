/* The table of commands. */
#pragma once

#include "bench/cli/command.h"

extern const Command list_command, generate_command, solve_command, verify_command, explain_command,
    audit_command, run_command, report_command, plot_command, table_command, hunt_command,
    help_command, worker_command;

/* The command at `index` among those that users see, or null past the end. */
const Command *command_at(int index);

/* Finds hidden commands too, but never suggests them. */
const Command *command_find(const char *name, Error *error);

/* A command's option at `index`, counting through its tables and then --help; null past the end. */
const Option *command_option(const Command *command, int index);
