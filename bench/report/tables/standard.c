/* Which tables a report has, and what goes in them. */
#include "bench/report/tables/standard.h"
#include "bench/output/markup.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/by_solver.h"
#include "bench/report/tables/numbers.h"
#include "core/support/compare.h"

#define COLUMNS(list)                                                                              \
    .key_columns = 2, .columns = (list), .column_count = sizeof(list) / sizeof *(list)

static const char legend[] =
    "Bound: the largest proven guarantee, if every run has one. Time: the median, timeouts "
    "included. Cut short: runs that hit a limit and are scored on their best strategy so far. Left "
    "out: instances without a ratio, by cause.";

static const char uneven_rows[] =
    "Rows that leave instances out are not comparable with the rest; the pairs tables compare "
    "solvers on the instances that they share.";

static const char *const measure_notes[] = {"Ratios are cost over the proved optimum.",
                                            "Ratios are cost over the best proved lower bound, "
                                            "rounded up, so the true ratios are at most these."};

void tables_add(Tables *tables, ListedTable listed) {
    Arena *arena = tables->slice->arena;
    if (listed.table.row_count == 0)
        return;
    listed.table.name = name_claim(arena, &tables->names, listed.table.name);
    APPEND(arena, ListedTable, tables->items, tables->count, listed);
}

static void add_table(Tables *tables, ReportTable table, int group) {
    tables_add(tables, (ListedTable){table, .group = group});
}

static const char *show_nonzero(Arena *arena, int count) {
    return count ? show_count(arena, count) : "";
}

static const char *show_left_out(Arena *arena, const Summary *summary, Measure measure) {
    LeftOut left_out = {0};
    left_out_add(&left_out, summary, (Quantity)measure);
    const char *text = left_out_text(arena, &left_out);
    return *text ? text : "none";
}

static const char *show_interval(Arena *arena, const Sample *sample) {
    if (isnan(sample->low))
        return "";
    return arena_format(arena, "[%s, %s]", show_ratio(arena, sample->low),
                        show_ratio(arena, sample->high));
}

static TableRow *add_row(const Slice *slice, ReportTable *table, const char *const *cells,
                         int block_start, int solver) {
    bool starts_block = table->row_count == block_start;
    TableRow *row = table_add_row(slice->arena, table, cells);
    row->starts_block = starts_block;
    row->solvers[0] = solver;
    return row;
}

static const char *show_own_time(Arena *arena, const Summary *summary) {
    return summary->reported_seconds.count
               ? show_milliseconds(arena, summary->reported_seconds.median)
               : "";
}

/* For a table that pools sections. */
static void note_overlap(const Slice *slice, ReportTable *table) {
    const char *sections = slice->experiment->overlap.sections;
    if (!sections)
        return;
    const char *text = arena_format(slice->arena, "Sections %s. " OVERLAP_EFFECT ".", sections);
    table->note = text_join(slice->arena, text, " ", table->note);
    table->caution = text_join(slice->arena, text, " ", table->caution ? table->caution : "");
}

/* The solvers that ran on all the instances, or with `partial` those that ran on only some. */
static void add_headline_block(const Slice *slice, ReportTable *table, const char *problem,
                               Selection trials, Measure measure, bool partial) {
    Arena *arena = slice->arena;
    const char *label = partial ? arena_format(arena, "%s, in part", problem) : problem;
    for (int s = 0, start = table->row_count; s < slice->experiment->solver_count; s++) {
        Summary summary = summarise(slice, trials, s);
        if (summary.runs == 0 || (summary.not_run > 0) != partial)
            continue;
        const Sample *ratios = &summary.of[measure];
        const char *cells[] = {label,
                               slice->solvers[s].name,
                               show_count(arena, summary.runs),
                               show_measured(arena, ratios->median, measure),
                               show_measured(arena, ratios->mean, measure),
                               show_measured(arena, ratios->most, measure),
                               show_bound(arena, summary_bound(&summary, &summary.guarantee)),
                               show_milliseconds(arena, summary.of[QUANTITY_SECONDS].median),
                               show_own_time(arena, &summary),
                               show_nonzero(arena, summary.cut_short),
                               show_left_out(arena, &summary, measure)};
        add_row(slice, table, cells, start, s);
        if (ratios->count < trials.count)
            table->caution = uneven_rows;
    }
}

