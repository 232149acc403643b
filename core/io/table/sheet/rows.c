/* The lines below the header that cannot be scenarios. One that could be stays, and is doubted. */
#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/io/table/cells/numerals.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/intern.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The one that is headed so, or else the last, if no two rows agree in it. */
static int find_names(const Sheet *sheet) {
    for (int c = sheet->header.count - 1; c >= 0; c--)
        if (heading_is(sheet->header.cells[c], HEADING_NAME))
            return c;
    InternTable seen = {.arena = sheet->reading->scratch};
    for (int r = 0; r < sheet->row_count; r++)
        if (intern_text(&seen, row_cell(&sheet->rows[r], sheet->width - 1)) != r)
            return NONE;
    return sheet->width - 1;
}

/* Its label stands first, after a row number, or among the names. */
static bool is_cost_row(const Sheet *sheet, const Row *row, int names) {
    const char *given = sheet->reading->options->cost_row;
    int label = 0;
    while (label < 3 && !row_cell(row, label)[strspn(row_cell(row, label), "0123456789")])
        label++;
    bool named = !given && (heading_is(row_cell(row, label), HEADING_COST) ||
                            (names != NONE && heading_is(row_cell(row, names), HEADING_COST)));
    bool has_amount = false, has_zero = false, is_binary = true;
    for (int c = 0; (given || named) && c < row->count; c++) {
        named |= given && strcasecmp(row->cells[c], given) == 0;
        double value;
        if (!read_any_quantity(row->cells[c], &value))
            continue;
        has_amount = true;
        has_zero |= value == 0;
        is_binary &= value == 0 || value == 1;
    }
    bool like_a_scenario = !given && is_binary && has_zero && row_filled(row) == row->count;
    return (named && has_amount && !like_a_scenario) ||
           (given && given[0] == '@' && strtol(given + 1, NULL, 10) == row->line);
}

bool sheet_take_costs(Sheet *sheet) {
    const char *given = sheet->reading->options->cost_row;
    int kept = 0, names = find_names(sheet);
    if (given && strcmp(given, "none") == 0)
        return true;
    for (int r = 0; r < sheet->row_count; r++) {
        Row row = sheet->rows[r];
        if (!is_cost_row(sheet, &row, names))
            sheet->rows[kept++] = row;
        else if (sheet->costs.count == 0)
            sheet->costs = row;
        else
            return reading_fail(sheet->reading, row.line,
                                "this is a second row of costs, after line %d; delete one, or "
                                "choose with --cost-row @%d",
                                sheet->costs.line, sheet->costs.line);
    }
    sheet->row_count = kept;
    return true;
}

/* Counts, for each column, the rows that fill it, and gives the rows counted. */
static int count_filled(const Sheet *sheet, int *filled) {
    int rows = 0;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        if (row->count == 1 || row_is_note(row) || heading_is(row_first_text(row), HEADING_TOTAL))
            continue;
        rows++;
        for (int c = 0; c < row->count && c < sheet->width; c++)
            filled[c] += *row->cells[c] != '\0';
    }
    return rows;
}

static int compare_lines(const void *left, const void *right) {
    return ((const Row *)left)->line - ((const Row *)right)->line;
}

/* In memory, or where no column is always filled, an empty row may be a scenario. */
static void restore_blanks(Sheet *sheet) {
    Row *rows = ALLOC(sheet->reading->scratch, Row, sheet->row_count + sheet->blank_count);
    memcpy(rows, sheet->rows, sheet->row_count * sizeof *rows);
    sheet->rows = rows;
    for (int i = 0; i < sheet->blank_count; i++)
        if (sheet->blanks[i].line > sheet->header.line)
            rows[sheet->row_count++] = sheet->blanks[i];
    qsort(rows, sheet->row_count, sizeof *rows, compare_lines);
}

static void survey_empty_cells(Sheet *sheet) {
    int *filled = ALLOC(sheet->reading->scratch, int, sheet->width);
    int rows = count_filled(sheet, filled);
    long empty = 0, cells = 0;
    bool one_is_full = false;
    for (int c = 0; c < sheet->width; c++) {
        cells += filled[c] ? rows : 0;
        empty += filled[c] ? rows - filled[c] : 0;
        one_is_full |= filled[c] == rows;
    }
    sheet->is_sparse = 10 * empty > cells;
    if ((!one_is_full || sheet->reading->cells) && sheet->blank_count > 0)
        restore_blanks(sheet);
}

/* Of a row's figures, how many are sums, and how many of those exceed all that they add up. */
typedef struct {
    int sums, beyond, others;
} Figures;

