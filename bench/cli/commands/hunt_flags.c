#include "bench/cli/commands/hunt_flags.h"

#include "bench/cli/command.h"
#include "bench/cli/options.h"
#include "bench/cli/saving.h"
#include "core/support/clock.h"
#include "core/support/compare.h"

#include <limits.h>
#include <omp.h>
#include <string.h>
#include <sys/stat.h>

#define DEFAULT_SECONDS 30.0
#define DEFAULT_RANGE 1e6
#define WIDEST_RANGE 1e9
#define DEFAULT_LOSS_PERCENT 1.0

/* One run of a solver gets a share of the time limit, within these seconds. */
#define RUN_SHARE 0.1
#define SHORTEST_RUN 5.0
#define LONGEST_RUN 60.0

const Option hunt_options[] = {
    {"solver", 's', "SOLVER", "the solver to hunt; see 'isobench list solvers'"},
    {"command", 0, "COMMAND",
     "hunt your own program, as 'python3 mine.py {instance} {strategy}'; -s may then give it a "
     "name"},
    {"output", 'o', "FILE", "where to save the instance (required)"},
    {"save-failure", 0, "FILE", "where to save an instance on which the solver fails, if any"},
    {"time-limit", 0, "SECONDS", "time for the whole hunt (default 30)", TAKES_SECONDS},
    {"evaluations", 0, "N",
     "stop after about this many instances; without a time limit, the hunt then repeats exactly",
     TAKES_INTEGER(1, INT_MAX)},
    {"ties", 0, NULL,
     "let the ratio rest on ties and on the names of outcomes; the least is shown beside it"},
    {"keep", 0, "PART[,PART...]",
     "leave these as they start: weights, lengths, edges, outcomes, classes"},
    {"range", 0, "FACTOR",
     "how many times the least a weight, cost or edge length may be (default 1e6)",
     TAKES_NUMBER(2, WIDEST_RANGE)},
    {"max-loss", 0, "PERCENT", "how much of (ratio - 1) simplifying may give up (default 1)",
     TAKES_NUMBER(0, 100)},
    {"seed", 0, "N", "seed for the search (default 1); the solver's own is always 1", TAKES_SEED},
    {"threads", 0, "N", "searches to run at once (default: one for each processor)", TAKES_THREADS},
    {"memory-limit", 0, "MB", "memory for each run of a solver (default 4096)", TAKES_MEGABYTES},
    {0},
};

static bool read_solver(const Arguments *arguments, Hunt *hunt, Error *error) {
    const char *name = argument_value(arguments, "solver");
    const char *command = argument_value(arguments, "command");
    if (command) {
        OwnSolver *own = ALLOC(arguments->arena, OwnSolver, 1);
        hunt->own = own;
        return own_solver_parse(arguments->arena, command, NULL, (Assignments){0}, own, error) ||
               error_locate(error, "--command");
    }
    if (!name)
        return error_set(error, "hunt needs a solver; give -s SOLVER, or --command for your own");
    if (strchr(name, ','))
        return error_set(error, "hunt takes one solver, not '%s'; run it once for each", name);
    return solver_find(name, &hunt->choice, error);
}

static bool read_kept_parts(const Arguments *arguments, Hunt *hunt, Error *error) {
    static const char *const names[] = {"weights", "lengths", "edges", "outcomes", "classes", NULL};
    static const unsigned parts[] = {PART_WEIGHTS, PART_LENGTHS, PART_EDGES, PART_OUTCOMES,
                                     PART_CLASSES};
    const char *list = argument_value(arguments, "keep");
    char *rest = list ? arena_string(arguments->arena, list) : NULL;
    hunt->free_parts = PART_WEIGHTS | PART_LENGTHS | PART_EDGES | PART_OUTCOMES | PART_CLASSES;
    for (char *name = strsep(&rest, ","); name; name = strsep(&rest, ",")) {
        int index;
        if (!parse_choice("part", name, names, &index, error))
            return error_locate(error, "--keep");
        hunt->free_parts &= ~parts[index];
    }
    return true;
}

static void read_effort(const Arguments *arguments, Hunt *hunt, Meter *meter) {
    long long count = (long long)argument_number(arguments, "evaluations", 0);
    SolveOptions given = interruptible_options();
    given.time_limit = count ? HUGE_VAL : DEFAULT_SECONDS;
    given.memory_limit = megabytes_in_bytes(DEFAULT_MEMORY_MEGABYTES);
    given.threads = omp_get_max_threads();
    arguments_solve_options(arguments, &given);
    hunt->seed = given.seed;
    hunt->threads = given.threads;
    hunt->options = interruptible_options();
    hunt->options.memory_limit = given.memory_limit;
    hunt->options.time_limit =
        min_double(max_double(RUN_SHARE * given.time_limit, SHORTEST_RUN), LONGEST_RUN);
    *meter = (Meter){.hunt = hunt,
                     .deadline = clock_seconds() + given.time_limit,
                     .allowance = count ? count : LLONG_MAX};
}

static bool check_output(const Arguments *arguments, Error *error) {
    const char *path = argument_value(arguments, "output");
    struct stat status;
    if (!path)
        return error_set(error, "hunt needs a place for its find; give -o FILE");
    if (!check_output_options(arguments, (const char *const[]){"output", "save-failure", NULL},
                              error))
        return false;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return error_set(error,
                         "hunt compares its find with what is there, so -o must name an ordinary "
                         "file, and not %s",
                         path);
    return true;
}

bool read_hunt_settings(const Arguments *arguments, Hunt *hunt, Meter *meter, Error *error) {
    *hunt = (Hunt){.range = argument_number(arguments, "range", DEFAULT_RANGE),
                   .max_loss = argument_number(arguments, "max-loss", DEFAULT_LOSS_PERCENT) / 100,
                   .uses_ties = argument_given(arguments, "ties"),
                   .checks_begin = HUGE_VAL,
                   .interrupt = &user_interrupt,
                   .failures = ALLOC(arguments->arena, SolverFailures, 1)};
    hunt->failures->path = argument_value(arguments, "save-failure");
    read_effort(arguments, hunt, meter);
    return read_solver(arguments, hunt, error) && read_kept_parts(arguments, hunt, error) &&
           check_output(arguments, error);
}
