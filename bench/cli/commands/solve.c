#include "bench/analysis/outline.h"
#include "bench/cli/command.h"
#include "bench/cli/command_table.h"
#include "bench/cli/commands/solve_output.h"
#include "bench/cli/commands/solve_trace.h"
#include "bench/cli/contenders.h"
#include "bench/cli/options.h"
#include "bench/cli/saving.h"
#include "bench/pictures/routes.h"
#include "bench/process/system.h"
#include "bench/report/figures/script/gnuplot.h"
#include "core/first_vertex.h"
#include "core/io/input/text_file.h"
#include "core/io/strategy/strategy_chart.h"
#include "core/io/strategy/strategy_file.h"
#include "solvers/exact/quick_bound.h"

enum { DEFAULT_SECONDS = 5 };

static bool is_named_as_picture(const char *path) {
    static const char *const endings[] = {".pdf", ".svg", ".png", ".jpg", ".jpeg",
                                          ".gif", ".eps", ".ps",  NULL};
    for (const char *const *ending = endings; *ending; ending++)
        if (path_ends_with(path, *ending))
            return true;
    return false;
}

/* All that can be refused is refused before any long work. */
static bool check_outputs(const Arguments *arguments, Error *error) {
    const char *strategy = argument_value(arguments, "strategy");
    if (argument_given(arguments, "show") && argument_given(arguments, "json"))
        return error_set(error, "--show would put text among the JSON; use --strategy FILE.txt");
    if (strategy && is_named_as_picture(strategy))
        return error_set(error,
                         "--strategy draws no picture, so it cannot write %s; FILE.dot is the tree "
                         "for Graphviz, FILE.json is for verify, and --plot draws the routes",
                         strategy);
    const char *trace = argument_value(arguments, "trace");
    if (trace && is_named_as_picture(trace))
        return error_set(error, "--trace writes CSV, so it cannot write %s; --plot-trace draws it",
                         trace);
    if (argument_given(arguments, "certificate") && !argument_given(arguments, "solver"))
        return error_set(error, "--certificate: only the solver exact writes one; add -s exact");
    const char *plot_trace = argument_value(arguments, "plot-trace");
    return (!plot_trace || picture_check_name(plot_trace, error)) &&
           check_output_options(arguments,
                                (const char *const[]){"strategy", "plot", "trace", "plot-trace",
                                                      "certificate", NULL},
                                error);
}

static bool read_start(const Arguments *arguments, Comparison *comparison, Error *error) {
    bool is_taken = false;
    for (int i = 0; i < comparison->count; i++)
        is_taken |=
            !comparison->contenders[i].own && comparison->contenders[i].choice.solver->takes_start;
    if (!is_taken)
        return error_set(error, "--start is for best and exact; add one of them to -s");
    comparison->options.start =
        read_solving_strategy(arguments->arena, argument_value(arguments, "start"),
                              comparison->instance, comparison->options.first, error);
    return comparison->options.start || error_locate(error, "--start");
}

static bool prepare(const Arguments *arguments, Comparison *comparison, Error *error) {
    const char *first = argument_value(arguments, "first");
    const char *plot = argument_value(arguments, "plot");
    const char *certificate = argument_value(arguments, "certificate");
    const Instance *instance = comparison->instance;
    if (certificate && !comparison_ask_certificate(comparison, certificate, error))
        return error_locate(error, "--certificate");
    return (!first || find_first_vertex(instance, first, &comparison->options.first, error)) &&
           (!argument_given(arguments, "start") || read_start(arguments, comparison, error)) &&
           (!plot || picture_check_name(plot, error));
}

static void show_strategy(const Comparison *comparison) {
    const Contender *cheapest = comparison_cheapest(comparison);
    if (!cheapest)
        return;
    printf("\nThe strategy of %s:\n\n", cheapest->name);
    strategy_write_text(stdout, comparison->instance, cheapest->result.strategy);
}

static int write_files(const Arguments *arguments, const Comparison *comparison) {
    const char *strategy = argument_value(arguments, "strategy");
    const char *plot = argument_value(arguments, "plot");
    if (!strategy && !plot)
        return EXIT_DONE;
    const Contender *cheapest = comparison_cheapest(comparison);
    if (!cheapest) {
        notify(&terminal_notices, "no solver gave a strategy, so %s was not written",
               strategy ? strategy : plot);
        return EXIT_CHECK_FAILED;
    }
    Error error;
    const Result *result = &cheapest->result;
    fflush(stdout); /* the file may be /dev/stdout */
    if (strategy && !strategy_write(strategy, comparison->instance, result->strategy, &error))
        return refuse(&error);
    const char *title =
        arena_format(arguments->arena, "%s: %s %.6g", cheapest->name,
                     cost_name(comparison->instance->question.objective), result->cost);
    if (plot && !plot_routes(plot, comparison->instance, result->strategy, title, &error))
        return refuse(&error);
    if (comparison->count > 1)
        notify(&terminal_notices, "wrote the cheapest strategy, that of %s", cheapest->name);
    return EXIT_DONE;
}

