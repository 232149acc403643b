#include "bench/report/tables/by_solver.h"

#include "bench/analysis/ratios.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/numbers.h"
#include "bench/support/prose.h"
#include "core/support/compare.h"

#include <ctype.h>
#include <string.h>

#define COLUMN_INCHES 3.2
enum { RATIO_DECIMALS = 3, COST_DIGITS = 4, TIME_DIGITS = 2, MOST_DECIMALS = 7 };

/* One solver at one point. */
typedef struct {
    Sample sample;
    bool is_marked; /* runs are left out of it, or cut off */
    bool is_ranked; /* it has a value wherever the others can have one */
} Score;

typedef struct {
    const Subgroup *subgroup;
    const GridPoint *point;
    Score *scores;
} Row;

typedef struct {
    const Slice *slice;
    const Order *order;
    Quantity quantity;
    const Statistic *statistics;
    Entrant *entrants;
    Row *rows;
    LeftOut *left_out; /* per entrant */
    int statistic_count, entrant_count, row_count, timeouts;
} Sheet;

static Score score_of(Sheet *sheet, int point, int e) {
    const Entrant *entrant = &sheet->entrants[e];
    Selection trials = select_point(sheet->slice, point);
    Summary summary = summarise(sheet->slice, trials, entrant->solver);
    Score score = {.sample = *entrant_sample(entrant, &summary, sheet->quantity)};
    if (summary.runs == 0 || entrant->is_self_reported)
        return score;
    bool is_time = sheet->quantity == QUANTITY_SECONDS;
    int timeouts = is_time ? summary.statuses[STATUS_TIMEOUT] : 0;
    left_out_add(&sheet->left_out[e], &summary, sheet->quantity);
    sheet->timeouts += timeouts;
    score.is_marked = score.sample.count < trials.count || timeouts > 0;
    score.is_ranked = is_time ? !score.is_marked : summary.of[QUANTITY_COST].count == trials.count;
    return score;
}

static Selection trials_of(Arena *arena, const Subgroup *subgroups, int count) {
    int *trials = NULL, total = 0;
    for (const Subgroup *subgroup = subgroups; subgroup < subgroups + count; subgroup++)
        for (int i = 0; i < subgroup->trials.count; i++)
            APPEND(arena, int, trials, total, subgroup->trials.trials[i]);
    return (Selection){trials, total};
}

static void fill(Sheet *sheet, const Subgroup *subgroups, int count) {
    Arena *arena = sheet->slice->arena;
    sheet->left_out = ALLOC(arena, LeftOut, sheet->entrant_count);
    for (const Subgroup *subgroup = subgroups; subgroup < subgroups + count; subgroup++) {
        for (const int *point = subgroup->points; point < subgroup->points + subgroup->point_count;
             point++) {
            Row row = {subgroup, &sheet->slice->experiment->points[*point],
                       ALLOC(arena, Score, sheet->entrant_count)};
            for (int e = 0; e < sheet->entrant_count; e++)
                row.scores[e] = score_of(sheet, *point, e);
            APPEND(arena, Row, sheet->rows, sheet->row_count, row);
        }
    }
}

/* The least value above 0; infinite if all are 0, and NaN if there is none at all. */
static double least_value(const Sheet *sheet) {
    double least = NAN;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        for (int i = 0; i < sheet->entrant_count * sheet->statistic_count; i++) {
            double value = sample_statistic(&row->scores[i / sheet->statistic_count].sample,
                                            sheet->statistics[i % sheet->statistic_count]);
            least = fmin(least, value == 0 ? INFINITY : value);
        }
    }
    return least;
}

/* Enough for a few digits of the least value; NONE if that is too small for fixed notation. */
static int decimals_for(const Sheet *sheet, double least) {
    if (sheet->order->digits != NONE)
        return sheet->order->digits;
    if (quantity_is_ratio(sheet->quantity) || isinf(least))
        return RATIO_DECIMALS;
    bool is_time = sheet->quantity == QUANTITY_SECONDS;
    int decimals = max_int(0, (is_time ? TIME_DIGITS : COST_DIGITS) - 1 - (int)floor(log10(least)));
    return decimals <= MOST_DECIMALS ? decimals : is_time ? MOST_DECIMALS : NONE;
}