static Figures check_figures(const Sheet *sheet, int index) {
    Figures figures = {0};
    const Row *row = &sheet->rows[index];
    for (int c = 0; c < row->count; c++) {
        double total, value, sum = 0, most = 0;
        if (!read_any_quantity(row->cells[c], &total))
            continue;
        for (int r = 0; r < index; r++) {
            const char *text = row_cell(&sheet->rows[r], c);
            if (!read_any_quantity(text, &value))
                value = cell_read(text, '.').kind == CELL_YES;
            sum += value;
            most = fmax(most, value);
        }
        bool is_sum = fabs(sum - total) <= 0.02 * total;
        figures.sums += is_sum;
        figures.beyond += is_sum && total > most;
        figures.others += !is_sum;
    }
    return figures;
}

bool sheet_row_adds_up(const Sheet *sheet, int index) {
    Figures figures = check_figures(sheet, index);
    return figures.sums > figures.others;
}

static bool is_total(const Sheet *sheet, int index) {
    if (!heading_is(row_first_text(&sheet->rows[index]), HEADING_TOTAL))
        return false;
    Figures figures = check_figures(sheet, index);
    return figures.beyond > 0 && figures.others == 0;
}

/* A note could be the name of a scenario, if the cells after it could be that scenario's. */
static bool is_note(const Sheet *sheet, const Row *row) {
    bool lone = row_filled(row) == 1 && sheet->width > 1;
    if (row_is_comment(row))
        return lone || row->count < sheet->width || row_extent(row) > sheet->width;
    return row_is_surely_note(sheet, row, sheet->width) && !sheet->is_sparse &&
           (lone || row->count != sheet->width);
}

/* Such as "-, (%), [mm]". */
static bool gives_units(const Row *row) {
    int units = 0;
    for (int c = 0; c < row->count; c++) {
        const char *text = row->cells[c];
        size_t length = strlen(text);
        if (is_one_of(text, "%|unit|units") ||
            (length > 2 && strchr("([", text[0]) && strchr(")]", text[length - 1]) &&
             !strpbrk(text, ", 0123456789")))
            units++;
        else if (length > 0 && !cell_is_dash(text))
            return false;
    }
    return units > 0 && (!*row->cells[0] || strchr("-u", *row->cells[0]));
}

static void drop_non_rows(Sheet *sheet) {
    bool worded = cell_read(row_cell(&sheet->header, sheet->width - 1), '.').kind == CELL_TEXT;
    bool had_total = false;
    while (sheet->row_count > 1) {
        const Row *last = &sheet->rows[sheet->row_count - 1];
        if (!is_note(sheet, last) &&
            (had_total || !(had_total = is_total(sheet, sheet->row_count - 1))))
            break;
        sheet_skip(sheet, last);
        sheet->row_count--;
    }
    int kept = 0;
    for (int r = 0; r < sheet->row_count; r++) {
        const Row *row = &sheet->rows[r];
        if ((row_is_comment(row) && is_note(sheet, row)) ||
            (worded && (rows_equal(row, &sheet->header) || (r == 0 && gives_units(row)))))
            sheet_skip(sheet, row);
        else
            sheet->rows[kept++] = *row;
    }
    sheet->row_count = kept;
}

static bool check_lengths(const Sheet *sheet) {
    enum { MOST_PADDING = 100 };
    long cells = 0;
    int long_rows = 0;
    const Row *first = NULL;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        cells += row->count;
        if (row_extent(row) > sheet->width && long_rows++ == 0)
            first = row;
    }
    if ((long)sheet->width * sheet->row_count > MOST_PADDING * cells)
        return sheet_refuse_as_no_table(sheet, "most lines are far shorter than the longest");
    if (!first)
        return true;
    const char *cause = arena_format(
        sheet->reading->scratch, "line %d has %d cells, but %s %d", first->line, row_extent(first),
        sheet->header.count ? "the header has" : "most have", sheet->width);
    if (long_rows > 1 && 4 * long_rows > sheet->row_count)
        return sheet_refuse_as_no_table(sheet, cause);
    return reading_fail(
        sheet->reading, 0,
        "%s; give each column a heading, quote any cell that holds the separator, "
        "name that with --separator, add --skip-lines %d, or if rows list what they "
        "have, add --items",
        cause, first->line);
}

bool sheet_tidy(Sheet *sheet) {
    survey_empty_cells(sheet);
    drop_non_rows(sheet);
    return check_lengths(sheet);
}
