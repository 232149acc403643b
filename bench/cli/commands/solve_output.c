#include "bench/cli/commands/solve_output.h"

#include "bench/analysis/outline.h"
#include "bench/output/json_line.h"
#include "bench/output/terminal.h"
#include "bench/output/text_table.h"
#include "core/question.h"
#include "core/support/compare.h"
#include "solvers/ratios.h"

#include <math.h>

enum { COST_DIGITS = 8, GUARANTEE_DIGITS = 4, RATIO_DECIMALS = 4 };

/* Rounded down, so that "at least" stays true. */
static void add_least_ratio(TextTable *table, double ratio) {
    double scale = pow(10, RATIO_DECIMALS);
    if (isfinite(ratio))
        text_table_cell(table, "%.*f", RATIO_DECIMALS,
                        floor(scale * ratio * (1 + TIE_TOLERANCE)) / scale);
    else
        text_table_cell(table, "-");
}

static void add_row(TextTable *table, const Comparison *comparison, const Contender *contender) {
    const Result *result = &contender->result;
    const Evidence *evidence = &comparison->evidence;
    bool is_known = !isnan(evidence_bracket(evidence));
    double ratio = is_known ? evidence_ratio(evidence, result->cost)
                            : ratio_to(result->cost, evidence->lower_bound);
    text_table_cell(table, "%s", contender->name);
    text_table_cell(table, "%s", status_names[result->status]);
    text_table_number(table, result->cost, COST_DIGITS);
    if (question_watches_worst(comparison->instance))
        text_table_number(table,
                          question_minimises_worst(comparison->instance) ? result->expected_cost
                                                                         : result->worst_cost,
                          COST_DIGITS);
    if (!is_known)
        add_least_ratio(table, ratio_to(result->cost, evidence->least_cost));
    if (!isfinite(ratio))
        text_table_cell(table, "-");
    else if (is_known)
        text_table_cell(table, "%.*f",
                        decimals_within(evidence_bracket(evidence), ratio, RATIO_DECIMALS), ratio);
    else
        text_table_cell(table, "%.*f", RATIO_DECIMALS, rounded_up(ratio, RATIO_DECIMALS));
    text_table_number(table, result->guarantee, GUARANTEE_DIGITS);
    text_table_cell(table, "%.3f", result->seconds);
    text_table_cell(table, "%s", result->reason.message);
}

static void print_heading(Arena *arena, const Comparison *comparison) {
    const Instance *instance = comparison->instance;
    printf("%s: %s", harmless_text(arena, comparison->source),
           outline_text(outline_of(instance)).text);
    int first = comparison->options.first;
    if (first != NONE && instance->vertex_names[first])
        printf(", first %s (@%d)", harmless_text(arena, instance->vertex_names[first]), first);
    else if (first != NONE)
        printf(", first @%d", first);
    puts("\n");
}

static void explain_times(const Comparison *comparison) {
    const Contender *first = &comparison->contenders[0];
    if (!first->own)
        return;
    Line text = line_of("The time of %s is from the program's start to its exit, with reading the "
                        "instance; a built-in solver's is that of solving alone.",
                        first->name);
    if (!isnan(first->reported_seconds))
        line_append(&text, " Its self-reported time is %.3g s.", first->reported_seconds);
    putchar('\n');
    print_wrapped(stdout, 0, text.text);
}

static void describe_phases(const Comparison *comparison) {
    const char *gap = "\n";
    for (int i = 0; i < comparison->count; i++) {
        const Contender *contender = &comparison->contenders[i];
        PhaseSummary phases = contender->result.phases;
        if (isnan(phases.tour_vertices))
            continue;
        printf("%s%s: %.0f phase%s, %.2f vertices per tour", gap, contender->name, phases.count,
               phases.count == 1 ? "" : "s", phases.tour_vertices);
        if (!isnan(phases.overrun))
            printf(", overrun b = %.2f", rounded_up(phases.overrun, 2));
        puts(".");
        gap = "";
    }
}

static void describe_steiner_tour(const Comparison *comparison) {
    SteinerSummary known = NO_STEINER_SUMMARY;
    for (int i = 0; i < comparison->count; i++) {
        SteinerSummary own = comparison->contenders[i].result.steiner;
        known = (SteinerSummary){fmax(known.lp, own.lp), fmax(known.bound, own.bound),
                                 fmin(known.tour, own.tour)};
    }
    if (!(known.tour > 0) || isnan(known.lp))
        return;
    Line text = line_of("The heaviest scenario's group Steiner tour is ");
    double gap = integrality_gap(known);
    if (isnan(gap))
        line_append(&text, "between %.*g and ", COST_DIGITS, known.bound);
    line_append(&text, "%.*g, and its cut LP %.*g", COST_DIGITS, known.tour, COST_DIGITS, known.lp);
    if (!isnan(gap))
        line_append(&text, ": an integrality gap of %.*f",
                    decimals_within(bracket_of(known.bound, known.tour), gap, RATIO_DECIMALS), gap);
    line_append(&text, ".");
    putchar('\n');
    print_wrapped(stdout, 0, text.text);
}

