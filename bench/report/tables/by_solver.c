#include "bench/report/tables/by_solver.h"

#include "bench/report/statistics/brackets.h"
#include "bench/report/statistics/pairing.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/numbers.h"
#include "bench/support/prose.h"
#include "core/support/compare.h"
#include "solvers/ratios.h"

#include <ctype.h>
#include <string.h>

#define COLUMN_INCHES 3.2
enum { COST_DIGITS = 4, FEW_DIGITS = 2, MOST_DECIMALS = 7 };

/* One solver in one row. */
typedef struct {
    Sample sample;
    bool is_marked; /* runs are left out of it, or cut off */
    bool is_ranked; /* it has a value wherever the others can have one */
} Score;

/* As it would be without --transpose. */
typedef struct {
    const char *pool;       /* as it is shown; the rows of one pool have the same pointer */
    const GridPoint *point; /* null for a whole pool */
    Selection trials;
    Score *scores;
    const char **cells; /* by entrant, then statistic */
    unsigned char *styles;
} Row;

typedef struct {
    const Slice *slice;
    Arena *arena;
    bool is_data;
    Quantity quantity;
    Statistic statistics[STATISTIC_COUNT];
    Entrant *entrants;
    Row *rows;
    LeftOut *left_out; /* per solver */
    double
        least; /* of the values above 0; infinite if all are 0, and NaN if there is none at all */
    int statistic_count, entrant_count, row_count, timeouts;
    ReportTable table;
} Sheet;

/* `shown` and then `rest`. LaTeX gets the markup of `name` for the former, if it has any. */
static const char *named(Sheet *sheet, const char *name, const char *shown, const char *rest) {
    TexLabel label = {arena_format(sheet->arena, "%s%s", shown, rest),
                      assignments_find(sheet->slice->order->tex_labels, name), rest};
    if (label.markup)
        APPEND(sheet->arena, TexLabel, sheet->table.tex_labels, sheet->table.tex_label_count,
               label);
    return label.text;
}

static const char *solver_heading(Sheet *sheet, const Entrant *entrant) {
    const ShownSolver *solver = &sheet->slice->solvers[entrant->solver];
    return named(sheet, solver->key, solver->name, entrant->label + strlen(solver->name));
}

/* Programs that read data know a group by its name. */
static const char *pool_heading(Sheet *sheet, const Pool *pool) {
    if (pool->group == NONE)
        return pool->title;
    const Group *group = &sheet->slice->experiment->groups[pool->group];
    const char *shown = *group->title && !sheet->is_data ? group->title : group->name;
    return named(sheet, group->name, order_label(sheet->slice->order, group->name, shown),
                 pool->name + strlen(group->name));
}

static void choose_statistics(Sheet *sheet) {
    const Order *order = sheet->slice->order;
    bool has_mean = false;
    for (int i = 0; i < order->statistic_count; i++)
        has_mean |= order->statistics[i] == STATISTIC_MEAN;
    for (int i = 0; i < max_int(order->statistic_count, 1); i++) {
        if (order->statistics[i] == STATISTIC_CI && sheet->is_data && !has_mean)
            sheet->statistics[sheet->statistic_count++] = STATISTIC_MEAN;
        sheet->statistics[sheet->statistic_count++] = order->statistics[i];
    }
}

static Score score_of(Sheet *sheet, Selection trials, int e) {
    const Entrant *entrant = &sheet->entrants[e];
    Summary summary = summarise(sheet->slice, trials, entrant->solver);
    Score score = {.sample = *entrant_sample(entrant, &summary, sheet->quantity)};
    for (int s = 0; s < sheet->statistic_count; s++) {
        double value = sample_statistic(&score.sample, sheet->statistics[s]);
        sheet->least = fmin(sheet->least, value == 0 ? INFINITY : value);
    }
    if (summary.runs == 0 || entrant->is_self_reported)
        return score;
    bool is_time = sheet->quantity == QUANTITY_SECONDS;
    int timeouts = is_time ? summary.statuses[STATUS_TIMEOUT] : 0;
    left_out_add(&sheet->left_out[entrant->solver], &summary, sheet->quantity);
    sheet->timeouts += timeouts;
    score.is_marked = score.sample.count < trials.count || timeouts > 0;
    score.is_ranked = is_time ? !score.is_marked : summary.of[QUANTITY_COST].count == trials.count;
    score.is_ranked &= sheet->quantity != QUANTITY_SHARE_OF_BOUND && sheet->entrant_count > 1;
    if (sheet->quantity == QUANTITY_OVER_BEST || sheet->quantity == QUANTITY_OVER_SOLVER)
        score.is_ranked &= !sheet->slice->solvers[entrant->solver].exact;
    return score;
}

