#include "bench/report/tables/formats/table.h"

#include "bench/output/csv_cell.h"
#include "bench/output/markup.h"
#include "bench/output/terminal.h"
#include "bench/output/text_table.h"

void table_add_column(Arena *arena, ReportTable *table, TableColumn column) {
    APPEND(arena, TableColumn, table->columns, table->column_count, column);
}

TableRow *table_add_row(Arena *arena, ReportTable *table, const char *const *cells) {
    TableRow row = {COPY(arena, const char *, cells, table->column_count),
                    ALLOC(arena, unsigned char, table->column_count), .solvers = {-1, -1}};
    APPEND(arena, TableRow, table->rows, table->row_count, row);
    return &table->rows[table->row_count - 1];
}

bool table_shows(const ReportTable *table, int column) {
    bool shown = !(table->columns[column].flags & OPTIONAL);
    for (int r = 0; r < table->row_count && !shown; r++)
        shown = *table->rows[r].cells[column];
    return shown;
}

const char *table_cell(const ReportTable *table, const TableRow *row, int column, bool is_top) {
    return column > 0 || is_top || row->starts_block || table->has_no_blocks ? row->cells[column]
                                                                             : "";
}

static Line full_heading(const ReportTable *table, int column) {
    const char *above = table->columns[column].above;
    return line_of("%s%s%s", above ? above : "", above ? " " : "", table->columns[column].heading);
}

/* The columns to show, and a -1. */
static int *shown_columns(Arena *arena, const ReportTable *table) {
    int *columns = NULL, count = 0;
    for (int c = 0; c < table->column_count; c++)
        if (table_shows(table, c))
            APPEND(arena, int, columns, count, c);
    APPEND(arena, int, columns, count, -1);
    return columns;
}

static bool is_number(const ReportTable *table, int column) {
    return table->columns[column].flags & NUMBER;
}

void table_print(Arena *arena, FILE *stream, const ReportTable *table) {
    const int *columns = shown_columns(arena, table);
    char *alignment = ALLOC(arena, char, table->column_count + 1);
    for (int i = 0; columns[i] >= 0; i++)
        alignment[i] = is_number(table, columns[i]) ? 'r' : 'l';
    TextTable *text = text_table_new(arena, alignment);
    for (const int *c = columns; *c >= 0; c++)
        text_table_cell(text, "%s", full_heading(table, *c).text);
    for (const TableRow *row = table->rows; row < table->rows + table->row_count; row++)
        for (const int *c = columns; *c >= 0; c++)
            text_table_cell(text, "%s%s%s", row->styles[*c] & CELL_BOLD ? "*" : "",
                            row->styles[*c] & CELL_MARKED ? "†" : "",
                            table_cell(table, row, *c, false));
    fprintf(stream, "%s\n\n", harmless_text(arena, table->title));
    text_table_print(text, stream);
    if (table->caution || table->footnote)
        fprintf(stream, "\n%s\n",
                harmless_text(arena, table->caution ? table->caution : table->footnote));
}

static void put_styled(FILE *stream, void (*put)(FILE *, const char *), const char *text, int style,
                       const char *bold_start, const char *bold_end) {
    fputs(style & CELL_BOLD ? bold_start : "", stream);
    put(stream, text);
    fputs(style & CELL_BOLD ? bold_end : "", stream);
    fputs(style & CELL_MARKED ? "†" : "", stream);
}

void table_write_markdown(FILE *stream, const ReportTable *table) {
    Arena *scratch = arena_new();
    const int *columns = shown_columns(scratch, table);
    fputs("### ", stream);
    put_markdown(stream, table->title);
    fputs("\n\n|", stream);
    for (const int *c = columns; *c >= 0; c++) {
        fputc(' ', stream);
        put_markdown(stream, full_heading(table, *c).text);
        fputs(" |", stream);
    }
    fputc('\n', stream);
    for (const int *c = columns; *c >= 0; c++)
        fputs(is_number(table, *c) ? "|--:" : "|:--", stream);
    fputs("|\n", stream);
    for (const TableRow *row = table->rows; row < table->rows + table->row_count; row++) {
        for (const int *c = columns; *c >= 0; c++) {
            fputs(c == columns ? "| " : " | ", stream);
            put_styled(stream, put_markdown, table_cell(table, row, *c, false), row->styles[*c],
                       "**", "**");
        }
        fputs(" |\n", stream);
    }
    const char *below =
        text_join(scratch, table->footnote ? table->footnote : "", " ", table->note);
    if (*below) {
        fputc('\n', stream);
        put_markdown(stream, below);
        fputc('\n', stream);
    }
    arena_free(scratch);
}

void table_write_csv(FILE *stream, const ReportTable *table) {
    for (int c = 0; c < table->column_count; c++)
        (c ? csv_add_text : csv_put_text)(stream, full_heading(table, c).text);
    fputc('\n', stream);
    for (const TableRow *row = table->rows; row < table->rows + table->row_count; row++) {
        for (int c = 0; c < table->column_count; c++)
            (c ? csv_add_value : csv_put_value)(stream, row->cells[c]);
        fputc('\n', stream);
    }
}

static void open_html_cell(FILE *stream, const ReportTable *table, int column, const char *tag) {
    fprintf(stream, "<%s%s", tag, is_number(table, column) ? "" : " class=t");
    if (table->columns[column].owner)
        fprintf(stream, " data-all=%d", table->columns[column].owner - 1);
    fputc('>', stream);
}

static void put_html_row(FILE *stream, const ReportTable *table, const int *columns,
                         const TableRow *row) {
    fputs(row->starts_block ? "<tr class=block" : "<tr", stream);
    if (row->solvers[0] >= 0)
        fprintf(stream, " data-all=\"%d %d\"", row->solvers[0], row->solvers[row->solvers[1] >= 0]);
    fputc('>', stream);
    for (const int *c = columns; *c >= 0; c++) {
        open_html_cell(stream, table, *c, "td");
        put_styled(stream, put_html, row->cells[*c], row->styles[*c], "<b>", "</b>");
    }
    fputc('\n', stream);
}

static void put_html_upper_headings(FILE *stream, const ReportTable *table) {
    fprintf(stream, "<tr class=above><td colspan=%d>", table->key_columns);
    for (int first = table->key_columns, end = first; first < table->column_count; first = end) {
        while (end < table->column_count &&
               table->columns[end].above == table->columns[first].above)
            end++;
        open_html_cell(stream, table, first, line_of("td colspan=%d", end - first).text);
        put_html(stream, table->columns[first].above);
    }
}

void table_write_html(FILE *stream, const ReportTable *table, int max_rows) {
    Arena *scratch = arena_new();
    const int *columns = shown_columns(scratch, table);
    fputs("<div class=scroll><table class=sortable><thead>", stream);
    if (table->columns[table->column_count - 1].above)
        put_html_upper_headings(stream, table);
    fputs("<tr>", stream);
    for (const int *c = columns; *c >= 0; c++) {
        open_html_cell(stream, table, *c, "th");
        put_html(stream, table->columns[*c].heading);
    }
    fputs("\n<tbody>\n", stream);
    for (int r = 0; r < table->row_count && r < max_rows; r++)
        put_html_row(stream, table, columns, &table->rows[r]);
    fputs("</table></div>\n<p class=note>", stream);
    if (table->row_count > max_rows)
        fprintf(stream, "<b>These are the first %d of the %d rows in tables/%s.md.</b> ", max_rows,
                table->row_count, table->name);
    put_html(stream, text_join(scratch, table->footnote ? table->footnote : "", " ", table->note));
    fputs("</p>\n", stream);
    arena_free(scratch);
}
