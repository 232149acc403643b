/* Where a table begins, below any titles, and whether it begins with a header. */
#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/io/table/cells/numerals.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/compare.h"
#include "core/support/intern.h"

#include <string.h>
#include <strings.h>

enum { MOST_TITLES = 100, SAMPLE_ROWS = 32, SAMPLE_COLUMNS = 200 };

typedef enum { ROW_DATA, ROW_UNSURE, ROW_HEADER } Verdict;

/* What one cell says of its row, beside the cells below it. */
typedef enum {
    VOTE_NONE,
    VOTE_DATA,
    VOTE_LETTER,     /* x or y may be the name of a test */
    VOTE_NEW_TEXT,   /* not found in a column whose values repeat */
    VOTE_NEW_NUMBER, /* above yes and no */
    VOTE_HEADING,    /* text above plain values, or a known heading */
    VOTES,
} Vote;

typedef struct {
    int known, binary, numbers, letters, repeats;
    bool has_text; /* the one that is judged */
} Sample;

static Sample sample_below(const Sheet *sheet, const Row *judged, int column, const char *text) {
    Sample sample = {0};
    const Row *end = sheet->rows + sheet->row_count;
    for (const Row *row = judged + 1; row < end && !sample.has_text; row++) {
        const char *below = row_cell(row, column);
        sample.has_text = strcasecmp(below, text) == 0 && !rows_equal(row, judged);
        if (row > judged + SAMPLE_ROWS || cell_is_missing(cell_read(below, '.')))
            continue;
        const Row *earlier = judged + 1;
        while (strcasecmp(below, row_cell(earlier, column)) != 0)
            earlier++;
        Cell cell = cell_read(below, '.');
        sample.known++;
        sample.binary += cell_is_yes_or_no(cell);
        sample.numbers += !cell_is_yes_or_no(cell) && is_quantity(below);
        sample.letters += (cell.style & LETTER_STYLES) != 0;
        sample.repeats += earlier < row;
    }
    return sample;
}

static Vote vote_on(const Sheet *sheet, const Row *row, int index, int column) {
    const char *text = row->cells[index];
    Cell cell = cell_read(text, '.');
    if (cell_is_missing(cell))
        return VOTE_NONE;
    Sample below = sample_below(sheet, row, column, text);
    bool plain = below.known > 0 && 4 * (below.binary + below.numbers) >= 3 * below.known;
    bool repeating = below.known > 0 && 4 * below.repeats >= below.known;
    if (below.has_text)
        return VOTE_DATA;
    if (cell.style & LETTER_STYLES && !below.letters)
        return plain ? VOTE_LETTER : repeating ? VOTE_NEW_TEXT : VOTE_NONE;
    if (cell_is_yes_or_no(cell))
        return plain ? VOTE_DATA : VOTE_NONE;
    if (is_quantity(text))
        return below.known > 0 && below.binary == below.known ? VOTE_NEW_NUMBER : VOTE_DATA;
    if (plain || heading_of(text) != HEADING_OTHER)
        return VOTE_HEADING;
    return repeating ? VOTE_NEW_TEXT : VOTE_NONE;
}

/* How many cells read 0, 1, 2, ... or 1, 2, 3, ..., perhaps after a heading or two. */
static int count_numbering(const Row *row) {
    int extent = row_extent(row), first = 0;
    while (first < min_int(extent, 2) && !is_quantity(row->cells[first]))
        first++;
    double start = cell_read(row_cell(row, first), '.').value;
    for (int c = first; c < extent; c++)
        if (cell_read(row->cells[c], '.').value != start + c - first)
            return 0;
    return start == 0 || start == 1 ? extent - first : 0;
}

static bool repeats_a_cell(const Row *row) {
    for (int c = 0; c < min_int(row->count, SAMPLE_COLUMNS); c++)
        for (int earlier = 0; earlier < c; earlier++)
            if (*row->cells[c] && strcmp(row->cells[c], row->cells[earlier]) == 0)
                return true;
    return false;
}

/* As pandas writes it: an empty corner above 0, 1, 2. */
static bool heads_an_index(const Sheet *sheet, const Row *row) {
    int below = min_int((int)(sheet->rows + sheet->row_count - row) - 1, SAMPLE_ROWS);
    for (int r = 0; r < below; r++)
        if (cell_read(row[r + 1].cells[0], '.').value != r)
            return false;
    return !*row->cells[0] && below >= 3;
}

/* R leaves out the heading of its row names. */
static bool lacks_first_heading(const Sheet *sheet, const Row *header) {
    if (header->count != sheet->width - 1 || heading_is(header->cells[0], HEADING_NAME))
        return false;
    int longer = 0, rows = 0, extent = row_extent(header);
    InternTable labels = {.arena = sheet->reading->scratch};
    for (const Row *row = header + 1; row < sheet->rows + sheet->row_count; row++, rows++) {
        longer += row_extent(row) == extent + 1;
        intern_text(&labels, row->cells[0]);
    }
    return 4 * longer > rows && 10 * labels.count >= 9 * rows;
}