static void add_row(Sheet *sheet, const char *pool, const GridPoint *point, Selection trials) {
    int cells = sheet->entrant_count * sheet->statistic_count;
    Row row = {pool, point, trials, .scores = ALLOC(sheet->arena, Score, sheet->entrant_count)};
    row.cells = ALLOC(sheet->arena, const char *, cells);
    row.styles = ALLOC(sheet->arena, unsigned char, cells);
    for (int e = 0; e < sheet->entrant_count; e++)
        row.scores[e] = score_of(sheet, trials, e);
    APPEND(sheet->arena, Row, sheet->rows, sheet->row_count, row);
}

static void add_rows(Sheet *sheet) {
    const Slice *slice = sheet->slice;
    bool by_problem = slice->order->pools_problems;
    for (int i = 0; i < (by_problem ? slice->problem_pool_count : slice->subgroup_count); i++) {
        const Pool *pool = by_problem ? &slice->problem_pools[i] : &slice->subgroups[i];
        const char *heading = pool_heading(sheet, pool);
        if (slice->order->pools)
            add_row(sheet, heading, NULL, pool->trials);
        else
            FOR_EACH_POINT (own, slice, pool->trials)
                add_row(sheet, heading, point_of(slice, own), own);
    }
}

/* Enough for a few digits of the least value; NONE if that is too small for fixed notation. */
static int decimals_wanted(const Sheet *sheet, double least) {
    if (sheet->slice->order->digits != NONE)
        return sheet->slice->order->digits;
    bool is_rough =
        sheet->quantity == QUANTITY_SECONDS || sheet->quantity == QUANTITY_SHARE_OF_BOUND;
    if ((quantity_is_quotient(sheet->quantity) && !is_rough) || isinf(least))
        return RATIO_DECIMALS;
    int decimals = max_int(0, (is_rough ? FEW_DIGITS : COST_DIGITS) - 1 - (int)floor(log10(least)));
    return decimals <= MOST_DECIMALS ? decimals : is_rough ? MOST_DECIMALS : NONE;
}

static int decimals_for(const Sheet *sheet, double least) {
    int wanted = decimals_wanted(sheet, least);
    return sheet->quantity == QUANTITY_RATIO
               ? decimals_known(sheet->slice, sheet->slice->trials, wanted)
               : wanted;
}

static const char *show_value(const Sheet *sheet, double value, int decimals) {
    if (isnan(value))
        return sheet->is_data ? "" : "–";
    if (sheet->is_data && (sheet->slice->order->digits == NONE || isinf(value)))
        return arena_string(sheet->arena, number_text(value).text);
    if (decimals == NONE)
        return arena_format(sheet->arena, "%.*e", COST_DIGITS - 1, value);
    return show_fixed(
        sheet->arena,
        sheet->quantity == QUANTITY_RATIO_AT_MOST ? rounded_up(value, decimals) : value, decimals);
}