static const char *show_value(const Sheet *sheet, double value, int decimals, bool is_data) {
    Arena *arena = sheet->slice->arena;
    if (isnan(value))
        return is_data ? "" : "–";
    if (is_data && (sheet->order->digits == NONE || isinf(value)))
        return arena_string(arena, number_text(value).text);
    if (decimals == NONE)
        return arena_format(arena, "%.*e", COST_DIGITS - 1, value);
    return show_fixed(
        arena, sheet->quantity == QUANTITY_RATIO_AT_MOST ? rounded_up(value, decimals) : value,
        decimals);
}

static bool has_own_columns(const Sheet *sheet, const GridPoint *point) {
    Assignments first = sheet->rows[0].point->parameters;
    bool same = point->parameters.count == first.count && first.count > 0;
    for (int i = 0; same && i < first.count; i++)
        same = strcmp(point->parameters.items[i].name, first.items[i].name) == 0;
    return same;
}

/* What says which row it is: the group, the file or family, and each parameter if all rows have the
 * same. */
typedef struct {
    bool has_group, has_label;
    Assignments parameters;
} Keys;

static Keys choose_keys(const Sheet *sheet) {
    Keys keys = {.parameters = sheet->rows[0].point->parameters};
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        keys.has_group |= row->subgroup != sheet->rows[0].subgroup;
        keys.has_label |= *point_source_label(sheet->slice->arena, row->point) != '\0';
        if (!has_own_columns(sheet, row->point))
            keys.parameters.count = 0;
    }
    keys.has_label |= keys.parameters.count == 0;
    return keys;
}

static void set_columns(const Sheet *sheet, Keys keys, ReportTable *table) {
    Arena *arena = sheet->slice->arena;
    TableColumn *columns = NULL;
    if (keys.has_group)
        APPEND(arena, TableColumn, columns, table->column_count, ((TableColumn){"Group", TEXT}));
    if (keys.has_label)
        APPEND(arena, TableColumn, columns, table->column_count,
               ((TableColumn){"Instances", TEXT}));
    FOR_EACH_ASSIGNMENT (each, keys.parameters)
        APPEND(arena, TableColumn, columns, table->column_count,
               ((TableColumn){each->name, isdigit((unsigned char)*each->value) ? NUMBER : TEXT}));
    table->key_columns = table->column_count;
    ColumnOwner *owners = ALLOC(arena, ColumnOwner,
                                table->key_columns + sheet->entrant_count * sheet->statistic_count);
    bool has_several = sheet->statistic_count > 1;
    for (const Entrant *entrant = sheet->entrants; entrant < sheet->entrants + sheet->entrant_count;
         entrant++) {
        for (int i = 0; i < sheet->statistic_count; i++) {
            owners[table->column_count] = (ColumnOwner){
                has_several ? entrant->label : NULL, sheet->slice->solvers[entrant->solver].place};
            APPEND(
                arena, TableColumn, columns, table->column_count,
                ((TableColumn){has_several ? statistic_names[sheet->statistics[i]] : entrant->label,
                               NUMBER}));
        }
    }
    table->columns = columns;
    table->owners = owners;
}

/* Cells that read the same tie, whatever digits follow. */
static void mark_best(const Sheet *sheet, const Row *row, int statistic, const char *const *cells,
                      unsigned char *styles) {
    int best = NONE, step = sheet->statistic_count;
    double least = INFINITY;
    for (int e = 0; e < sheet->entrant_count; e++) {
        double value = sample_statistic(&row->scores[e].sample, sheet->statistics[statistic]);
        if (row->scores[e].is_ranked && value < least) {
            least = value;
            best = e;
        }
    }
    for (int e = 0; best != NONE && sheet->entrant_count > 1 && e < sheet->entrant_count; e++)
        if (row->scores[e].is_ranked &&
            strcmp(cells[e * step + statistic], cells[best * step + statistic]) == 0)
            styles[e * step + statistic] |= CELL_BOLD;
}

