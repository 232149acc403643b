/* Which tables a report has, and what goes in them. */
#include "bench/report/tables/standard.h"

#include "bench/report/statistics/brackets.h"
#include "bench/report/statistics/lineup.h"
#include "bench/report/tables/by_solver.h"
#include "bench/report/tables/numbers.h"
#include "core/support/compare.h"

#include <string.h>

static const char legend[] =
    "Bound: the largest proven guarantee, if every run has one. Time: the median, timeouts "
    "included. Cut short: runs that hit a limit and are scored on their best strategy so far. Left "
    "out: instances without a ratio, by cause.";

static const char uneven_rows[] =
    "Rows that leave instances out are not comparable with the rest; the pairs tables compare "
    "solvers on the instances that they share.";

static const char *const measure_notes[] = {"Ratios are cost over the optimum.",
                                            "Ratios are cost over the best proved lower bound, "
                                            "rounded up, so the true ratios are at most these."};

void tables_add(Tables *tables, ListedTable listed) {
    Arena *arena = tables->slice->arena;
    if (listed.table.row_count == 0)
        return;
    table_drop_empty_columns(&listed.table);
    listed.table.name = name_claim(arena, &tables->names, listed.table.name);
    APPEND(arena, ListedTable, tables->items, tables->count, listed);
}

static void add_table(Tables *tables, ReportTable table, int group) {
    tables_add(tables, (ListedTable){table, .group = group});
}

/* A block is the rows with the same first cell. */
static TableRow *add_row(const Slice *slice, ReportTable *table, const char *const *cells,
                         int solver) {
    TableRow *row = table_add_row(slice->arena, table, cells);
    row->starts_block = row == table->rows || strcmp(*row[-1].cells, *cells) != 0;
    row->solvers[0] = solver;
    return row;
}

/* For a table that pools sections. */
static void note_overlap(const Slice *slice, ReportTable *table) {
    const char *sections = slice->experiment->overlap.sections;
    if (!sections)
        return;
    const char *text = arena_format(slice->arena, "Sections %s. " OVERLAP_EFFECT ".", sections);
    table->note = text_join(slice->arena, text, " ", table->note);
    table->caution = text_join(slice->arena, text, " ", table->caution);
}

/* The headline tables and those of groups each leave some of these empty. */
#define SUMMARY_COLUMNS(key, mean)                                                                 \
    "LlrRRrRrRrRRl",                                                                               \
        key ",Solver,Runs,Cost,Median," mean                                                       \
            ",95% interval,Worst,Bound,Time (ms),Self-reported (ms),Cut short,Left out"
enum { COST_COLUMN = 3, MEDIAN_COLUMN, MEAN_COLUMN, INTERVAL_COLUMN };

static TableRow *add_summary(const Slice *slice, ReportTable *table, const char *label, int solver,
                             const Summary *summary, Measure measure) {
    Arena *arena = slice->arena;
    const Sample *ratios = &summary->of[measure];
    LeftOut left_out = {0};
    left_out_add(&left_out, summary, (Quantity)measure);
    const char *causes = left_out_text(arena, &left_out);
    const char *interval =
        arena_format(arena, "[%s, %s]", show_fixed(arena, ratios->low, summary->decimals),
                     show_fixed(arena, ratios->high, summary->decimals));
    const char *cells[] = {label,
                           slice->solvers[solver].name,
                           show_count(arena, summary->runs),
                           show_cost(arena, summary->of[QUANTITY_COST].mean),
                           show_measured(arena, ratios->median, measure, summary->decimals),
                           show_measured(arena, ratios->mean, measure, summary->decimals),
                           isnan(ratios->low) ? "" : interval,
                           show_measured(arena, ratios->most, measure, summary->decimals),
                           show_bound(arena, summary_bound(summary, &summary->guarantee)),
                           show_milliseconds(arena, summary->of[QUANTITY_SECONDS].median),
                           show_milliseconds(arena, summary->reported_seconds.median),
                           summary->cut_short ? show_count(arena, summary->cut_short) : "",
                           *causes ? causes : "none"};
    return add_row(slice, table, cells, solver);
}

