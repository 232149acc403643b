/* Lines that could be scenarios, but look like something else. */
#include "core/io/table/cells/numerals.h"
#include "core/io/table/doubts/tests.h"

#include <string.h>

static const Row *row_at(const Table *table, const Spot *spot) {
    return &table->sheet->rows[spot->row];
}

static const char *label_of(const Table *table, const Spot *spot) {
    return table->names ? column_text(table->names, spot->row)
                        : row_first_text(row_at(table, spot));
}

static Cell cell_at(const Column *column, int row) {
    return column->cells[column->spelling_of[row]];
}

bool is_header(const Table *table, Spot *spot) {
    return spot->row == 0 && table->sheet->may_have_header;
}

/* Types or units under the header: in each test a text, above values of another kind. */
bool is_second_header(const Table *table, Spot *spot) {
    static const char types[] = "discrete|continuous|string|numeric|nominal|categorical|text|"
                                "integer|int|float|real|bool|boolean|class|meta|ignore|feature";
    if (spot->row >= 2 || table->sheet->header.line == 0 || table->row_count < 3)
        return false;
    const Row *row = row_at(table, spot);
    int declared = 0, unlike = 0;
    for (int c = 0; c < row->count && c < table->width; c++) {
        const Column *column = &table->columns[c];
        if (is_one_of(row->cells[c], types))
            declared += column != table->names || row_filled(row) > 1;
        else if (column->role != ROLE_TEST || !*row->cells[c])
            continue;
        else if (cell_at(column, spot->row).kind == CELL_TEXT && !column->letters &&
                 column->rows_of_kind[CELL_TEXT] == 1 && !is_quantity(row->cells[c]))
            unlike++;
        else
            return false;
    }
    return (declared > 0 || unlike > 1) && !table->sheet->format;
}

bool is_blank(const Table *table, Spot *spot) {
    return row_at(table, spot)->count == 0;
}

/* Every test has an amount here. Either the name hints at costs, or no other row has such numbers.
 */
bool is_costs(const Table *table, Spot *spot) {
    int numbers = 0, elsewhere = 0, zeros = 0;
    for (int t = 0; t < table->test_count; t++) {
        const Column *column = table->tests[t];
        Cell cell = cell_at(column, spot->row);
        if (isnan(cell.value) &&
            (cell.kind != CELL_TEXT || !is_quantity(column_text(column, spot->row))))
            return false;
        zeros += cell.value == 0;
        numbers += !cell_is_yes_or_no(cell);
        elsewhere += column->rows_of_kind[CELL_NUMBER] - (cell.kind == CELL_NUMBER);
    }
    const Sheet *sheet = table->sheet;
    const char *label = label_of(table, spot);
    if (sheet->format || table->reading->options->cost_row)
        return false;
    if (zeros > 0 && numbers == 0)
        return heading_is(label, HEADING_COST);
    bool outer = spot->row == 0 || spot->row == table->row_count - 1;
    if (outer && zeros == 0 && elsewhere == 0 && sheet->costs.count == 0 && table->row_count > 2 &&
        table->test_count > 1 && numbers > 0)
        return true;
    return table->names && (heading_is(label, HEADING_PRICE) || heading_is(label, HEADING_COST));
}

/* "Total" may name a scenario, whose cells are then like the others and no sums. */
bool is_total(const Table *table, Spot *spot) {
    if ((!table->names && spot->row < table->row_count - 1) || table->sheet->format ||
        !heading_is(label_of(table, spot), HEADING_TOTAL))
        return false;
    if (spot->row == table->row_count - 1 && sheet_row_adds_up(table->sheet, spot->row))
        return true;
    for (int t = 0; t < table->test_count; t++) {
        Cell cell = cell_at(table->tests[t], spot->row);
        if (cell.kind == CELL_NUMBER)
            return true;
    }
    return !table->names || row_filled(row_at(table, spot)) <= 1 + (table->priors != NULL);
}

static bool is_lone_text(const Row *row) {
    return row_filled(row) == 1 && cell_read(row_first_text(row), '.').kind == CELL_TEXT;
}

/* Among marks a name alone is a scenario, unless it stands apart or reads like a note. */
bool is_note(const Table *table, Spot *spot) {
    const Sheet *sheet = table->sheet;
    const Row *row = row_at(table, spot), *last = &sheet->rows[table->row_count - 1];
    if (sheet->format || table->reading->cells || table->reading->options->items)
        return false;
    if (row_first_text(row)[0] == '#')
        return row_first_text(sheet->rows)[0] != '#' || row_first_text(last)[0] != '#';
    if (table->width == 1 || row_filled(row) > 2)
        return false;
    if (!is_lone_text(row))
        return row == last && row->count < table->width && row_is_note(row);
    if (!sheet->is_sparse || (row == sheet->rows && sheet->header.count == 0))
        return true;
    bool set_apart =
        row > sheet->rows + 1 && row->line - row[-1].line > row[-1].line - row[-2].line;
    bool heads_a_section = false;
    for (const Row *other = row + 1; other <= last && !heads_a_section; other++)
        heads_a_section = is_lone_text(other);
    return table->names && (set_apart || heads_a_section || (row == last && row_is_note(row)));
}