static int report_certificate(const Comparison *comparison) {
    for (int i = 0; i < comparison->count; i++) {
        const Contender *contender = &comparison->contenders[i];
        if (contender->unwritten.message[0])
            return refuse(&contender->unwritten);
        if (contender->certificate && !contender->result.strategy) {
            notify(&terminal_notices, "exact gave no strategy, so %s was not written",
                   contender->certificate);
            return EXIT_CHECK_FAILED;
        }
        if (contender->certificate && !path_ends_with(comparison->source, ".json"))
            notify(&terminal_notices,
                   "isobench-check needs this instance as JSON, which 'isobench generate' writes");
    }
    return EXIT_DONE;
}

static bool all_answered(const Comparison *comparison) {
    for (int i = 0; i < comparison->count; i++)
        if (!comparison->contenders[i].result.strategy &&
            !status_is_about_cap(comparison->contenders[i].result.status))
            return false;
    return true;
}

static int compare(const Arguments *arguments, Comparison *comparison) {
    double quick_bound = instance_lower_bound_within(comparison->instance, &comparison->options);
    catch_interrupts();
    run_contenders(arguments->arena, comparison, quick_bound, !argument_given(arguments, "solver"));
    comparison_settle(comparison, quick_bound);
    if (argument_given(arguments, "json"))
        comparison_print_json(comparison);
    else
        comparison_print_table(arguments->arena, comparison);
    if (argument_given(arguments, "show"))
        show_strategy(comparison);
    bool sound = comparison_check(comparison, &terminal_notices);
    int status = write_files(arguments, comparison);
    Error error;
    if (!write_traces(arguments, comparison, &error))
        status = refuse(&error);
    if (status == EXIT_DONE)
        status = report_certificate(comparison);
    if (!sound)
        return EXIT_CHECK_FAILED;
    return interrupt_raised(&user_interrupt) && !all_answered(comparison) ? EXIT_INTERRUPTED
                                                                          : status;
}

static int run(const Arguments *arguments) {
    system_unpin();
    Error error;
    const char *solvers = argument_value(arguments, "solver");
    Comparison comparison = {.source = arguments->operands[0], .options = interruptible_options()};
    comparison.options.memory_limit = megabytes_in_bytes(DEFAULT_MEMORY_MEGABYTES);
    if (!solvers)
        comparison.options.time_limit = DEFAULT_SECONDS;
    arguments_solve_options(arguments, &comparison.options);
    if (!check_outputs(arguments, &error) || !choose_contenders(arguments, &comparison, &error))
        return refuse(&error);
    Instance *instance = arguments_instance(arguments, comparison.source, &error);
    if (!instance)
        return refuse(&error);
    comparison.instance = instance;
    if (!solvers)
        comparison_add_defaults(arguments->arena, &comparison);
    int status =
        prepare(arguments, &comparison, &error) ? compare(arguments, &comparison) : refuse(&error);
    instance_free(instance);
    return status;
}

static const Option options[] = {
    {"solver", 's', "SOLVER[,SOLVER...]", "the solvers to run; see 'isobench list solvers'"},
    {"command", 0, "COMMAND",
     "run your own program too, as 'python3 mine.py {instance} {strategy}'"},
    {"first", 0, "VERTEX",
     "the first vertex to visit after the root: by name, else by number; @N is always a number"},
    {"start", 0, "STRATEGY", "a strategy in JSON for best and exact to begin from"},
    {"show", 0, NULL, "print the cheapest strategy found, as a flow chart"},
    {"strategy", 0, "FILE",
     "write it to a file: indented text for .txt, Graphviz for .dot, else JSON"},
    {"plot", 0, "FILE", "draw its routes, as .pdf, .svg or .png"},
    {"certificate", 0, "FILE",
     "with -s exact: also write a proof of the bounds, for isobench-check; gzipped for .gz"},
    {"trace", 0, "FILE", "write each improvement of a cost or a bound, with its time, as CSV"},
    {"plot-trace", 0, "FILE", "draw those against time, as .pdf, .svg or .png"},
    {0},
};

const Command solve_command = {
    .name = "solve",
    .operands = "INSTANCE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "run solvers on one instance and compare their costs",
    .description =
        "Runs solvers on a file, or on a family such as star:n=12,m=20, and prints each one's "
        "cost, with its ratio to the optimum if that is proved or bracketed, and otherwise to "
        "the best lower bound.\n\n"
        "Without -s it compares IsoAlg, the main baselines and the exact solver, for at most 5 "
        "seconds each. With -s there is no time limit unless you set one. At a limit or on Ctrl-C, "
        "exact and best hand back the best strategy that they have.",
    .examples =
        (const char *const[]){"isobench solve euclidean:n=12,m=10,problem=adaptsp",
                              "isobench solve greedy-trap:k=12 -s isoalg,greedy-split,exact --json",
                              "isobench solve table.csv -s exact --time-limit 60 --show", NULL},
    .options = (const Option *const[]){options, limit_options, thread_options, seed_options,
                                       json_options, read_option_table, NULL},
    .run = run,
};