/* The solvers that ran on all the instances, or with `partial` those that ran on only some. */
static void add_headline_block(const Slice *slice, ReportTable *table, const char *problem,
                               Selection trials, Measure measure, bool partial) {
    const char *label = partial ? arena_format(slice->arena, "%s, in part", problem) : problem;
    for (int s = 0; s < slice->solver_count; s++) {
        Summary summary = summarise(slice, trials, s);
        if (summary.runs == 0 || (summary.not_run > 0) != partial)
            continue;
        TableRow *row = add_summary(slice, table, label, s, &summary, measure);
        row->cells[COST_COLUMN] = row->cells[INTERVAL_COLUMN] = "";
        if (summary.of[measure].count < trials.count)
            table->caution = uneven_rows;
    }
}

ReportTable headline_table(const Slice *slice, Measure measure) {
    Arena *arena = slice->arena;
    Selection all = select_measured(slice, slice->trials, measure);
    bool is_proved = measure == OVER_OPTIMUM;
    const char *title = arena_format(arena, "Ratio of cost / %s, on the %s %s a %s optimum",
                                     is_proved ? "optimum" : "lower bound",
                                     text_count(arena, all.count, "instance"),
                                     is_proved ? "with" : "without", how_known(slice, all));
    ReportTable table = table_new(arena, is_proved ? "headline" : "headline-at-most", title,
                                  SUMMARY_COLUMNS("Problem", "Mean"));
    FOR_EACH_POOL (pool, slice->problem_pools, slice->problem_pool_count) {
        Selection trials = select_measured(slice, pool->trials, measure);
        add_headline_block(slice, &table, pool->name, trials, measure, false);
        add_headline_block(slice, &table, pool->name, trials, measure, true);
    }
    table.caution = text_join(arena, table.caution, " ", time_note(slice, all));
    table.caution =
        text_join(arena, table.caution, " ", bracket_note(slice, all, (Quantity)measure));
    table.note = arena_format(arena, "%s Each row pools all the sections of its problem. %s",
                              measure_notes[measure], text_join(arena, table.caution, " ", legend));
    note_overlap(slice, &table);
    return table;
}

/* Only solvers that finished everywhere are ranked, and no exact one. */
static void add_block(const Slice *slice, ReportTable *table, const char *label, Selection trials,
                      Measure measure) {
    double *means = ALLOC(slice->arena, double, slice->solver_count), least = INFINITY;
    int start = table->row_count, best = NONE;
    for (int s = 0; s < slice->solver_count; s++) {
        Summary summary = summarise(slice, trials, s);
        if (summary.runs == 0)
            continue;
        add_summary(slice, table, label, s, &summary, measure)->cells[MEDIAN_COLUMN] = "";
        bool is_ranked =
            !slice->solvers[s].exact && summary.of[QUANTITY_COST].count == trials.count;
        means[s] = is_ranked ? summary.of[measure].mean : NAN;
        best = means[s] < least ? s : best;
        least = fmin(least, means[s]);
    }
    for (int r = start; best != NONE && r < table->row_count; r++) {
        int s = table->rows[r].solvers[0];
        if (!isnan(means[s]) && (!clearly_less(least, means[s], CHECK_TOLERANCE) ||
                                 is_level_with(slice, trials, (Quantity)measure, s, best)))
            table->rows[r].styles[MEAN_COLUMN] = CELL_BOLD;
    }
}

/* `slice` is that of the subgroup. */
static ReportTable group_table(const Slice *slice, const Pool *subgroup, Measure measure) {
    Arena *arena = slice->arena;
    const Experiment *experiment = slice->experiment;
    const char *slug = subgroup->slug, *elsewhere = "";
    ReportTable table =
        table_new(arena, text_join(arena, measure_slugs[measure], "-", slug),
                  text_join(arena, subgroup->title, ": ", quantity_label(slice, (Quantity)measure)),
                  SUMMARY_COLUMNS("Instances", "Mean ratio"));
    int shown = 0;
    FOR_EACH_POINT (trials, slice, subgroup->trials) {
        const GridPoint *point = point_of(slice, trials);
        bool is_alone = (point == experiment->points || point[-1].group != point->group) &&
                        (point + 1 == experiment->points + experiment->point_count ||
                         point[1].group != point->group);
        if (count_measured(slice, trials, measure)) {
            add_block(slice, &table, is_alone ? "" : point->label, trials, measure);
            shown++;
        } else {
            elsewhere = measure == OVER_OPTIMUM ? "no optimum" : "every optimum";
        }
    }
    if (shown > 1)
        add_block(slice, &table,
                  measure == OVER_OPTIMUM
                      ? arena_format(arena, "all %s", how_known(slice, subgroup->trials))
                      : "all unproved",
                  select_measured(slice, subgroup->trials, measure), measure);
    if (*elsewhere)
        elsewhere = arena_format(arena, " Grid points where %s was %s are in table %s-%s.",
                                 elsewhere, how_known(slice, subgroup->trials),
                                 measure_slugs[measure == OVER_OPTIMUM], slug);
    table.note = arena_format(arena,
                              "%s%s Cost: the mean over all runs that gave a strategy. %s, exact "
                              "solvers and those that failed aside. %s",
                              measure_notes[measure], elsewhere, BOLD_RULE,
                              text_join(arena, legend, " ", time_note(slice, subgroup->trials)));
    const char *brackets = bracket_note(slice, subgroup->trials, (Quantity)measure);
    table.note = text_join(arena, brackets, " ", table.note);
    table.caution = *brackets ? brackets : table.caution;
    return table;
}