ReportTable headline_table(const Slice *slice, Measure measure) {
    static const TableColumn columns[] = {{"Problem", TEXT},
                                          {"Solver", TEXT},
                                          {"Runs", NUMBER},
                                          {"Median", NUMBER},
                                          {"Mean", NUMBER},
                                          {"Worst", NUMBER},
                                          {"Bound", NUMBER | OPTIONAL},
                                          {"Time (ms)", NUMBER},
                                          {"Self-reported (ms)", NUMBER | OPTIONAL},
                                          {"Cut short", NUMBER | OPTIONAL},
                                          {"Left out", TEXT}};
    Arena *arena = slice->arena;
    int count = count_measured(slice, select_all(slice), measure);
    ReportTable table = {.name = measure == OVER_OPTIMUM ? "headline" : "headline-at-most",
                         .title = arena_format(arena, "Ratio of %s, on the %s %s a proved optimum",
                                               measure_labels[measure],
                                               text_count(arena, count, "instance"),
                                               measure == OVER_OPTIMUM ? "with" : "without"),
                         COLUMNS(columns)};
    for (const Pool *pool = slice->problem_pools;
         pool < slice->problem_pools + slice->problem_pool_count; pool++) {
        Selection trials = select_measured(slice, pool->trials, measure);
        add_headline_block(slice, &table, pool->name, trials, measure, false);
        add_headline_block(slice, &table, pool->name, trials, measure, true);
    }
    const char *caution =
        text_join(arena, table.caution ? table.caution : "", " ",
                  time_note(slice, select_measured(slice, select_all(slice), measure)));
    table.caution = *caution ? caution : NULL;
    table.note = arena_format(arena, "%s Each row pools all the sections of its problem. %s",
                              measure_notes[measure], text_join(arena, caution, " ", legend));
    note_overlap(slice, &table);
    return table;
}

/* The mean ratio of a solver that can be ranked, having finished everywhere; else infinity. */
static double ranked_mean(const Slice *slice, const Summary *summary, int solver, Measure measure) {
    const Sample *ratios = &summary->of[measure];
    bool finished = summary->of[QUANTITY_COST].count == summary->runs && summary->not_run == 0;
    bool ranked = !slice->solvers[solver].exact && ratios->count && finished;
    return ranked ? ratios->mean : INFINITY;
}

static void add_block(const Slice *slice, ReportTable *table, const char *label, Selection trials,
                      Measure measure) {
    enum { MEAN_COLUMN = 4 };
    Arena *arena = slice->arena;
    ArenaMark mark = arena_mark(slice->scratch);
    double *means = ALLOC(slice->scratch, double, slice->experiment->solver_count);
    double least = INFINITY;
    int start = table->row_count;
    for (int s = 0; s < slice->experiment->solver_count; s++) {
        Summary summary = summarise(slice, trials, s);
        if (summary.runs == 0)
            continue;
        double mean = means[table->row_count - start] = ranked_mean(slice, &summary, s, measure);
        least = min_double(least, mean);
        const char *cells[] = {label,
                               slice->solvers[s].name,
                               show_count(arena, summary.runs),
                               show_cost(arena, summary.of[QUANTITY_COST].mean),
                               show_measured(arena, summary.of[measure].mean, measure),
                               show_interval(arena, &summary.of[measure]),
                               show_measured(arena, summary.of[measure].most, measure),
                               show_bound(arena, summary_bound(&summary, &summary.guarantee)),
                               show_milliseconds(arena, summary.of[QUANTITY_SECONDS].median),
                               show_own_time(arena, &summary),
                               show_nonzero(arena, summary.cut_short),
                               show_left_out(arena, &summary, measure)};
        add_row(slice, table, cells, start, s);
    }
    for (int r = start; r < table->row_count; r++)
        if (isfinite(least) && !clearly_less(least, means[r - start], CHECK_TOLERANCE))
            table->rows[r].styles[MEAN_COLUMN] = CELL_BOLD;
    arena_release(slice->scratch, mark);
}

static bool is_only_point(const Experiment *experiment, int p) {
    int group = experiment->points[p].group;
    return (p == 0 || experiment->points[p - 1].group != group) &&
           (p + 1 == experiment->point_count || experiment->points[p + 1].group != group);
}

static ReportTable group_table(const Slice *slice, const Subgroup *subgroup, Measure measure) {
    static const TableColumn columns[] = {{"Instances", TEXT | OPTIONAL},
                                          {"Solver", TEXT},
                                          {"Runs", NUMBER},
                                          {"Cost", NUMBER},
                                          {"Mean ratio", NUMBER},
                                          {"95% interval", NUMBER | OPTIONAL},
                                          {"Worst", NUMBER},
                                          {"Bound", NUMBER | OPTIONAL},
                                          {"Time (ms)", NUMBER},
                                          {"Self-reported (ms)", NUMBER | OPTIONAL},
                                          {"Cut short", NUMBER | OPTIONAL},
                                          {"Left out", TEXT}};
    Arena *arena = slice->arena;
    const char *slug = subgroup->slug, *elsewhere = "";
    ReportTable table = {.name = arena_format(arena, "%s-%s", measure_slugs[measure], slug),
                         .title = arena_format(arena, "%s: %s", subgroup->title,
                                               quantity_label(arena, (Quantity)measure,
                                                              subgroup->question.objective)),
                         COLUMNS(columns)};
    Measure other = measure == OVER_OPTIMUM ? OVER_LOWER_BOUND : OVER_OPTIMUM;
    int shown = 0;
    for (int i = 0; i < subgroup->point_count; i++) {
        int p = subgroup->points[i];
        Selection trials = select_point(slice, p);
        if (count_measured(slice, trials, measure)) {
            add_block(slice, &table,
                      is_only_point(slice->experiment, p) ? "" : slice->experiment->points[p].label,
                      trials, measure);
            shown++;
        } else if (count_measured(slice, trials, other)) {
            elsewhere = measure == OVER_OPTIMUM ? "no optimum" : "every optimum";
        }
    }
    if (shown > 1)
        add_block(slice, &table, measure == OVER_OPTIMUM ? "all proved" : "all unproved",
                  select_measured(slice, subgroup->trials, measure), measure);
    if (*elsewhere)
        elsewhere = arena_format(arena, " Grid points where %s was proved are in table %s-%s.",
                                 elsewhere, measure_slugs[other], slug);
    table.note = arena_format(arena,
                              "%s%s Cost: the mean over all runs that gave a strategy. Bold: the "
                              "lowest mean, exact solvers and those that failed aside. %s",
                              measure_notes[measure], elsewhere,
                              text_join(arena, legend, " ", time_note(slice, subgroup->trials)));
    return table;
}

