#include "core/io/table/sheet/sheet.h"

#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/numerals.h"

#include <ctype.h>
#include <string.h>

int row_filled(const Row *row) {
    int filled = 0;
    for (int c = 0; c < row->count; c++)
        filled += *row->cells[c] != '\0';
    return filled;
}

int row_extent(const Row *row) {
    int extent = row->count;
    while (extent > 0 && !*row->cells[extent - 1])
        extent--;
    return extent;
}

const char *row_first_text(const Row *row) {
    for (int c = 0; c < row->count; c++)
        if (*row->cells[c])
            return row->cells[c];
    return "";
}

bool rows_equal(const Row *a, const Row *b) {
    for (int c = 0; c < a->count || c < b->count; c++)
        if (strcmp(row_cell(a, c), row_cell(b, c)) != 0)
            return false;
    return true;
}

bool row_is_comment(const Row *row) {
    const char *text = row_first_text(row);
    return text[0] == '#' && strchr(" #", text[1]);
}

bool row_is_note(const Row *row) {
    const char *text = row_first_text(row), *colon = strchr(text, ':'), *space = strchr(text, ' ');
    return row_is_comment(row) || (colon && strchr(" ", colon[1])) ||
           (row_filled(row) == 1 && space && strchr(space + 1, ' '));
}

static bool ends_an_early_row(const Sheet *sheet, const char *word) {
    enum { SAMPLE_ROWS = 100 };
    for (int r = 0; r < sheet->row_count && r < SAMPLE_ROWS; r++)
        if (strcmp(row_cell(&sheet->rows[r], sheet->width - 1), word) == 0)
            return true;
    return false;
}

static bool may_be_mistyped(const Sheet *sheet, const Row *row, int width) {
    static const char separators[] = " ,;|\t";
    if (row_filled(row) != 1 || row_is_comment(row))
        return false;
    const char *text = row_first_text(row);
    int words = 0, last_values = 0;
    Line word = {""};
    for (const char *at = text; *(at += strspn(at, separators)); words++) {
        word = line_of("%.*s", (int)strcspn(at, separators), at);
        bool is_value = is_quantity(word.text) || cell_is_yes_or_no(cell_read(word.text, '.'));
        last_values = is_value ? last_values + 1 : 0;
        at += strcspn(at, separators);
    }
    if (words < width || strchr(text, ':'))
        return last_values >= width - 1;
    return last_values > 0 || ends_an_early_row(sheet, word.text);
}

bool row_is_surely_note(const Sheet *sheet, const Row *row, int width) {
    return row_is_note(row) && !may_be_mistyped(sheet, row, width);
}

void sheet_skip(Sheet *sheet, const Row *row) {
    if (sheet->skipped++ == 0 || row->line < sheet->first_skipped)
        sheet->first_skipped = row->line;
}

bool sheet_refuse_as_no_table(const Sheet *sheet, const char *cause) {
    return reading_fail(
        sheet->reading, 0,
        "this is not in a format that is read: %s. Give a table with a row for each "
        "scenario and a column for each test (see --separator and --items), or "
        "ARFF, LIBSVM, TSPLIB, GTSPLIB, SteinLib, DIMACS, TNTP or instance JSON; a list of words "
        "is for wordle:answers=FILE",
        cause);
}

bool sheet_check_sparse_size(const Sheet *sheet, long rows, long width) {
    return (width <= MAX_COLUMNS && rows * width <= MAX_SPARSE_CELLS) ||
           reading_fail(
               sheet->reading, 0,
               "%ld rows of %ld columns are past a sparse table's limit of %d columns or %d "
               "cells; use a part of it",
               rows, width, MAX_COLUMNS, MAX_SPARSE_CELLS);
}

const char *sheet_column_label(const Sheet *sheet, int column) {
    const char *name = row_cell(&sheet->header, column);
    return *name ? arena_format(sheet->reading->scratch, "'%s'", name)
                 : arena_format(sheet->reading->scratch, "@%d", column + 1);
}

static int count_matches(const Sheet *sheet, const char *name, bool keep_case, int *column) {
    Arena *arena = sheet->reading->scratch;
    ArenaMark mark = arena_mark(arena);
    const char *wanted = cell_fold(arena, name, keep_case);
    int matches = 0;
    for (int c = sheet->header.count - 1; c >= 0; c--) {
        if (strcmp(cell_fold(arena, sheet->header.cells[c], keep_case), wanted) == 0) {
            *column = c;
            matches++;
        }
    }
    arena_release(arena, mark);
    return matches;
}

bool sheet_look_up_column(const Sheet *sheet, const char *name, int *column, Error *error) {
    if (name[0] == '@' && isdigit((unsigned char)name[1])) {
        if (!parse_integer("the number after @", name + 1, 1, sheet->width, column, error))
            return false;
        --*column;
        return true;
    }
    if (sheet->header.count == 0)
        return error_set(error,
                         "no column is named '%s', as no header was found; use @1 to @%d, "
                         "or add --header",
                         name, sheet->width);
    int matches = count_matches(sheet, name, true, column);
    if (matches == 0)
        matches = count_matches(sheet, name, false, column);
    if (matches > 1)
        return error_set(error, "%d columns are named '%s'; choose one by number, such as @%d",
                         matches, name, *column + 1);
    if (matches == 1)
        return true;
    const char **names = ALLOC(sheet->reading->scratch, const char *, sheet->width + 1);
    memcpy(names, sheet->header.cells, sheet->width * sizeof *names);
    if (parse_choice("column", name, names, column, error))
        return true;
    return error_set(error, "%s; or use @1 to @%d", error->message, sheet->width);
}

bool sheet_find_column(const Sheet *sheet, const char *option, const char *name, int *column) {
    Error *error = sheet->reading->error;
    if (sheet_look_up_column(sheet, name, column, error))
        return true;
    error_prepend(error, "--%s", option);
    return reading_locate(sheet->reading, 0);
}

const char **sheet_ignored_names(const Sheet *sheet) {
    Arena *arena = sheet->reading->scratch;
    const char *given = sheet->reading->options->ignore ? sheet->reading->options->ignore : "";
    const char **names = ALLOC(arena, const char *, strlen(given) + 2), **next = names;
    int column;
    if (*given && count_matches(sheet, given, false, &column) > 0) { /* it may hold a comma */
        names[0] = given;
        return names;
    }
    char *rest, *list = arena_string(arena, given);
    for (char *name; (name = strtok_r(list, ",", &rest)); list = NULL)
        if (*text_trimmed(name))
            *next++ = text_trimmed(name);
    return names;
}