static ReportTable pairs_table(const Slice *slice, const Pairings *pairings, const char *name,
                               const char *title) {
    Arena *arena = slice->arena;
    ReportTable table =
        table_new(arena, name, text_join(arena, title, ": ", "solver against solver"), "llrrrrrlR",
                  "Solver,Against,Wins,Ties,Losses,Cost ratio,Holm p,Usually cheaper,Failed");
    table.note = "Paired by instance, where both gave a strategy. Cost ratio: the geometric mean "
                 "of the solver's cost over its rival's. Holm p: Wilcoxon's two-sided signed-rank "
                 "test, corrected over the rows of this table. Usually cheaper: by that test, "
                 "where p is below 0.05. Failed: runs without a strategy, timeouts among them, of "
                 "the solver / of its rival; they are left out.";
    for (int i = 0; i < pairings->count; i++) {
        const Pairing *pairing = &pairings->items[i];
        int winner = pairing_winner(pairing);
        const char *cells[] = {
            slice->solvers[pairing->first].name,
            slice->solvers[pairing->second].name,
            show_count(arena, pairing->wins),
            show_count(arena, pairing->ties),
            show_count(arena, pairing->losses),
            show_ratio(arena, pairing->cost_ratio),
            show_p_value(arena, pairing->corrected_p),
            winner != NONE         ? slice->solvers[winner].name
            : pairing->has_too_few ? "too few to tell"
                                   : "",
            pairing->first_failed || pairing->second_failed
                ? arena_format(arena, "%d / %d", pairing->first_failed, pairing->second_failed)
                : ""};
        add_row(slice, &table, cells, pairing->first)->solvers[1] = pairing->second;
    }
    return table;
}

static ReportTable rho_table(const Slice *slice) {
    Arena *arena = slice->arena;
    ReportTable table =
        table_new(arena, "rho", "Measured and proven ρ", "llrrrrrr",
                  "Group,Solver,Runs,Measured,Mean ρ,Worst ρ,Least proven ρ,Largest proven ρ");
    table.note =
        "A run's measured ρ is the largest ratio of a phase's latency to the optimal latency, over "
        "the phases where that is in reach. Measured: the runs that have one.";
    for (int g = 0; g < slice->subgroup_count; g++) {
        for (int s = 0; s < slice->solver_count; s++) {
            Summary summary = summarise(slice, slice->subgroups[g].trials, s);
            if (summary.measured_rho.count == 0)
                continue;
            const char *cells[] = {slice->subgroups[g].name,
                                   slice->solvers[s].name,
                                   show_count(arena, summary.runs),
                                   show_count(arena, summary.measured_rho.count),
                                   show_ratio(arena, summary.measured_rho.mean),
                                   show_ratio(arena, summary.measured_rho.most),
                                   show_bound(arena, summary.rho.least),
                                   show_bound(arena, summary.rho.most)};
            add_row(slice, &table, cells, s);
        }
    }
    return table;
}

static const char *first_reason(const Slice *slice, Selection trials, int solver, Status status) {
    for (int i = 0; i < trials.count; i++) {
        const Run *run = slice_run(slice, trials.trials[i], solver);
        if (run && run->status == status)
            return run->reason;
    }
    return "";
}