static ReportTable pairs_table(const Slice *slice, const Pairings *pairings, const char *name,
                               const char *title) {
    static const TableColumn columns[] = {
        {"Solver", TEXT},   {"Against", TEXT},         {"Wins", NUMBER},
        {"Ties", NUMBER},   {"Losses", NUMBER},        {"Cost ratio", NUMBER},
        {"Holm p", NUMBER}, {"Usually cheaper", TEXT}, {"Failed", NUMBER | OPTIONAL}};
    Arena *arena = slice->arena;
    ReportTable table = {
        .name = name,
        .title = arena_format(arena, "%s: solver against solver", title),
        .note = "Paired by instance, where both gave a strategy. Cost ratio: the geometric mean of "
                "the solver's cost over its rival's. Holm p: Wilcoxon's two-sided signed-rank "
                "test, corrected over the rows of this table. Usually cheaper: by that test, where "
                "p is below 0.05. Failed: runs without a strategy, timeouts among them, of the "
                "solver / of "
                "its rival; they are left out.",
        COLUMNS(columns)};
    for (int i = 0, start = 0; i < pairings->count; i++) {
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
            winner == NONE ? "" : slice->solvers[winner].name,
            pairing->first_failed || pairing->second_failed
                ? arena_format(arena, "%d / %d", pairing->first_failed, pairing->second_failed)
                : ""};
        if (pairing->first != pairings->items[start].first)
            start = i;
        add_row(slice, &table, cells, start, pairing->first)->solvers[1] = pairing->second;
    }
    return table;
}

static ReportTable rho_table(const Slice *slice) {
    static const TableColumn columns[] = {{"Group", TEXT},
                                          {"Solver", TEXT},
                                          {"Runs", NUMBER},
                                          {"Measured", NUMBER},
                                          {"Mean ρ", NUMBER},
                                          {"Worst ρ", NUMBER},
                                          {"Least proven ρ", NUMBER},
                                          {"Largest proven ρ", NUMBER}};
    Arena *arena = slice->arena;
    ReportTable table = {
        .name = "rho",
        .title = "Measured and proven ρ",
        .note =
            "A run's measured ρ is the largest ratio of a phase's latency to the optimal "
            "latency, over the phases where that is in reach. Measured: the runs that have one.",
        COLUMNS(columns)};
    for (int g = 0; g < slice->subgroup_count; g++) {
        for (int s = 0, start = table.row_count; s < slice->experiment->solver_count; s++) {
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
            add_row(slice, &table, cells, start, s);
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
    static const TableColumn columns[] = {{"Group", TEXT},    {"Solver", TEXT},
                                          {"Status", TEXT},   {"Runs", NUMBER},
                                          {"Out of", NUMBER}, {"First reason", PROSE}};
    Arena *arena = slice->arena;
    ReportTable table = {.name = "failures",
                         .title = "Runs without a strategy",
                         .note = "Every run's full reason is in runs.csv.",
                         COLUMNS(columns)};
    for (int g = 0; g < slice->subgroup_count; g++) {
        Selection trials = slice->subgroups[g].trials;
        for (int s = 0, start = table.row_count; s < slice->experiment->solver_count; s++) {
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
                add_row(slice, &table, cells, start, s);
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
    const Slice *slice = tables->slice;
    const Subgroup *subgroup = &slice->subgroups[index];
    Order order = order_new(slice->arena, KIND_TABLE);
    order.name = arena_format(slice->arena, "solvers-%s", subgroup->slug);
    add_table(tables, table_by_solver(slice, &order, subgroup, 1, false), subgroup->group);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        add_table(tables, group_table(slice, subgroup, measure), subgroup->group);
    add_table(tables,
              pairs_table(slice, &tables->pairings->subgroups[index],
                          arena_format(slice->arena, "pairs-%s", subgroup->slug), subgroup->title),
              subgroup->group);
}

void add_standard_tables(Tables *tables) {
    const Slice *slice = tables->slice;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        tables_add(tables, (ListedTable){headline_table(slice, measure), .group = NONE,
                                         .is_prominent = true});
    add_table(tables, failure_table(slice), NONE);
    if (slice->experiment->group_count > 1)
        add_pooled_pairs(tables);
    add_table(tables, rho_table(slice), NONE);
    for (int i = 0; i < slice->subgroup_count; i++)
        add_subgroup_tables(tables, i);
}
