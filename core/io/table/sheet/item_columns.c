#include "core/io/table/sheet/item_columns.h"

#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/support/compare.h"
#include "core/support/intern.h"

#include <string.h>

bool *find_numbered_series(Arena *arena, const Row *header, int width) {
    InternTable stems = {.arena = arena};
    int *stem_of = ALLOC(arena, int, header->count);
    int *lengths = ALLOC(arena, int, header->count + 1), longest = 0;
    for (int c = 0; c < header->count; c++) {
        const char *stem = heading_stem(arena, header->cells[c]);
        stem_of[c] = *stem ? intern_text(&stems, stem) : NONE;
        if (*stem && ++lengths[stem_of[c]] > lengths[longest])
            longest = stem_of[c];
    }
    if (lengths[longest] < 2)
        return NULL;
    bool *series = ALLOC(arena, bool, max_int(width, header->count));
    for (int c = 0; c < header->count; c++)
        series[c] = stem_of[c] == longest;
    return series;
}

/* Whether any of a row's cells is found again below it, but for copies of the row. */
static bool recurs(const Sheet *sheet, const Row *row) {
    InternTable own = {.arena = sheet->reading->scratch};
    for (int c = 0; c < row->count; c++)
        if (*row->cells[c])
            intern_text(&own, row->cells[c]);
    for (const Row *other = row + 1; other < sheet->rows + sheet->row_count; other++)
        for (int c = rows_equal(row, other) ? other->count : 0; c < other->count; c++)
            if (interned_text(&own, other->cells[c]) != NONE)
                return true;
    return false;
}

static bool heads_items(const char *text) {
    return heading_is(text, HEADING_ITEMS) || heading_is(text, HEADING_TEST);
}

static bool has_headings(const Sheet *sheet, const Row *row) {
    if (row_filled(row) == 1)
        return heads_items(row_first_text(row));
    for (int c = 0; c < row->count; c++)
        if (heads_items(row->cells[c]) || heading_is(row->cells[c], HEADING_NAME))
            return true;
    return find_numbered_series(sheet->reading->scratch, row, 0) != NULL;
}

/* A lone cell above the header is a title. */
static int search_header(const Sheet *sheet) {
    enum { MOST_TITLES = 10 };
    for (int r = 0; r < min_int(sheet->row_count, MOST_TITLES); r++) {
        const Row *row = &sheet->rows[r];
        if (has_headings(sheet, row) && !recurs(sheet, row))
            return r;
        if (row_filled(row) > 1)
            break;
    }
    return NONE;
}

bool find_item_header(Sheet *sheet, HeaderWish wish) {
    int kept = 0;
    for (int r = 0; r < sheet->row_count; r++)
        if (row_is_comment(&sheet->rows[r]))
            sheet_skip(sheet, &sheet->rows[r]);
        else
            sheet->rows[kept++] = sheet->rows[r];
    sheet->row_count = kept;
    if (kept == 0)
        return reading_fail(sheet->reading, 0,
                            "every line is a comment; give a row for each scenario");
    int header = wish == HEADER_ABSENT ? NONE : search_header(sheet);
    header = header == NONE && wish == HEADER_PRESENT ? 0 : header;
    sheet->may_have_header = header == NONE && wish != HEADER_ABSENT && !recurs(sheet, sheet->rows);
    sheet->width = 1;
    for (int r = max_int(header, 0); r < kept; r++)
        sheet->width = max_int(sheet->width, row_extent(&sheet->rows[r]));
    if (header == NONE)
        return true;
    sheet->header = (Row){ALLOC(sheet->reading->scratch, const char *, sheet->width), sheet->width,
                          sheet->rows[header].line};
    for (int c = 0; c < sheet->width; c++)
        sheet->header.cells[c] = row_cell(&sheet->rows[header], c);
    for (int r = 0; r < header; r++)
        sheet_skip(sheet, &sheet->rows[r]);
    sheet->rows += header + 1;
    sheet->row_count -= header + 1;
    sheet->blank_count = 0;
    return sheet_tidy(sheet);
}

/* Without a heading, a label shows by being a text that no other place in a list has. */
static bool opens_with_labels(const Sheet *sheet, int first) {
    InternTable labels = {.arena = sheet->reading->scratch};
    int listed = 0;
    for (int r = 0; r < sheet->row_count; r++) {
        const char *label = row_cell(&sheet->rows[r], first);
        if (cell_read(label, '.').kind != CELL_TEXT)
            return false;
        intern_text(&labels, label);
    }
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        for (int c = first + 1; c < row->count; c++) {
            if (interned_text(&labels, row->cells[c]) != NONE)
                return false;
            listed += *row->cells[c] != '\0';
        }
    }
    return listed > 0;
}

static bool set_apart(const Sheet *sheet, const char *option, const char *name, bool *holds_items) {
    int column;
    if (!name || strcmp(name, "none") == 0)
        return true;
    if (!sheet_find_column(sheet, option, name, &column))
        return false;
    holds_items[column] = false;
    return true;
}

static bool set_given_apart(const Sheet *sheet, bool *holds_items) {
    const ReadOptions *options = sheet->reading->options;
    for (const char **name = sheet_ignored_names(sheet); *name; name++)
        if (!set_apart(sheet, "ignore", *name, holds_items))
            return false;
    return set_apart(sheet, "name-column", options->name_column, holds_items) &&
           set_apart(sheet, "weight-column", options->weight_column, holds_items) &&
           set_apart(sheet, "class-column", options->class_column, holds_items);
}

bool *find_item_columns(const Sheet *sheet) {
    const Reading *reading = sheet->reading;
    const bool *series = find_numbered_series(reading->scratch, &sheet->header, sheet->width);
    bool *holds_items = ALLOC(reading->scratch, bool, sheet->width), headed = sheet->header.count;
    for (int c = 0; c < sheet->width; c++) {
        const char *heading = row_cell(&sheet->header, c);
        if (!*heading)
            holds_items[c] = !headed || (c > 0 && holds_items[c - 1]);
        else
            holds_items[c] =
                series ? series[c] : heads_items(heading) || heading_of(heading) == HEADING_OTHER;
    }
    if (!set_given_apart(sheet, holds_items))
        return NULL;
    if (holds_items[0] && sheet->width > 1 && !series && !reading->options->name_column)
        holds_items[0] =
            headed ? heads_items(sheet->header.cells[0]) : !opens_with_labels(sheet, 0);
    if (memchr(holds_items, true, sheet->width))
        return holds_items;
    (void)reading_fail(reading, sheet->header.line,
                       "no column is left to hold items; head them item 1, item 2 and so on, or "
                       "leave out --items");
    return NULL;
}
