#include "bench/analysis/outline.h"
#include "bench/cli/command_table.h"
#include "bench/cli/contenders.h"
#include "bench/cli/options.h"
#include "bench/output/json_line.h"
#include "bench/output/terminal.h"
#include "core/evaluator.h"
#include "core/io/strategy/strategy_chart.h"
#include "core/question.h"

typedef struct {
    Status status;
    Error reason;
    Costs costs;
    double *scenario_costs;
} Verification;

static Verification judge(Arena *arena, const Instance *instance, const Strategy *strategy) {
    Verification found = {STATUS_FEASIBLE, .scenario_costs = ALLOC(arena, double, instance->m)};
    if (!evaluate_costs(instance, strategy, &found.costs, found.scenario_costs, &found.reason)) {
        found.status = STATUS_INVALID;
    } else if (!found.costs.meets_cap) {
        explain_broken_cap(instance, &found.costs, &found.reason);
        found.status = STATUS_OVER_CAP;
        found.costs.cost = NAN;
    }
    return found;
}

static void print_json(const Instance *instance, const Verification *verification) {
    bool valid = verification->status == STATUS_FEASIBLE;
    JsonLine line = json_line_begin(stdout);
    json_line_flag(&line, "valid", valid);
    json_line_text(&line, "status", status_names[verification->status]);
    outline_write(&line, outline_of(instance));
    json_line_number(&line, "cost", verification->costs.cost);
    json_line_number(&line, "expected_cost", verification->costs.expected);
    json_line_number(&line, "worst_cost", verification->costs.worst);
    json_line_text(&line, "reason", valid ? NULL : verification->reason.message);
    if (verification->status != STATUS_INVALID)
        json_line_numbers(&line, "scenario_costs", verification->scenario_costs, instance->m);
    else
        json_line_null(&line, "scenario_costs");
    json_line_end(&line);
}

static void print_text(Arena *arena, const Instance *instance, const Verification *verification) {
    const Costs *costs = &verification->costs;
    if (verification->status != STATUS_FEASIBLE)
        printf("%s: %s\n", status_names[verification->status],
               harmless_text(arena, verification->reason.message));
    else if (question_minimises_worst(instance))
        printf("valid: worst-case cost %.10g; the expected cost is %.10g\n", costs->worst,
               costs->expected);
    else
        printf("valid: expected cost %.10g; the dearest scenario costs %.10g\n", costs->expected,
               costs->worst);
}

static int verify(const Arguments *arguments, const Instance *instance) {
    Error error;
    const Strategy *strategy = read_strategy_file(arguments->arena, arguments->operands[1], &error);
    if (!strategy)
        return refuse(&error);
    Verification verification = judge(arguments->arena, instance, strategy);
    if (argument_given(arguments, "json"))
        print_json(instance, &verification);
    else
        print_text(arguments->arena, instance, &verification);
    if (argument_given(arguments, "show") && verification.status != STATUS_INVALID) {
        putchar('\n');
        strategy_write_text(stdout, instance, strategy);
    }
    return verification.status == STATUS_FEASIBLE ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static int run(const Arguments *arguments) {
    Error error;
    if (argument_given(arguments, "show") && argument_given(arguments, "json")) {
        error_write(&error, "--show would put text among the JSON; leave out one of the two");
        return refuse(&error);
    }
    Instance *instance = arguments_instance(arguments, arguments->operands[0], &error);
    if (!instance)
        return refuse(&error);
    int status = verify(arguments, instance);
    instance_free(instance);
    return status;
}

static const Option options[] = {
    {"show", 0, NULL, "print the strategy too, as a flow chart"},
    {0},
};

const Command verify_command = {
    .name = "verify",
    .operands = "INSTANCE STRATEGY",
    .min_operands = 2,
    .max_operands = 2,
    .summary = "check a strategy and give its cost",
    .description =
        "Replays every scenario through a strategy in JSON, and prints its expected and worst-case "
        "cost. A strategy that is invalid, or breaks the cap, gets the reason and exit status 1. "
        "Read the instance "
        "with the same options as when it was solved.",
    .examples = (const char *const[]){"isobench solve star:n=9,m=8 -s asr --strategy tree.json",
                                      "isobench verify star:n=9,m=8 tree.json", NULL},
    .options =
        (const Option *const[]){options, json_options, seed_options, read_option_table, NULL},
    .run = run,
};