/* Cells that read the same tie, whatever digits follow. */
static void fill_cells(const Sheet *sheet, const Row *row, int s, int decimals) {
    Statistic statistic = sheet->statistics[s];
    int best = NONE, step = sheet->statistic_count;
    double least = INFINITY;
    for (int e = 0; e < sheet->entrant_count; e++) {
        double value = sample_statistic(&row->scores[e].sample, statistic);
        row->cells[e * step + s] = show_value(sheet, value, decimals);
        if (row->scores[e].is_ranked && value < least) {
            least = value;
            best = e;
        }
    }
    const char *least_shown = show_value(sheet, least, decimals);
    for (int e = 0; e < sheet->entrant_count; e++) {
        const Score *score = &row->scores[e];
        const char **cell = &row->cells[e * step + s];
        bool is_best = best != NONE && score->is_ranked &&
                       (strcmp(*cell, least_shown) == 0 ||
                        ((statistic == STATISTIC_MEAN || statistic == STATISTIC_CI) &&
                         is_level_with(sheet->slice, row->trials, sheet->quantity,
                                       sheet->entrants[e].solver, sheet->entrants[best].solver)));
        row->styles[e * step + s] =
            (is_best ? CELL_BOLD : 0) | (score->is_marked ? CELL_MARKED : 0);
        double margin = score->sample.high - score->sample.mean;
        if (statistic == STATISTIC_CI && (sheet->is_data || !isnan(margin)))
            *cell = text_join(sheet->arena, sheet->is_data ? "" : *cell, " ± ",
                              show_value(sheet, margin, decimals));
    }
}

static const char *statistic_heading(const Sheet *sheet, int s) {
    return sheet->statistics[s] == STATISTIC_CI && !sheet->is_data
               ? "mean ± 95%"
               : statistic_names[sheet->statistics[s]];
}

/* The columns of one solver or, transposed, of one row. Either heading may be empty. */
static void add_columns(Sheet *sheet, const char *first, const char *second, int solver) {
    for (int s = 0; s < sheet->statistic_count; s++) {
        const char *statistic = sheet->statistic_count > 1 ? statistic_heading(sheet, s) : "";
        const char *upper = *first ? first : second;
        const char *lower = text_join(sheet->arena, *first ? second : "", " ", statistic);
        TableColumn column = {*lower ? lower : upper, NUMBER, *lower ? upper : NULL, solver + 1};
        table_add_column(sheet->arena, &sheet->table, column);
    }
}

/* The parameters, if all rows have the same. */
static Assignments common_parameters(const Sheet *sheet) {
    Assignments first = sheet->rows->point ? sheet->rows->point->parameters : (Assignments){0};
    for (const Row *row = sheet->rows; first.count && row < sheet->rows + sheet->row_count; row++) {
        bool same = row->point->parameters.count == first.count;
        for (int i = 0; same && i < first.count; i++)
            same = strcmp(row->point->parameters.items[i].name, first.items[i].name) == 0;
        first.count *= same;
    }
    return first;
}

/* A row is told by its pool, by its file or family, and by each parameter. */
static void lay_out_by_rows(Sheet *sheet, bool has_pools) {
    Arena *arena = sheet->arena;
    ReportTable *table = &sheet->table;
    Assignments parameters = common_parameters(sheet);
    bool has_label = false;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count && row->point; row++)
        has_label |= parameters.count == 0 || *point_source_label(arena, row->point);
    if (has_pools)
        table_add_column(arena, table, (TableColumn){"Group", .flags = TEXT});
    if (has_label)
        table_add_column(arena, table, (TableColumn){"Instances", .flags = TEXT});
    FOR_EACH_ASSIGNMENT (each, parameters)
        table_add_column(
            arena, table,
            (TableColumn){named(sheet, each->name, each->name, ""),
                          .flags = isdigit((unsigned char)*each->value) ? NUMBER : TEXT});
    int keys = table->key_columns = table->column_count;
    table->has_no_blocks = !has_pools || !sheet->rows->point;
    for (const Entrant *each = sheet->entrants; each < sheet->entrants + sheet->entrant_count;
         each++)
        add_columns(sheet, "", solver_heading(sheet, each),
                    sheet->slice->solvers[each->solver].place);
    const char **cells = ALLOC(arena, const char *, table->column_count);
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        const char **next = cells;
        if (has_pools)
            *next++ = row->pool;
        if (has_label)
            *next++ = parameters.count ? point_source_label(arena, row->point) : row->point->label;
        for (int i = 0; i < parameters.count; i++)
            *next++ = row->point->parameters.items[i].value;
        memcpy(next, row->cells, (table->column_count - keys) * sizeof *cells);
        TableRow *added = table_add_row(arena, table, cells);
        memcpy(added->styles + keys, row->styles, table->column_count - keys);
        added->starts_block = row == sheet->rows || (row->point && row[-1].pool != row->pool);
    }
}

