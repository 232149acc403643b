/* A table of plain text, and the ways to show it. */
#pragma once

#include "core/support/arena.h"

#include <stdio.h>

/* An optional column is dropped when all its cells are empty. LaTeX, which cannot wrap or
 * scroll, shows only the start of prose. */
enum { TEXT = 0, NUMBER = 1, OPTIONAL = 2, PROSE = 4 };

/* A marked cell points to the footnote. */
enum { CELL_BOLD = 1, CELL_MARKED = 2 };

typedef struct {
    const char *heading;
    int flags;
    const char *above; /* a heading over the neighbours that have the same pointer; or null */
    int owner;         /* 1 more than the place of the solver that it is about; or 0 */
} TableColumn;

/* LaTeX sets `markup` and then `rest` for a heading or a key cell that is this very pointer. */
typedef struct {
    const char *text, *markup, *rest;
} TexLabel;

typedef struct {
    const char **cells;
    unsigned char *styles;
    bool starts_block; /* within a block, the first cell is shown only once */
    int solvers[2];    /* that it is about, by their places in the experiment; or -1 */
} TableRow;

typedef struct {
    const char *name; /* of its files */
    const char *title, *note;
    const char *caution;  /* the part of the note that even a terminal shows */
    const char *footnote; /* which LaTeX sets under the table */
    TableColumn *columns;
    TableRow *rows;
    TexLabel *tex_labels;
    int column_count, row_count, tex_label_count;
    int key_columns; /* the first ones, which say what a row is about */
    bool has_no_blocks;
    double inches; /* that it may take in LaTeX; 0 for both columns of a page */
} ReportTable;

/* With two key columns and no rows. `layout` has a letter for each of the headings, which commas
 * part: l, r or p for text, a number or prose, and a capital if it is optional. */
ReportTable table_new(Arena *arena, const char *name, const char *title, const char *layout,
                      const char *headings);
void table_add_column(Arena *arena, ReportTable *table, TableColumn column);

/* Copies the array of cells, but not their text. The result lasts until the next row is added. */
TableRow *table_add_row(Arena *arena, ReportTable *table, const char *const *cells);

/* Once it has all its rows. */
void table_drop_empty_columns(ReportTable *table);

/* A cell as it is shown. Unless it is the top row of a page, a block's label is left out. */
const char *table_cell(const ReportTable *table, const TableRow *row, int column, bool is_top);

/* In `table_print`, the best cells of a table by solver have a star. */
void table_print(Arena *arena, FILE *stream, const ReportTable *table);
void table_write_html(FILE *stream, const ReportTable *table, int max_rows);

/* Each writes a file of a ReportTable. LaTeX has booktabs `tabular`s that keep to the line's width,
 * and to the page's height. */
typedef void TableWriter(FILE *stream, const void *subject);
TableWriter table_write_latex, table_write_markdown, table_write_csv;
