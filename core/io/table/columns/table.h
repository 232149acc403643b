/* A sheet's columns, each as its distinct spellings, and the part that each plays. */
#pragma once

#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/sort.h"

typedef enum { ROLE_TEST, ROLE_NAME, ROLE_PRIOR, ROLE_CLASS, ROLE_IGNORED } ColumnRole;

typedef struct {
    int *spellings; /* null for a spelling that is no list */
    int count;
} Alternatives;

/* What the spellings of a test mean together. */
typedef struct {
    CellKind *kinds;   /* per spelling; never CELL_EMPTY or CELL_VAGUE */
    bool is_binary;    /* nothing but yes, no and unknown */
    bool is_marked;    /* an empty cell is no */
    bool mixes_styles; /* as 1, 0 and x, which are kept apart */
} Meanings;

typedef struct {
    const char *title;
    ColumnRole role;
    ColumnOrigin origin;
    Heading heading;
    int *spelling_of; /* per row */
    const char **spellings;
    int spelling_count;
    Cell *cells;                /* per spelling */
    Alternatives *alternatives; /* per spelling; null without --either */
    int rows_of_kind[CELL_TEXT + 1];
    int letters;    /* rows that hold one letter, whatever it may mean */
    int quantities; /* rows that hold a number, a percentage, a fraction or a price */
    double sum;     /* of those */
    bool fractional;
    Meanings meanings; /* of a test, once its outcomes are encoded */
} Column;

typedef struct {
    Reading *reading;
    const Sheet *sheet;
    int width, row_count;
    Column *columns;
    Column *names, *priors, *classes; /* or null */
    Column **tests;                   /* test t is vertex t + 1 */
    int test_count;
    bool letter_codes; /* so that f and n are two codes, and not two ways to say no */
} Table;

/* Every column is a test at first. */
Table table_from_sheet(const Sheet *sheet);

/* Counts the column's cells again, after spellings were added. Each part of a list counts as a row.
 */
void column_classify(const Table *table, Column *column);

/* Gives roles by the options, by the documented headings, and to a clear column of names. */
bool table_assign_roles(Table *table);

/* Gives the reading's instance the classes of `table->classes`, if there is such a column. */
bool table_read_classes(const Table *table);

static inline const char *column_text(const Column *column, int row) {
    return column->spellings[column->spelling_of[row]];
}

static inline const char *column_label(const Table *table, const Column *column) {
    return sheet_column_label(table->sheet, (int)(column - table->columns));
}

static inline int table_line(const Table *table, int row) {
    return table->sheet->rows[row].line;
}

/* Where a spelling first stands, alone or in a list. */
int column_first_row(const Column *column, int spelling);

/* The spellings of a test that mean numbers, by size. */
Keyed *column_sorted_numbers(Arena *arena, const Column *column, int *count);

bool column_is_textual(const Table *table, const Column *column);
bool column_is_numeric(const Table *table, const Column *column);  /* and not just 0 and 1 */
bool column_is_distinct(const Table *table, const Column *column); /* in nine rows of ten */
bool column_sums_to_a_whole(const Column *column);                 /* to 1 or to 100 */