static const char *point_heading(Sheet *sheet, const GridPoint *point) {
    if (!point || point->parameters.count != 1 || *point_source_label(sheet->arena, point))
        return point ? point->label : "";
    const Assignment *only = point->parameters.items;
    return named(sheet, only->name, only->name, arena_format(sheet->arena, "=%s", only->value));
}

static void lay_out_by_solvers(Sheet *sheet, bool has_pools) {
    ReportTable *table = &sheet->table;
    table_add_column(sheet->arena, table, (TableColumn){"Solver", .flags = TEXT});
    table->key_columns = 1;
    table->has_no_blocks = true;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++)
        add_columns(sheet, has_pools ? row->pool : "", point_heading(sheet, row->point), NONE);
    const char **cells = ALLOC(sheet->arena, const char *, table->column_count);
    for (int e = 0, step = sheet->statistic_count; e < sheet->entrant_count; e++) {
        cells[0] = solver_heading(sheet, &sheet->entrants[e]);
        TableRow *added = table_add_row(sheet->arena, table, cells);
        added->solvers[0] = sheet->slice->solvers[sheet->entrants[e].solver].place;
        for (int i = 0; i < sheet->row_count * step; i++) {
            added->cells[1 + i] = sheet->rows[i / step].cells[e * step + i % step];
            added->styles[1 + i] = sheet->rows[i / step].styles[e * step + i % step];
        }
    }
}

static void describe(Sheet *sheet) {
    const Slice *slice = sheet->slice;
    ReportTable *table = &sheet->table;
    bool is_time = sheet->quantity == QUANTITY_SECONDS;
    const char *marks = left_out_by_solver(slice, sheet->left_out), *statistics = "";
    if (sheet->timeouts)
        text_add(sheet->arena, &marks, " ", "Counted with their time so far: %s.",
                 text_count(sheet->arena, sheet->timeouts, "timeout"));
    text_add(sheet->arena, &table->footnote, "", "%s%s", *marks ? "† " : "", marks);
    text_add(sheet->arena, &table->footnote, " ", "%s",
             is_time ? time_note(slice, slice->trials) : "");
    text_add(sheet->arena, &table->footnote, " ", "%s",
             bracket_note(slice, slice->trials, sheet->quantity));
    if (sheet->entrant_count > 1 && sheet->quantity != QUANTITY_SHARE_OF_BOUND)
        table->note = BOLD_RULE ".";
    for (int s = 0; s < sheet->statistic_count; s++)
        statistics =
            text_join(sheet->arena, statistics, s + 1 < sheet->statistic_count ? ", " : " and ",
                      statistic_heading(sheet, s));
    if (!table->title)
        table->title =
            slice->subgroup_count == 1 ? slice->subgroups->title : slice->experiment->name;
    text_add(sheet->arena, &table->title, ": ", "%s %s", statistics,
             is_time ? "seconds" : quantity_label(slice, sheet->quantity));
}

ReportTable table_by_solver(const Slice *slice, bool is_data) {
    const Order *order = slice->order;
    Sheet sheet = {slice, slice->arena, is_data, .quantity = chosen_quantity(slice), .least = NAN};
    sheet.table = table_new(slice->arena, order->name, order->title, "", "");
    sheet.table.inches = isnan(order->width) ? COLUMN_INCHES : order->width;
    choose_statistics(&sheet);
    sheet.entrants = entrants_of(slice, slice->trials, sheet.quantity, &sheet.entrant_count);
    sheet.left_out = ALLOC(sheet.arena, LeftOut, slice->solver_count);
    add_rows(&sheet);
    if (isnan(sheet.least))
        return sheet.table;
    for (const Row *row = sheet.rows; row < sheet.rows + sheet.row_count; row++)
        for (int s = 0; s < sheet.statistic_count; s++)
            fill_cells(&sheet, row, s, decimals_for(&sheet, sheet.least));
    bool has_pools = slice->subgroup_count > 1 || order->pools;
    (order->transposes ? lay_out_by_solvers : lay_out_by_rows)(&sheet, has_pools);
    describe(&sheet);
    return sheet.table;
}
