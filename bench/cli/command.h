/* The program's commands. Help, the manual page and completion are all made from the descriptors.
 */
#pragma once

#include "core/io/read.h"
#include "solvers/job.h"

enum { EXIT_DONE = 0, EXIT_CHECK_FAILED = 1, EXIT_BAD_INPUT = 2, EXIT_INTERRUPTED = 130 };

/* A parsed command line. Options are looked up by their long name. */
typedef struct {
    Arena *arena; /* lasts as long as the command */
    const char **operands;
    int operand_count;
    const char **names;  /* the options given */
    OptionValue *values; /* checked against their descriptors; a switch has a null text */
    int option_count;
} Arguments;

typedef struct {
    const char *name;
    const char *operands; /* for the usage line, as "INSTANCE STRATEGY" */
    int min_operands, max_operands;
    const char *summary;
    const char *description;      /* a paragraph or two */
    const char *const *examples;  /* null-terminated command lines */
    const Option *const *options; /* null-terminated list of tables */
    bool hidden;                  /* for the program's own use */
    int (*run)(const Arguments *arguments);
} Command;

bool argument_given(const Arguments *arguments, const char *name);
const char *argument_value(const Arguments *arguments, const char *name); /* or null */

/* The value of an option that takes a number, or the index of its choice; `otherwise` without it.
 */
double argument_number(const Arguments *arguments, const char *name, double otherwise);

/* Reads whichever of --time-limit, --memory-limit, --threads and --seed were given. */
void arguments_solve_options(const Arguments *arguments, SolveOptions *options);

/* Loads a file or a family spec under the flags of `read_option_table`, printing its notices. */
Instance *arguments_instance(const Arguments *arguments, const char *source, Error *error);

/* Prints "isobench: message" on standard error, and returns EXIT_BAD_INPUT. */
int refuse(const Error *error);

extern const Notices terminal_notices;

extern Interrupt user_interrupt;

/* The default options, for jobs that hear `user_interrupt`. */
SolveOptions interruptible_options(void);

/* From now on the first Ctrl-C or SIGTERM raises `user_interrupt`, and a second ends the program.
 */
void catch_interrupts(void);
