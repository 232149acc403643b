#include "bench/cli/command_table.h"
#include "bench/cli/contenders.h"
#include "bench/cli/options.h"
#include "bench/cli/saving.h"
#include "bench/output/json_line.h"
#include "bench/output/terminal.h"
#include "bench/pictures/regret_tree.h"
#include "bench/process/system.h"
#include "bench/report/figures/script/gnuplot.h"
#include "core/io/input/text_file.h"
#include "core/io/output_file.h"
#include "solvers/explain/account.h"

static bool check_arguments(const Arguments *arguments, Comparison *comparison, Error *error) {
    if (!choose_contenders(arguments, comparison, error))
        return false;
    int sources = comparison->count + arguments->operand_count - 1;
    if (sources != 1)
        return error_set(error,
                         "%s: a strategy file, a solver with -s, or a program with --command",
                         sources == 0 ? "say what to explain" : "explain takes only one of these");
    const char *plot = argument_value(arguments, "plot");
    if (plot && !path_ends_with(plot, ".dot") && !picture_format(plot))
        return error_set(error, "--plot cannot draw %s; end the name in .pdf, .svg, .png or .dot",
                         plot);
    return check_output_options(arguments, (const char *const[]){"plot", NULL}, error);
}

static void print_json(const Explanation *explanation) {
    for (int node = 0; node < explanation->strategy->node_count; node++) {
        int vertex = explanation->strategy->nodes[node].vertex;
        if (vertex == NONE)
            continue;
        const Decision *decision = &explanation->decisions[node];
        JsonLine line = json_line_begin(stdout);
        json_line_integer(&line, "node", node);
        json_line_number(&line, "probability", decision->probability);
        json_line_integer(&line, "visit", vertex);
        if (decision->best_visit == NONE)
            json_line_null(&line, "best_visit");
        else
            json_line_integer(&line, "best_visit", decision->best_visit);
        json_line_number(&line, "regret",
                         decision->regret.proved ? decision->regret.at_most : (double)NAN);
        json_line_flag(&line, "proved", decision->regret.proved);
        json_line_number(&line, "regret_at_least", decision->regret.at_least);
        json_line_number(&line, "regret_at_most", decision->regret.at_most);
        json_line_end(&line);
    }
}

static bool draw(const char *path, const Explanation *explanation, const char *name, Error *error) {
    if (!path_ends_with(path, ".dot"))
        return plot_regrets(path, explanation, name, error);
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    explanation_write_graphviz(file.stream, explanation);
    return output_commit(&file, error);
}

static void show_optimum(void *context, double at_most, double at_least) {
    (void)context;
    show_progress("explaining: the optimum is between %.7g and %.7g", fmax(at_least, 0), at_most);
}

static int explain_strategy(const Arguments *arguments, Comparison *comparison,
                            const Strategy *strategy, const char *name) {
    Error error;
    SolveOptions options = comparison->options;
    options.listener = &(ProgressListener){show_optimum, NULL};
    const Explanation *explanation =
        explain(arguments->arena, comparison->instance, strategy, &options, &error);
    clear_progress();
    if (!explanation) {
        notify(&terminal_notices, "found no regrets: %s", error.message);
        return EXIT_CHECK_FAILED;
    }
    if (argument_given(arguments, "json"))
        print_json(explanation);
    else
        explanation_write_text(stdout, explanation);
    fflush(stdout);
    const char *plot = argument_value(arguments, "plot");
    return !plot || draw(plot, explanation, name, &error) ? EXIT_DONE : refuse(&error);
}

static int explain_file(const Arguments *arguments, Comparison *comparison) {
    Error error;
    const char *path = arguments->operands[1];
    const Strategy *strategy =
        read_solving_strategy(arguments->arena, path, comparison->instance, NONE, &error);
    catch_interrupts();
    return strategy ? explain_strategy(arguments, comparison, strategy, path) : refuse(&error);
}

static int explain_solver(const Arguments *arguments, Comparison *comparison) {
    catch_interrupts();
    run_contenders(arguments->arena, comparison, 0, false);
    const Contender *contender = comparison->contenders;
    const Result *result = &contender->result;
    if (result->strategy) {
        if (result->reason.message[0])
            notify(&terminal_notices, "%s: %s", contender->name, result->reason.message);
        return explain_strategy(arguments, comparison, result->strategy, contender->name);
    }
    notify(&terminal_notices, "%s gave no strategy to explain: %s: %s", contender->name,
           status_names[result->status], result->reason.message);
    if (interrupt_raised(&user_interrupt))
        return EXIT_INTERRUPTED;
    return result->status == STATUS_UNSUPPORTED || result->status == STATUS_INVALID
               ? EXIT_BAD_INPUT
               : EXIT_CHECK_FAILED;
}

static int run(const Arguments *arguments) {
    system_unpin();
    Error error;
    Comparison comparison = {.source = arguments->operands[0], .options = interruptible_options()};
    comparison.options.memory_limit = megabytes_in_bytes(DEFAULT_MEMORY_MEGABYTES);
    arguments_solve_options(arguments, &comparison.options);
    if (!check_arguments(arguments, &comparison, &error))
        return refuse(&error);
    Instance *instance = arguments_instance(arguments, comparison.source, &error);
    if (!instance)
        return refuse(&error);
    comparison.instance = instance;
    int status = EXIT_BAD_INPUT;
    if (!explain_takes(instance, &error))
        refuse(&error);
    else
        status = (comparison.count > 0 ? explain_solver : explain_file)(arguments, &comparison);
    instance_free(instance);
    return status;
}

static const Option options[] = {
    {"solver", 's', "SOLVER", "explain this solver's strategy; see 'isobench list solvers'"},
    {"command", 0, "COMMAND",
     "explain your own program's, as 'python3 mine.py {instance} {strategy}'"},
    {"plot", 0, "FILE",
     "draw the tree with its regrets, as .pdf, .svg or .png, or .dot for Graphviz"},
    {0},
};

const Command explain_command = {
    .name = "explain",
    .operands = "INSTANCE [STRATEGY]",
    .min_operands = 1,
    .max_operands = 2,
    .summary = "show at which decisions a strategy loses, and what is better",
    .description =
        "Prints a strategy's flow chart with each decision's regret and the better visit, and the "
        "decisions that cost most. A regret is what a decision adds to the expected cost if all "
        "later ones are optimal, so the regrets add up to the cost less the optimum.\n\n"
        "The search for them has 10 seconds, or --time-limit, which a solver then has too. A "
        "regret "
        "that is not proved by then, or on Ctrl-C, is given as an interval.",
    .examples =
        (const char *const[]){"isobench explain star:n=9,m=8 -s greedy-count",
                              "isobench explain table.csv tree.json --plot regrets.pdf", NULL},
    .options = (const Option *const[]){options, limit_options, thread_options, seed_options,
                                       json_options, read_option_table, NULL},
    .run = run,
};
