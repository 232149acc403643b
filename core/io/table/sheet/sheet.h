/* Rows of texts, from delimited text, ARFF, LIBSVM or memory, in the reading's scratch arena. */
#pragma once

#include "core/io/input/reading.h"

enum {
    MAX_COLUMNS = 100000,
    MAX_SHEET_CELLS = 200000000,
    MAX_SPARSE_CELLS = 50000000,          /* since a short file can stand for very many */
    MAX_SHEET_ROWS = MAX_SCENARIOS + 100, /* with room for titles, a header and notes */
};

typedef struct {
    const char **cells; /* trimmed */
    int count;
    int line;
} Row;

/* What a format says of a column. */
typedef enum {
    ORIGIN_PLAIN,
    ORIGIN_NOMINAL, /* its values are declared: each is itself, and only ? is unknown */
    ORIGIN_TEST,    /* whatever it is called */
    ORIGIN_LABEL,   /* no test, though it may be the class */
} ColumnOrigin;

typedef struct {
    Reading *reading;
    const char *format; /* "ARFF", "LIBSVM", or null */
    char separator;     /* ' ' for any run of spaces; 0 for a single column */
    int width;
    Row header; /* of `width` cells, or of none; on line 0 if the file has no such line */
    Row costs;  /* of no cells if there is no such row */
    Row *rows;
    int row_count;
    Row *blanks; /* lines of separators alone */
    int blank_count;
    int skipped, first_skipped; /* titles, comments and totals, and the line of the first */
    bool may_have_header;       /* the first of `rows` could be one */
    bool is_sparse;             /* empty cells are common, so a name alone may be a scenario */
    ColumnOrigin *origins;      /* per column; null if all are plain */
} Sheet;

static inline const char *row_cell(const Row *row, int column) {
    return column < row->count ? row->cells[column] : "";
}

int row_filled(const Row *row);             /* how many cells are not empty */
int row_extent(const Row *row);             /* one past the last of them */
const char *row_first_text(const Row *row); /* the first of them */
bool rows_equal(const Row *a, const Row *b);
bool row_is_comment(const Row *row); /* "# ..." */
bool row_is_note(const Row *row);    /* that, "Source: ...", or a sentence on its own */

/* A note that cannot be a row of `width` cells typed with another separator. */
bool row_is_surely_note(const Sheet *sheet, const Row *row, int width);

/* Counts the row as no part of the table. The caller removes it. */
void sheet_skip(Sheet *sheet, const Row *row);

/* For messages: 'fever', or @3 if the column has no name. */
const char *sheet_column_label(const Sheet *sheet, int column);

/* The column that the value of an option, a header name or @N, refers to. */
bool sheet_find_column(const Sheet *sheet, const char *option, const char *name, int *column);

/* The same, with a message that names neither the file nor the option. */
bool sheet_look_up_column(const Sheet *sheet, const char *name, int *column, Error *error);

/* The names in the value of --ignore, null-terminated. */
const char **sheet_ignored_names(const Sheet *sheet);

/* Refuses more cells than a file that leaves most of them out may stand for. */
bool sheet_check_sparse_size(const Sheet *sheet, long rows, long width);

/* The one message for a file that is no table at all. Always false. */
bool sheet_refuse_as_no_table(const Sheet *sheet, const char *cause);

/* ---- Making one ---- */

char guess_separator(const char *text);

/* Fills `rows` with each line that is not blank, and sets `width` to the commonest length. */
bool sheet_from_text(Reading *reading, Sheet *sheet);

/* The same for the reading's `cells`. Their header, if they have one, is the first row. */
bool sheet_from_cells(Reading *reading, Sheet *sheet);

/* These come with their header. */
bool looks_like_libsvm(const char *text);
bool sheet_from_libsvm(Reading *reading, Sheet *sheet);
bool looks_like_arff(const char *text);
bool sheet_from_arff(Reading *reading, Sheet *sheet);

/* ---- Finding the table in it ---- */

typedef enum { HEADER_IF_CLEAR, HEADER_PRESENT, HEADER_ABSENT } HeaderWish;

/* Drops titles, and moves the header out of the rows. */
void sheet_find_header(Sheet *sheet, HeaderWish wish);

/* For a sheet that has no titles. */
void sheet_declare_header(Sheet *sheet, HeaderWish wish);

/* Moves the row of costs, if there is one, out of the rows. */
bool sheet_take_costs(Sheet *sheet);

/* Drops what cannot be a row: comments, units, notes, totals and repeats of the header. Refuses
 * rows that are too long. */
bool sheet_tidy(Sheet *sheet);

/* Whether the figures of a row are the sums of those above it. */
bool sheet_row_adds_up(const Sheet *sheet, int index);

/* Comes before the search for the header. From then on, messages speak of the turned table. */
bool sheet_transpose(Sheet *sheet);

/* In place of that search: turns lists of items into columns of yes and no. */
bool sheet_from_items(Sheet *sheet, HeaderWish wish);

/* Marks the columns whose headings differ only by a number, in the longest such series; null if
 * there is none. */
bool *find_numbered_series(Arena *arena, const Row *header, int width);