static void add_row(const Sheet *sheet, Keys keys, const Row *row, int decimals, bool is_data,
                    ReportTable *table) {
    Arena *arena = sheet->slice->arena;
    const char **cells = ALLOC(arena, const char *, table->column_count), **next = cells;
    if (keys.has_group)
        *next++ = row->subgroup->name;
    if (keys.has_label)
        *next++ = keys.parameters.count ? point_source_label(arena, row->point) : row->point->label;
    for (int i = 0; i < keys.parameters.count; i++)
        *next++ = row->point->parameters.items[i].value;
    TableRow *added = table_add_row(arena, table, cells);
    added->starts_block = row == sheet->rows || row[-1].subgroup != row->subgroup;
    for (int c = table->key_columns, i = 0; c < table->column_count; c++, i++) {
        const Score *score = &row->scores[i / sheet->statistic_count];
        added->cells[c] = show_value(
            sheet, sample_statistic(&score->sample, sheet->statistics[i % sheet->statistic_count]),
            decimals, is_data);
        added->styles[c] = score->is_marked ? CELL_MARKED : 0;
    }
    for (int i = 0; i < sheet->statistic_count; i++)
        mark_best(sheet, row, i, added->cells + table->key_columns,
                  added->styles + table->key_columns);
}

static const char *footnote_of(const Sheet *sheet, Selection trials) {
    Arena *arena = sheet->slice->arena;
    const char *list = "", *text = "";
    for (int e = 0; e < sheet->entrant_count; e++) {
        const char *causes = left_out_text(arena, &sheet->left_out[e]);
        list = text_join(arena, list, "; ",
                         *causes ? text_join(arena, sheet->entrants[e].label, ", ", causes) : "");
    }
    if (*list)
        text = arena_format(arena, "Runs left out: %s.", list);
    if (sheet->timeouts)
        text = text_join(arena, text, " ",
                         arena_format(arena, "Counted with their time so far: %s.",
                                      text_count(arena, sheet->timeouts, "timeout")));
    text = *text ? arena_format(arena, "† %s", text) : "";
    text = text_join(arena, text, " ",
                     sheet->quantity == QUANTITY_SECONDS ? time_note(sheet->slice, trials) : "");
    return *text ? text : NULL;
}

static const char *title_of(const Sheet *sheet, const Subgroup *subgroups, int count) {
    Arena *arena = sheet->slice->arena;
    const char *statistics = "";
    for (int i = 0; i < sheet->statistic_count; i++)
        statistics = text_join(arena, statistics, ", ", statistic_names[sheet->statistics[i]]);
    const char *quantity = sheet->quantity == QUANTITY_SECONDS
                               ? "seconds"
                               : quantity_label(arena, sheet->quantity,
                                                count == 1 ? subgroups->question.objective
                                                           : common_objective(sheet->slice));
    return arena_format(arena, "%s: %s %s",
                        count == 1 ? subgroups->title : sheet->slice->experiment->name, statistics,
                        quantity);
}

ReportTable table_by_solver(const Slice *slice, const Order *order, const Subgroup *subgroups,
                            int count, bool is_data) {
    static const Statistic mean = STATISTIC_MEAN;
    Selection trials = trials_of(slice->arena, subgroups, count);
    Sheet sheet = {slice, order, chosen_quantity(slice, order, trials),
                   order->statistic_count ? order->statistics : &mean,
                   .statistic_count = max_int(order->statistic_count, 1)};
    sheet.entrants = entrants_of(slice, order, trials, sheet.quantity, &sheet.entrant_count);
    fill(&sheet, subgroups, count);
    ReportTable table = {.name = order->name,
                         .title = title_of(&sheet, subgroups, count),
                         .note = "",
                         .footnote = footnote_of(&sheet, trials),
                         .inches = isnan(order->width) ? COLUMN_INCHES : order->width};
    double least = least_value(&sheet);
    if (isnan(least))
        return table;
    Keys keys = choose_keys(&sheet);
    table.has_no_blocks = !keys.has_group;
    set_columns(&sheet, keys, &table);
    for (const Row *row = sheet.rows; row < sheet.rows + sheet.row_count; row++)
        add_row(&sheet, keys, row, decimals_for(&sheet, least), is_data, &table);
    return table;
}

bool ordered_table(const Slice *slice, const Order *order, bool is_data, ReportTable *table,
                   Error *error) {
    *table = table_by_solver(slice, order, slice->subgroups, slice->subgroup_count, is_data);
    if (table->row_count == 0)
        explain_no_values(slice, order, error);
    return table->row_count > 0;
}