void comparison_print_table(Arena *arena, const Comparison *comparison) {
    bool proved = !isnan(comparison->evidence.optimum);
    bool is_known = !isnan(evidence_bracket(&comparison->evidence));
    print_heading(arena, comparison);
    bool shows_both_costs = question_watches_worst(comparison->instance);
    TextTable *table =
        text_table_new(arena, arena_format(arena, "llr%s%srrrl", shows_both_costs ? "r" : "",
                                           is_known ? "" : "r"));
    text_table_headings(table, "solver", "status", "cost", NULL);
    if (shows_both_costs)
        text_table_headings(
            table, question_minimises_worst(comparison->instance) ? "expected" : "worst", NULL);
    if (!is_known)
        text_table_headings(table, "ratio at least", NULL);
    text_table_headings(table, is_known ? "ratio" : "ratio at most", "guarantee", "seconds", "",
                        NULL);
    for (int i = 0; i < comparison->count; i++)
        add_row(table, comparison, &comparison->contenders[i]);
    text_table_print(table, stdout);
    describe_phases(comparison);
    describe_steiner_tour(comparison);
    explain_times(comparison);
    const char *scope = comparison->options.first == NONE ? "" : " with this first vertex";
    if (comparison->evidence.infeasible)
        printf("\nNo strategy%s meets the cap, proved.\n", scope);
    else if (proved)
        printf("\nThe optimum%s is %.*g, proved.\n", scope, COST_DIGITS,
               comparison->evidence.optimum);
    else if (is_known)
        printf("\nThe optimum%s is not proved, but bracketed between %.*g and %.*g.\n"
               "Ratios are to the latter, to as many digits as that allows.\n",
               scope, COST_DIGITS, comparison->evidence.lower_bound, COST_DIGITS,
               comparison->evidence.least_cost);
    else
        printf("\nThe optimum%s is not proved; ratios are to the cheapest cost here and to the "
               "lower bound %.*g.\n",
               scope, COST_DIGITS, comparison->evidence.lower_bound);
}

static void print_json_line(const Comparison *comparison, const Contender *contender) {
    const Instance *instance = comparison->instance;
    const Result *result = &contender->result;
    JsonLine line = json_line_begin(stdout);
    json_line_text(&line, "solver", contender->name);
    json_line_text(&line, "instance", comparison->source);
    outline_write(&line, outline_of(instance));
    if (comparison->options.first == NONE)
        json_line_null(&line, "first");
    else
        json_line_integer(&line, "first", comparison->options.first);
    json_line_text(&line, "status", status_names[result->status]);
    json_line_number(&line, "cost", result->cost);
    json_line_number(&line, "expected_cost", result->expected_cost);
    json_line_number(&line, "worst_cost", result->worst_cost);
    json_line_number(&line, "lower_bound", result->lower_bound);
    json_line_number(&line, "optimum", comparison->evidence.optimum);
    json_line_number(&line, "ratio", evidence_ratio(&comparison->evidence, result->cost));
    json_line_number(&line, "bracket", evidence_bracket(&comparison->evidence));
    json_line_number(&line, "ratio_at_least",
                     ratio_to(result->cost, comparison->evidence.least_cost));
    json_line_number(&line, "ratio_at_most",
                     ratio_to(result->cost, comparison->evidence.lower_bound));
    json_line_number(&line, "guarantee", result->guarantee);
    json_line_number(&line, "rho", result->rho);
    json_line_number(&line, "phases", result->phases.count);
    json_line_number(&line, "tour_vertices", result->phases.tour_vertices);
    json_line_number(&line, "overrun", result->phases.overrun);
    json_line_number(&line, "steiner_lp", result->steiner.lp);
    json_line_number(&line, "steiner_bound", result->steiner.bound);
    json_line_number(&line, "steiner_tour", result->steiner.tour);
    json_line_number(&line, "integrality_gap", integrality_gap(result->steiner));
    json_line_number(&line, "seconds", result->seconds);
    json_line_number(&line, "self_reported_seconds", contender->reported_seconds);
    json_line_number(&line, "peak_megabytes", (double)result->peak_bytes / BYTES_PER_MEGABYTE);
    json_line_flag(&line, "hit_limit", result->hit_limit);
    json_line_text(&line, "reason", *result->reason.message ? result->reason.message : NULL);
    json_line_end(&line);
}

void comparison_print_json(const Comparison *comparison) {
    for (int i = 0; i < comparison->count; i++)
        print_json_line(comparison, &comparison->contenders[i]);
}
