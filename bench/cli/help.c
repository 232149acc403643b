#include "bench/cli/help.h"

#include "bench/cli/command_table.h"
#include "bench/output/terminal.h"

enum { COMMAND_COLUMN = 12, OPTION_COLUMN = 28 };

const char program_summary[] = "benchmark algorithms for optimal decision trees and adaptive TSP";

const char program_description[] =
    "isobench runs the algorithms of Gupta, Nagarajan and Ravi, their rivals and your own, and "
    "measures each against the proved optimum or a lower bound.\n\n"
    "An INSTANCE is a file (a CSV, TSV or ARFF table; TSPLIB, GTSPLIB, SteinLib, DIMACS or TNTP; "
    "isobench's own "
    "JSON) or a family with parameters, such as euclidean:n=30,m=20,problem=adaptsp,seed=4. "
    "Results go to standard output; notices and progress go to standard error.";

const char exit_status_help[] = "0 done; 1 a check failed, such as an invalid strategy or a broken "
                                "bound; 2 bad usage or input; 130 interrupted.";

static const char *const first_steps[] = {
    "isobench solve star:n=12,m=20      compare solvers on a random instance",
    "isobench solve my-table.csv        the same on your own table of tests",
    "isobench run quick -o out          an experiment, with figures and a report",
    NULL,
};

char *command_usage(Arena *arena, const Command *command) {
    return arena_format(arena, "isobench %s %s%s", command->name, command->operands,
                        command->options ? " [OPTIONS]" : "");
}

char *option_synopsis(Arena *arena, const Option *option) {
    return arena_format(arena, "%s--%s%s%s",
                        option->letter ? arena_format(arena, "-%c, ", option->letter) : "",
                        option->name, option->value ? " " : "", option->value ? option->value : "");
}

void print_entry(FILE *stream, const char *term, int column, const char *text) {
    int filled = fprintf(stream, "  %s", term);
    if (filled + 2 > column) {
        fputc('\n', stream);
        filled = 0;
    }
    fprintf(stream, "%*s", column - filled, "");
    print_wrapped(stream, column, text);
}

static void print_lines(FILE *stream, const char *heading, const char *const *lines) {
    if (lines && *lines)
        fprintf(stream, "\n%s:\n", heading);
    for (; lines && *lines; lines++)
        fprintf(stream, "  %s\n", *lines);
}

void print_program_help(Arena *arena, FILE *stream) {
    fputs("Usage: isobench COMMAND [ARGUMENTS]\n       isobench --version\n\n", stream);
    print_wrapped(stream, 0, program_description);
    fputs("\nCommands:\n", stream);
    for (int i = 0; command_at(i); i++)
        print_entry(stream, command_at(i)->name, COMMAND_COLUMN, command_at(i)->summary);
    print_lines(stream, "To start", first_steps);
    fputc('\n', stream);
    print_wrapped(stream, 0, arena_format(arena, "Exit status: %s", exit_status_help));
    fputs("See 'isobench COMMAND --help' for a command's options.\n", stream);
}

void print_command_help(Arena *arena, const Command *command) {
    printf("Usage: %s\n\n", command_usage(arena, command));
    print_wrapped(stdout, 0, command->description ? command->description : command->summary);
    for (const Option *const *table = command->options; table && *table; table++) {
        if (*table == read_option_table)
            puts("\nReading the instance:");
        else if (table == command->options || table[-1] == read_option_table)
            puts("\nOptions:");
        for (const Option *option = *table; option->name; option++)
            print_entry(stdout, option_synopsis(arena, option), OPTION_COLUMN, option->help);
    }
    print_lines(stdout, "Examples", command->examples);
}

static int run(const Arguments *arguments) {
    if (arguments->operand_count == 0) {
        print_program_help(arguments->arena, stdout);
        return EXIT_DONE;
    }
    Error error;
    const Command *command = command_find(arguments->operands[0], &error);
    if (!command)
        return refuse(&error);
    print_command_help(arguments->arena, command);
    return EXIT_DONE;
}

const Command help_command = {
    .name = "help",
    .operands = "[COMMAND]",
    .max_operands = 1,
    .summary = "explain a command",
    .description = "Lists the commands, or explains one of them.",
    .run = run,
};
