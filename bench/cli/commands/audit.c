#include "bench/analysis/audit/audit.h"
#include "bench/cli/command.h"
#include "bench/cli/command_table.h"
#include "bench/cli/options.h"
#include "bench/output/json_line.h"
#include "bench/output/text_table.h"
#include "core/question.h"
#include "core/support/compare.h"

#include <string.h>

enum { DEFAULT_SECONDS = 10, DIGITS = 7 };

static const char *const verdict_names[] = {"holds", "BROKEN", "out of reach"};

static void print_json(const char *solver, const Check *check) {
    JsonLine line = json_line_begin(stdout);
    json_line_text(&line, "claim", check->claim);
    json_line_text(&line, "statement", check->statement);
    json_line_text(&line, "solver", solver);
    if (check->phase > 0)
        json_line_integer(&line, "phase", check->phase);
    else
        json_line_null(&line, "phase");
    json_line_integer(&line, "scenarios", check->scenarios);
    json_line_number(&line, "left", check->left);
    json_line_number(&line, "right", check->right);
    json_line_number(&line, "slack", check->right - check->left);
    if (check->verdict == CHECK_OUT_OF_REACH)
        json_line_null(&line, "holds");
    else
        json_line_flag(&line, "holds", check->verdict == CHECK_HOLDS);
    json_line_end(&line);
}

static void add_row(TextTable *table, const Check *check) {
    if (check->phase > 0)
        text_table_cell(table, "%d", check->phase);
    else
        text_table_cell(table, "run");
    text_table_cell(table, "%d", check->scenarios);
    text_table_cell(table, "%s", check->claim);
    text_table_cell(table, "%s", check->statement);
    text_table_number(table, check->left, DIGITS);
    text_table_number(table, check->right, DIGITS);
    bool tight = fabs(check->right - check->left) <= TIE_TOLERANCE * check->right;
    text_table_number(table, tight ? 0 : check->right - check->left, DIGITS);
    text_table_cell(table, "%s", verdict_names[check->verdict]);
}

static void print_table(Arena *arena, const char *solver, const Audit *audit) {
    TextTable *table = text_table_new(arena, "rrllrrrl");
    text_table_headings(table, "phase", "|M|", "claim", "statement", "left", "right", "slack",
                        "verdict", NULL);
    for (int i = 0; i < audit->check_count; i++)
        add_row(table, &audit->checks[i]);
    text_table_print(table, stdout);
    printf("\nChecks of %s: %d hold, %d broken, %d out of reach.\n", solver,
           audit->counts[CHECK_HOLDS], audit->counts[CHECK_BROKEN],
           audit->counts[CHECK_OUT_OF_REACH]);
}

static int audit_instance(const Arguments *arguments, const Instance *instance, const char *solver,
                          IsoAlgSetup setup, const SolveOptions *options) {
    if (question_charges_waiting(instance)) {
        notify(&terminal_notices, "nothing to check: the paper makes no explicit claim for "
                                  "adaptrp; try --problem adaptsp");
        return EXIT_DONE;
    }
    if (!question_is_classic(instance)) {
        const char *cause =
            question_has_classes(instance) ? "has classes; leave out --class-column, or the classes"
            : question_is_uncertain(instance)
                ? "has cells with several outcomes; leave out --either and --unknown any"
            : question_has_cap(instance) ? "has a cap; add --cap none"
                                         : "asks for the worst case; add --objective expected";
        Error error;
        error_write(&error,
                    "%s: the paper's claims are about finding the very scenario at the least "
                    "expected cost, and this instance %s",
                    arguments->operands[0], cause);
        return refuse(&error);
    }
    catch_interrupts();
    Audit audit = audit_run(arguments->arena, instance, setup, options);
    if (argument_given(arguments, "json"))
        for (int i = 0; i < audit.check_count; i++)
            print_json(solver, &audit.checks[i]);
    else
        print_table(arguments->arena, solver, &audit);
    if (!status_has_cost(audit.status))
        notify(&terminal_notices, "%s did not finish (%s): %s", solver, status_names[audit.status],
               audit.reason.message);
    if (audit_failed(&audit))
        return EXIT_CHECK_FAILED;
    return interrupt_raised(&user_interrupt) ? EXIT_INTERRUPTED : EXIT_DONE;
}

/* Gives its name, with any parameters and without suffixes. */
static const char *choose_solver(const Arguments *arguments, IsoAlgSetup *setup, Error *error) {
    const char *name = argument_value(arguments, "solver");
    name = name ? name : isoalg_solver.name;
    SolverChoice choice;
    if (!solver_find(name, &choice, error))
        return NULL;
    if (!isoalg_setup_of(&choice, setup)) {
        error_write(error,
                    "--solver: the paper's claims are about IsoAlg, not %s; choose isoalg, "
                    "isoalg-exact or isoalg-fast",
                    name);
        return NULL;
    }
    if (!choice.suffixes)
        return name;
    SolverName bare = solver_name_parse(arguments->arena, name);
    bare.suffixes = 0;
    const char *audited = solver_name_text(arguments->arena, bare);
    notify(&terminal_notices, "auditing %s before %s, which never raises the cost", audited,
           name + strlen(audited));
    return audited;
}

static int run(const Arguments *arguments) {
    Error error;
    IsoAlgSetup setup;
    SolveOptions options = interruptible_options();
    options.time_limit = DEFAULT_SECONDS;
    options.memory_limit = megabytes_in_bytes(DEFAULT_MEMORY_MEGABYTES);
    arguments_solve_options(arguments, &options);
    const char *solver = choose_solver(arguments, &setup, &error);
    if (!solver)
        return refuse(&error);
    Instance *instance = arguments_instance(arguments, arguments->operands[0], &error);
    if (!instance)
        return refuse(&error);
    int status = audit_instance(arguments, instance, solver, setup, &options);
    instance_free(instance);
    return status;
}

static const Option audit_options[] = {
    {"solver", 's', "SOLVER", "isoalg (the default), isoalg:extend=S, isoalg-exact or isoalg-fast"},
    {0},
};

const Command audit_command = {
    .name = "audit",
    .operands = "INSTANCE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "check each claim of the paper's analysis on one run",
    .description =
        "Runs IsoAlg and shows both sides of each inequality in its analysis: Claims 1 to 4 for "
        "every phase, then Theorem 4, and for adaptsp Lemma 1. A broken claim gives exit status 1. "
        "The run, the optimal tours and the optimal strategies each get the time limit, 10 s by "
        "default; a check whose optimum is not proved by then is out of reach.",
    .examples = (const char *const[]){"isobench audit euclidean:n=10,m=8,problem=adaptsp",
                                      "isobench audit greedy-trap -s isoalg-exact --json", NULL},
    .options = (const Option *const[]){audit_options, limit_options, thread_options, seed_options,
                                       json_options, read_option_table, NULL},
    .run = run,
};
