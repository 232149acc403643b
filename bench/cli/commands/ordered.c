/* `plot` and `table`. */
#include "bench/cli/command_table.h"
#include "bench/cli/options.h"
#include "bench/cli/publish.h"
#include "bench/cli/saving.h"
#include "bench/report/report.h"
#include "bench/results/assemble.h"
#include "bench/results/cautions.h"
#include "bench/results/choices.h"

#include <limits.h>
#include <string.h>

static bool read_order(const Arguments *arguments, const Experiment *experiment, Order *order,
                       Error *error) {
    OrderChoices choices = experiment_choices(arguments->arena, experiment);
    for (int i = 0; i < arguments->option_count; i++)
        if (strcmp(arguments->names[i], "output") != 0 &&
            strcmp(arguments->names[i], "latest") != 0 &&
            !order_set(arguments->arena, order, &choices, arguments->names[i],
                       arguments->values[i].text, error))
            return error_locate(error, "--%s", arguments->names[i]);
    return order_check(order, error);
}

static bool check_output(OrderKind kind, const char *path, Error *error) {
    if (path)
        return report_check_name(kind, path, error);
    return kind == KIND_TABLE ||
           error_set(error,
                     "plot needs a file for the figure; add -o FILE, ending in .pdf, .svg or .png");
}

static int make(const Arguments *arguments, OrderKind kind) {
    const char *path = argument_value(arguments, "output");
    Order order = order_new(arguments->arena, kind);
    Experiment experiment;
    Error error;
    bool done =
        check_run_folders(arguments, &error) && check_output(kind, path, &error) &&
        experiment_load(arguments->arena, arguments->operands,
                        (PlanChoice){.latest = argument_given(arguments, "latest")},
                        &terminal_notices, &experiment, &error) &&
        (!path || check_writable(path, &experiment.inputs, &error)) &&
        read_order(arguments, &experiment, &order, &error) &&
        (kind == KIND_TABLE ? report_table(&experiment, &order, path, stdout, &error)
                            : report_plot(&experiment, &order, path, &terminal_notices, &error));
    if (!done)
        return refuse(&error);
    return cautions_give(&experiment, &terminal_notices) ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static int plot(const Arguments *arguments) {
    return make(arguments, KIND_RATIO);
}

static int table(const Arguments *arguments) {
    return make(arguments, KIND_TABLE);
}

static const Option plot_output[] = {
    {"output", 'o', "FILE", "a .pdf, .svg or .png; its .gp and .dat are written beside it"},
    {0},
};

static const Option table_output[] = {
    {"output", 'o', "FILE", "a .tex, .md or .csv (default: plain text on standard output)"},
    {0},
};

const Command plot_command = {
    .name = "plot",
    .operands = "DIR...",
    .min_operands = 1,
    .max_operands = INT_MAX,
    .summary = "draw one figure of a run folder",
    .description =
        "Draws the chosen solvers on the chosen groups, from the journals, and runs nothing. "
        "Curves "
        "get a panel for each group, and for each value of the other parameters that vary in it. A "
        "[figure NAME] section of a suite takes the same options as keys.",
    .examples =
        (const char *const[]){
            "isobench plot out -o stars.pdf --group stars -s isoalg,asr --no-bounds",
            "isobench plot out -o slack.pdf --kind slack --group plane -s isoalg",
            "isobench plot out -o profile.svg --kind profile --label isoalg=IsoAlg", NULL},
    .options =
        (const Option *const[]){plot_output, order_options, figure_options, latest_options, NULL},
    .run = plot,
};

const Command table_command = {
    .name = "table",
    .operands = "DIR...",
    .min_operands = 1,
    .max_operands = INT_MAX,
    .summary = "write one table of a run folder",
    .description = "Writes a row for each grid point and a column for each solver, from the "
                   "journals, and runs "
                   "nothing. The best of a row is bold, or has a star in plain text. A [table "
                   "NAME] section of "
                   "a suite takes the same options as keys.",
    .examples =
        (const char *const[]){
            "isobench table out --group stars",
            "isobench table out -o stars.tex -s isoalg,asr --statistic mean,worst",
            "isobench table out --y over:asr --pool --transpose --statistic ci", NULL},
    .options =
        (const Option *const[]){table_output, order_options, table_options, latest_options, NULL},
    .run = table,
};