static Verdict judge(const Sheet *sheet, const Row *row) {
    int votes[VOTES] = {0}, shift = lacks_first_heading(sheet, row), texts = 0;
    for (int c = 0; c < min_int(row->count, SAMPLE_COLUMNS); c++) {
        votes[vote_on(sheet, row, c, c + shift)]++;
        texts += cell_read(row->cells[c], '.').kind == CELL_TEXT;
    }
    int data = votes[VOTE_DATA], headings = votes[VOTE_HEADING], numbered = count_numbering(row);
    int novel =
        headings + (data ? 0 : votes[VOTE_LETTER]) + votes[VOTE_NEW_TEXT] + votes[VOTE_NEW_NUMBER];
    if (heads_an_index(sheet, row) || numbered >= 6 || (numbered >= 2 && headings) ||
        (numbered >= 3 && votes[VOTE_NEW_NUMBER]) || headings > data ||
        (headings && heading_is(row->cells[0], HEADING_NAME)))
        return ROW_HEADER;
    if (repeats_a_cell(row))
        return headings && 4 * novel > data ? ROW_UNSURE : ROW_DATA;
    long below = sheet->rows + sheet->row_count - row - 1;
    if (data == 0 && (votes[VOTE_LETTER] || novel >= 3 || votes[VOTE_NEW_TEXT] * below >= 6))
        return ROW_HEADER;
    bool odd = data == 0 || numbered >= 3 || novel > data || (texts && novel > 0);
    return odd ? ROW_UNSURE : ROW_DATA;
}

static int fullest_row(const Sheet *sheet) {
    int most = 0;
    for (int r = 0; r < min_int(sheet->row_count, 2 * MOST_TITLES); r++)
        if (sheet->rows[r].count == sheet->width)
            most = max_int(most, row_filled(&sheet->rows[r]));
    return most;
}

/* A header over one test and a column of row labels has one text too, but not in its first cell. */
static bool is_thin(const Row *row, int fullest) {
    return 2 * row_filled(row) <= fullest && (fullest > 2 || *row->cells[0]);
}

/* The first row that is too full and too regular to be a title. */
static const Row *first_regular_row(const Sheet *sheet, int fullest) {
    const Row *row = sheet->rows, *last = row + min_int(sheet->row_count - 1, MOST_TITLES);
    while (row < last && (row->count < sheet->width || row_extent(row) > sheet->width ||
                          is_thin(row, fullest) || row_is_comment(row)))
        row++;
    return row;
}

/* As "4 3" above a matrix of four rows and three columns, or of three and four. */
static bool gives_size(const Sheet *sheet, const Row *row) {
    if (row != sheet->rows || row->count != 2 || sheet->width == 2)
        return false;
    double first = cell_read(row->cells[0], '.').value;
    double second = cell_read(row->cells[1], '.').value;
    int rows = sheet->row_count - 1;
    return (first == rows && (second == sheet->width || second == sheet->width - 1)) ||
           (first == sheet->width && second == rows);
}

/* The header is the first regular row or one above it; null if none of them clearly is. */
static const Row *search_header(const Sheet *sheet, const Row *regular, int fullest) {
    for (ptrdiff_t r = regular - sheet->rows; r >= 0; r--) {
        const Row *row = &sheet->rows[r];
        bool is_title = row < regular && (is_thin(row, fullest) || gives_size(sheet, row));
        if (!is_title && judge(sheet, row) == ROW_HEADER)
            return row;
    }
    return NULL;
}

/* Without a header, a title must be told from a row that ends early. */
static const Row *first_past_titles(const Sheet *sheet, const Row *regular, int fullest) {
    bool may_end_early =
        row_filled(regular) < fullest || row_filled(&sheet->rows[sheet->row_count - 1]) < fullest;
    const Row *row = sheet->rows;
    while (
        row < regular &&
        (gives_size(sheet, row) || (row_is_comment(row) && row->count != sheet->width) ||
         (!may_end_early && row_filled(row) == 1 && row_is_surely_note(sheet, row, sheet->width))))
        row++;
    return row;
}

static void begin_at(Sheet *sheet, const Row *first) {
    for (; sheet->rows < first; sheet->rows++, sheet->row_count--)
        sheet_skip(sheet, sheet->rows);
}

static void take_first_as_header(Sheet *sheet) {
    Row header = sheet->rows[0];
    int shift = lacks_first_heading(sheet, sheet->rows);
    if (header.count > sheet->width && strcmp(header.cells[0], "#") == 0) { /* from NumPy */
        header.cells++;
        header.count--;
    } else if (strncmp(header.cells[0], "# ", 2) == 0) {
        header.cells[0] += 2;
    }
    sheet->width = sheet->reading->cells ? header.count : row_extent(&header) + shift;
    sheet->header = (Row){ALLOC(sheet->reading->scratch, const char *, sheet->width + 1),
                          sheet->width, header.line};
    for (int c = 0; c < sheet->width; c++)
        sheet->header.cells[c] = c < shift ? "" : header.cells[c - shift];
    sheet->rows++;
    sheet->row_count--;
}

void sheet_find_header(Sheet *sheet, HeaderWish wish) {
    int fullest = fullest_row(sheet);
    const Row *regular = first_regular_row(sheet, fullest);
    const Row *header = wish == HEADER_ABSENT ? NULL : search_header(sheet, regular, fullest);
    begin_at(sheet, header ? header : first_past_titles(sheet, regular, fullest));
    if (header || wish == HEADER_PRESENT)
        take_first_as_header(sheet);
    else if (wish == HEADER_IF_CLEAR)
        sheet->may_have_header = judge(sheet, sheet->rows) != ROW_DATA;
}

void sheet_declare_header(Sheet *sheet, HeaderWish wish) {
    const Row *first = sheet->rows;
    if (wish == HEADER_PRESENT)
        take_first_as_header(sheet);
    else if (wish == HEADER_IF_CLEAR)
        sheet->may_have_header = cell_read(first->cells[first->count - 1], '.').kind == CELL_TEXT &&
                                 judge(sheet, first) == ROW_HEADER;
}