static ReportTable failure_table(const Slice *slice) {
    Arena *arena = slice->arena;
    ReportTable table = table_new(arena, "failures", "Runs without a strategy", "lllrrp",
                                  "Group,Solver,Status,Runs,Out of,First reason");
    table.note = "Every run's full reason is in runs.csv.";
    for (int g = 0; g < slice->subgroup_count; g++) {
        Selection trials = slice->subgroups[g].trials;
        for (int s = 0; s < slice->solver_count; s++) {
            Summary summary = summarise(slice, trials, s);
            for (int status = 0; status < STATUS_COUNT; status++) {
                if (status_has_cost(status) || summary.statuses[status] == 0)
                    continue;
                const char *cells[] = {slice->subgroups[g].name,
                                       slice->solvers[s].name,
                                       status_names[status],
                                       show_count(arena, summary.statuses[status]),
                                       show_count(arena, summary.runs),
                                       first_reason(slice, trials, s, status)};
                add_row(slice, &table, cells, s);
            }
        }
    }
    return table;
}

static void add_pooled_pairs(Tables *tables) {
    const Slice *slice = tables->slice;
    for (int i = 0; i < slice->pool_count; i++) {
        const Pool *pool = &slice->pools[i];
        ReportTable pairs = pairs_table(
            slice, &tables->pairings->pools[i],
            *pool->slug ? text_join(slice->arena, "all-pairs", "-", pool->slug) : "pairs",
            text_join(slice->arena, "All instances", ", ",
                      slice->pool_count > 1 ? question_in_full(slice->arena, pool->question)
                                            : pool->name));
        note_overlap(slice, &pairs);
        add_table(tables, pairs, NONE);
    }
}

static void add_subgroup_tables(Tables *tables, int index) {
    Arena *arena = tables->slice->arena;
    const Pool *subgroup = &tables->slice->subgroups[index];
    Order order = order_new(arena, KIND_TABLE);
    order.name = arena_format(arena, "solvers-%s", subgroup->slug);
    order.title = subgroup->title;
    const Slice *slice = slice_for(tables->slice, &order, subgroup->trials);
    add_table(tables, table_by_solver(slice, false), subgroup->group);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        add_table(tables, group_table(slice, subgroup, measure), subgroup->group);
    add_table(tables,
              pairs_table(slice, &tables->pairings->subgroups[index],
                          arena_format(arena, "pairs-%s", subgroup->slug), subgroup->title),
              subgroup->group);
}

/* The solvers that met on the first question: by group, or by problem if there are many groups. */
static ReportTable overview_table(const Slice *whole) {
    enum { FEW_GROUPS = 4 };
    Arena *arena = whole->arena;
    Order order = order_new(arena, KIND_TABLE);
    const Slice *slice = slice_for(whole, &order, whole->pools->trials);
    order.y = chosen_quantity(slice);
    Lineup lineup = lineup_of(slice, order.y, false);
    for (int i = 0; i < lineup.count; i++)
        names_add(arena, &order.solvers, lineup.entrants[i].label);
    order.name = "overview";
    order.title = text_count(arena, lineup.trials.count, "instance");
    order.statistics[order.statistic_count++] = STATISTIC_MEAN;
    order.statistics[order.statistic_count++] = STATISTIC_WORST;
    order.pools_problems = slice->subgroup_count > FEW_GROUPS;
    order.pools = order.transposes = true;
    ReportTable table = table_by_solver(slice_for(whole, &order, lineup.trials), false);
    if (whole->pool_count > 1)
        text_add(arena, &table.note, " ", "Only the question “%s”.",
                 question_in_full(arena, whole->pools->question));
    table.note = text_join(arena, table.note, " ", lineup.note);
    note_overlap(whole, &table);
    return table;
}

void add_standard_tables(Tables *tables) {
    const Slice *slice = tables->slice;
    if (slice->pool_count > 0)
        tables_add(tables,
                   (ListedTable){overview_table(slice), .group = NONE, .place = FIRST_SCREEN});
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        tables_add(tables, (ListedTable){headline_table(slice, measure), .group = NONE,
                                         .place = PROMINENT});
    add_table(tables, failure_table(slice), NONE);
    if (slice->experiment->group_count > 1)
        add_pooled_pairs(tables);
    add_table(tables, rho_table(slice), NONE);
    for (int i = 0; i < slice->subgroup_count; i++)
        add_subgroup_tables(tables, i);
}
