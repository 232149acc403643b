#include "core/io/table/columns/table.h"

#include "core/io/table/cells/numerals.h"
#include "core/support/compare.h"
#include "core/support/intern.h"

#include <ctype.h>
#include <string.h>

static Cell read_spelling(const Table *table, const Column *column, int spelling, char mark) {
    const char *text = column->spellings[spelling];
    if (column->alternatives && column->alternatives[spelling].spellings)
        return (Cell){CELL_LIST, 0, NAN};
    /* In an outcome, 1,500 is one and a half unless the separator or another cell says otherwise.
     */
    if (!mark)
        mark = table->sheet->separator != ',' && strchr(text, ',') ? ',' : '.';
    Cell cell = cell_read(text, mark);
    if (column->origin == ORIGIN_NOMINAL && cell_is_missing(cell) && strcmp(text, "?") != 0)
        cell.kind = CELL_TEXT;
    return cell;
}

static int *count_uses(Arena *arena, const Table *table, const Column *column) {
    int *uses = ALLOC(arena, int, column->spelling_count);
    for (int r = 0; r < table->row_count; r++)
        uses[column->spelling_of[r]]++;
    for (int i = 0; column->alternatives && i < column->spelling_count; i++)
        for (int p = 0; p < column->alternatives[i].count; p++)
            uses[column->alternatives[i].spellings[p]]++;
    return uses;
}

void column_classify(const Table *table, Column *column) {
    Arena *arena = table->reading->scratch;
    column->cells = ALLOC(arena, Cell, column->spelling_count);
    memset(column->rows_of_kind, 0, sizeof column->rows_of_kind);
    column->sum = column->letters = column->quantities = 0;
    ArenaMark start = arena_mark(arena);
    const int *uses = count_uses(arena, table, column);
    char mark = read_option_character(table->reading->options->decimal);
    if (!mark)
        mark = evident_decimal_mark(column->spellings, column->spelling_count);
    for (int i = 0; i < column->spelling_count; i++) {
        const char *text = column->spellings[i];
        Cell cell = column->cells[i] = read_spelling(table, column, i, mark);
        column->rows_of_kind[cell.kind] += uses[i];
        column->letters += isalpha((unsigned char)text[0]) && !text[1] ? uses[i] : 0;
        double value = cell.value;
        if (!isnan(value) || (cell.kind == CELL_TEXT && read_any_quantity(text, &value))) {
            column->quantities += uses[i];
            column->sum += uses[i] * value;
            column->fractional |= value != floor(value);
        }
    }
    arena_release(arena, start);
}

enum { COLUMNS_AT_ONCE = 16 }; /* so that each row's cells are fetched together */

static void tally(Table *table, int first, Arena *passing) {
    Arena *arena = table->reading->scratch;
    const Sheet *sheet = table->sheet;
    int count = min_int(COLUMNS_AT_ONCE, table->width - first);
    Column *columns = table->columns + first;
    InternTable spellings[COLUMNS_AT_ONCE];
    for (int c = 0; c < count; c++) {
        spellings[c] = (InternTable){.arena = passing};
        columns[c].spelling_of = ALLOC(arena, int, table->row_count);
    }
    for (int r = 0; r < table->row_count; r++)
        for (int c = 0; c < count; c++)
            columns[c].spelling_of[r] =
                intern_text(&spellings[c], row_cell(&sheet->rows[r], first + c));
    for (int c = 0; c < count; c++) {
        Column *column = &columns[c];
        column->title = row_cell(&sheet->header, first + c);
        column->origin = sheet->origins ? sheet->origins[first + c] : ORIGIN_PLAIN;
        column->heading = column->origin == ORIGIN_TEST ? HEADING_OTHER : heading_of(column->title);
        column->spelling_count = spellings[c].count;
        column->spellings = COPY(arena, const char *, spellings[c].texts, spellings[c].count);
        column_classify(table, column);
    }
}

Table table_from_sheet(const Sheet *sheet) {
    Arena *arena = sheet->reading->scratch, *passing = arena_child(arena);
    Table table = {sheet->reading, sheet, sheet->width, sheet->row_count,
                   .columns = ALLOC(arena, Column, sheet->width)};
    for (int c = 0; c < table.width; c += COLUMNS_AT_ONCE) {
        tally(&table, c, passing);
        arena_clear(passing);
    }
    return table;
}

static bool lists(const Column *column, int list, int spelling) {
    for (int p = 0; column->alternatives && p < column->alternatives[list].count; p++)
        if (column->alternatives[list].spellings[p] == spelling)
            return true;
    return false;
}

int column_first_row(const Column *column, int spelling) {
    int r = 0;
    while (column->spelling_of[r] != spelling && !lists(column, column->spelling_of[r], spelling))
        r++;
    return r;
}

Keyed *column_sorted_numbers(Arena *arena, const Column *column, int *count) {
    Keyed *numbers = ALLOC(arena, Keyed, column->spelling_count);
    *count = 0;
    for (int i = 0; i < column->spelling_count; i++)
        if (column->meanings.kinds[i] == CELL_NUMBER)
            numbers[(*count)++] = (Keyed){column->cells[i].value, i};
    sort_keyed(numbers, *count);
    return numbers;
}

bool column_is_textual(const Table *table, const Column *column) {
    int texts = column->rows_of_kind[CELL_TEXT];
    return (2 * texts > table->row_count && 2 * column->quantities < table->row_count) ||
           (texts > 0 && column->letters == table->row_count);
}

bool column_is_numeric(const Table *table, const Column *column) {
    return 2 * column->quantities > table->row_count &&
           (column->fractional || column->rows_of_kind[CELL_NUMBER] > 0);
}

bool column_is_distinct(const Table *table, const Column *column) {
    return 10 * column->spelling_count >= 9 * table->row_count;
}

bool column_sums_to_a_whole(const Column *column) {
    return fabs(column->sum - 1) <= 0.011 || fabs(column->sum - 100) <= 1e-6;
}
