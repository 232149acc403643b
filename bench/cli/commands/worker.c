/* The program's own child processes: the supervisor of a run, and a solver under --isolate. */
#include "bench/cli/command.h"
#include "bench/cli/command_table.h"
#include "bench/cli/options.h"
#include "bench/process/supervisor.h"
#include "bench/runner/map_memo.h"
#include "bench/runner/one_run.h"
#include "core/first_vertex.h"
#include "core/io/output_file.h"
#include "core/io/strategy/strategy_file.h"

#include <limits.h>

static bool write_answer(const char *path, const Run *run, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    JsonLine line = json_line_begin(file.stream);
    run_write(&line, run);
    json_line_end(&line);
    return output_commit(&file, error);
}

static bool solve_one(const Arguments *arguments, Error *error) {
    const char *solver = argument_value(arguments, "solver");
    const char *output = argument_value(arguments, "output");
    const char *first = argument_value(arguments, "first");
    if (!solver || !output)
        return error_set(error, "worker is for isobench's own use; see 'isobench run --help'");
    SolverChoice choice;
    SolveOptions options = interruptible_options();
    arguments_solve_options(arguments, &options);
    if (!solver_find(solver, &choice, error))
        return false;
    if (argument_given(arguments, "maps"))
        map_memo_join(arguments->arena, argument_value(arguments, "maps"));
    Instance *instance = arguments_instance(arguments, arguments->operands[0], error);
    bool solved = instance && (!first || find_first_vertex(instance, first, &options.first, error));
    if (solved) {
        const char *strategy = argument_value(arguments, "strategy");
        RunOutput done;
        solved = run_here(arguments->arena, choice, instance, &options,
                          (Probes){argument_given(arguments, "measure-rho"),
                                   argument_given(arguments, "audit")},
                          argument_value(arguments, "certificate"), &done, error) &&
                 (!strategy || !done.strategy ||
                  strategy_write(strategy, instance, done.strategy, error)) &&
                 write_answer(output, &done.run, error);
    }
    instance_free(instance);
    return solved;
}

static int work(const Arguments *arguments) {
    if (argument_given(arguments, "supervise") && arguments->operand_count >= SUPERVISOR_OPERANDS)
        return supervise(arguments->operands);
    Error error;
    return solve_one(arguments, &error) ? EXIT_DONE : refuse(&error);
}

static const Option options[] = {
    {"supervise", 0, NULL, "watch a program"},
    {"solver", 0, "SOLVER", "the solver to run"},
    {"first", 0, "VERTEX", "the first vertex to visit"},
    {"measure-rho", 0, NULL, "measure the LPGST routine too"},
    {"audit", 0, NULL, "measure the slack of the proof too"},
    {"strategy", 0, "FILE", "where to write the strategy"},
    {"certificate", 0, "FILE", "where to write a certificate"},
    {"maps", 0, "FILE", "what the run remembers of its maps"},
    {"output", 0, "FILE", "where to write the result"},
    {0},
};

const Command worker_command = {
    .name = "worker",
    .operands = "WORD...",
    .min_operands = 1,
    .max_operands = INT_MAX,
    .summary = "a child process of run",
    .description = "For the program's own use. It may change in any release.",
    .examples = (const char *const[]){NULL},
    .options =
        (const Option *const[]){options, limit_options, seed_options, read_option_table, NULL},
    .hidden = true,
    .run = work,
};
