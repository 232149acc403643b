/* --transpose: tests are in rows, and scenarios in columns. */
#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/io/table/sheet/sheet.h"

#include <string.h>
#include <strings.h>

/* A row may stop early among marks, or before a column of costs. */
static bool may_end_early(const Sheet *sheet, const Row *row) {
    if (row->count == sheet->width - 1 &&
        heading_is(row_cell(&sheet->header, row->count), HEADING_COST))
        return true;
    for (int c = 1; c < row->count; c++)
        if (*row->cells[c] && cell_read(row->cells[c], '.').kind != CELL_YES &&
            heading_of(row_cell(&sheet->header, c)) == HEADING_OTHER)
            return false;
    return sheet->separator != ' ';
}

static bool check_shape(const Sheet *sheet) {
    if (sheet->row_count >= MAX_COLUMNS)
        return reading_fail(sheet->reading, 0,
                            "%d rows are past the limit of %d tests; leave out --transpose, or use "
                            "some of them",
                            sheet->row_count, MAX_COLUMNS);
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++)
        if (row->count < sheet->width && !may_end_early(sheet, row))
            return reading_fail(sheet->reading, row->line,
                                "this row ends after %d of the %d cells; complete it, with ? for "
                                "an unknown, or name the separator with --separator",
                                row->count, sheet->width);
    return true;
}

/* Marks the file's own columns that --ignore names, and leaves it the other names. */
static bool *find_ignored(Sheet *sheet) {
    Reading *reading = sheet->reading;
    bool *ignored = ALLOC(reading->scratch, bool, sheet->width);
    const char *others = "";
    for (const char **name = sheet_ignored_names(sheet); *name; name++) {
        int c = 1;
        while (c < sheet->header.count && strcasecmp(sheet->header.cells[c], *name) != 0)
            c++;
        if (c < sheet->header.count)
            ignored[c] = true;
        else
            others = arena_format(reading->scratch, "%s%s%s", others, *others ? "," : "", *name);
    }
    ReadOptions *options = COPY(reading->scratch, ReadOptions, reading->options, 1);
    options->ignore = *others ? others : NULL;
    reading->options = options;
    return ignored;
}

/* Its lines are the columns of the other, from 1, but for blank ones and remarks. */
static Sheet turned(const Sheet *sheet, const bool *ignored) {
    Arena *arena = sheet->reading->scratch;
    int headed = sheet->header.count > 0;
    Sheet turn = {.reading = sheet->reading,
                  .separator = sheet->separator,
                  .width = sheet->row_count + headed,
                  .rows = ALLOC(arena, Row, sheet->width),
                  .skipped = sheet->skipped,
                  .first_skipped = sheet->first_skipped};
    for (int c = 0; c < sheet->width; c++) {
        Row row = {ALLOC(arena, const char *, turn.width), turn.width, c + 1};
        for (int r = 0; r < turn.width; r++)
            row.cells[r] = row_cell(r < headed ? &sheet->header : &sheet->rows[r - headed], c);
        bool remarks = c > 0 && heading_is(row_cell(&sheet->header, c), HEADING_NOTES);
        if (row_filled(&row) > 0 && !remarks && !ignored[c])
            turn.rows[turn.row_count++] = row;
    }
    return turn;
}

bool sheet_transpose(Sheet *sheet) {
    Reading *reading = sheet->reading;
    sheet->blank_count = 0; /* a test without marks tells nothing */
    sheet_find_header(sheet,
                      reading->cells && reading->cells->header ? HEADER_PRESENT : HEADER_IF_CLEAR);
    if (!sheet_tidy(sheet) || !check_shape(sheet))
        return false;
    *sheet = turned(sheet, find_ignored(sheet));
    if (sheet->row_count == 0)
        return reading_fail(reading, 0, "there is no table to transpose; give a row for each test");
    /* What stood over the tests' names now stands over those of the scenarios. */
    const char **corner = sheet->rows[0].cells;
    if (heading_is(*corner, HEADING_TEST) || is_one_of(*corner, "character"))
        *corner = "name";
    reading->path = arena_format(reading->scratch, "%s (transposed)", reading->path);
    return true;
}
