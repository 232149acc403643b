#include "bench/report/tables/formats/table.h"

#include "bench/output/csv_cell.h"
#include "bench/output/markup.h"
#include "bench/output/terminal.h"
#include "bench/output/text_table.h"

#include <string.h>

ReportTable table_new(Arena *arena, const char *name, const char *title, const char *layout,
                      const char *headings) {
    ReportTable table = {name, title, .note = "", .caution = "", .footnote = "", .key_columns = 2};
    for (char *rest = arena_string(arena, headings); *layout; layout++) {
        int flags = (strchr("rR", *layout) ? NUMBER : 0) | (strchr("LR", *layout) ? OPTIONAL : 0) |
                    (*layout == 'p' ? PROSE : 0);
        table_add_column(arena, &table, (TableColumn){strsep(&rest, ","), .flags = flags});
    }
    return table;
}

void table_add_column(Arena *arena, ReportTable *table, TableColumn column) {
    APPEND(arena, TableColumn, table->columns, table->column_count, column);
}

TableRow *table_add_row(Arena *arena, ReportTable *table, const char *const *cells) {
    TableRow row = {COPY(arena, const char *, cells, table->column_count),
                    ALLOC(arena, unsigned char, table->column_count), .solvers = {-1, -1}};
    APPEND(arena, TableRow, table->rows, table->row_count, row);
    return &table->rows[table->row_count - 1];
}

void table_drop_empty_columns(ReportTable *table) {
    int kept = 0, keys = table->key_columns;
    for (int c = 0; c < table->column_count; c++) {
        bool is_shown = !(table->columns[c].flags & OPTIONAL);
        for (int r = 0; r < table->row_count; r++) {
            is_shown |= *table->rows[r].cells[c] != '\0';
            table->rows[r].cells[kept] = table->rows[r].cells[c];
            table->rows[r].styles[kept] = table->rows[r].styles[c];
        }
        table->columns[kept] = table->columns[c];
        kept += is_shown;
        table->key_columns -= !is_shown && c < keys;
        table->has_no_blocks |= kept == 0;
    }
    table->column_count = kept;
}

const char *table_cell(const ReportTable *table, const TableRow *row, int column, bool is_top) {
    return column > 0 || is_top || row->starts_block || table->has_no_blocks ? row->cells[column]
                                                                             : "";
}

static Line full_heading(const ReportTable *table, int column) {
    const char *above = table->columns[column].above;
    return line_of("%s%s%s", above ? above : "", above ? " " : "", table->columns[column].heading);
}

static bool is_number(const ReportTable *table, int column) {
    return table->columns[column].flags & NUMBER;
}

void table_print(Arena *arena, FILE *stream, const ReportTable *table) {
    char *alignment = ALLOC(arena, char, table->column_count + 1);
    for (int i = 0; i < table->column_count; i++)
        alignment[i] = is_number(table, i) ? 'r' : 'l';
    TextTable *text = text_table_new(arena, alignment);
    for (int c = 0; c < table->column_count; c++)
        text_table_cell(text, "%s", full_heading(table, c).text);
    for (const TableRow *row = table->rows; row < table->rows + table->row_count; row++)
        for (int c = 0; c < table->column_count; c++)
            text_table_cell(text, "%s%s%s", row->styles[c] & CELL_BOLD ? "*" : "",
                            row->styles[c] & CELL_MARKED ? "†" : "",
                            table_cell(table, row, c, false));
    fprintf(stream, "%s\n\n", harmless_text(arena, table->title));
    text_table_print(text, stream);
    const char *below = text_join(arena, table->caution, " ", table->footnote);
    if (*below)
        fprintf(stream, "\n%s\n", harmless_text(arena, below));
}

static void put_styled(FILE *stream, void (*put)(FILE *, const char *), const char *text, int style,
                       const char *bold_start, const char *bold_end) {
    fputs(style & CELL_BOLD ? bold_start : "", stream);
    put(stream, text);
    fputs(style & CELL_BOLD ? bold_end : "", stream);
    fputs(style & CELL_MARKED ? "†" : "", stream);
}

static void put_notes(FILE *stream, void (*put)(FILE *, const char *), const ReportTable *table) {
    put(stream, table->footnote);
    fputs(*table->footnote && *table->note ? " " : "", stream);
    put(stream, table->note);
}

void table_write_markdown(FILE *stream, const void *subject) {
    const ReportTable *table = subject;
    fputs("### ", stream);
    put_markdown(stream, table->title);
    fputs("\n\n|", stream);
    for (int c = 0; c < table->column_count; c++) {
        fputc(' ', stream);
        put_markdown(stream, full_heading(table, c).text);
        fputs(" |", stream);
    }
    fputc('\n', stream);
    for (int c = 0; c < table->column_count; c++)
        fputs(is_number(table, c) ? "|--:" : "|:--", stream);
    fputs("|\n", stream);
    for (const TableRow *row = table->rows; row < table->rows + table->row_count; row++) {
        for (int c = 0; c < table->column_count; c++) {
            fputs(c == 0 ? "| " : " | ", stream);
            put_styled(stream, put_markdown, table_cell(table, row, c, false), row->styles[c], "**",
                       "**");
        }
        fputs(" |\n", stream);
    }
    if (*table->footnote || *table->note) {
        fputc('\n', stream);
        put_notes(stream, put_markdown, table);
        fputc('\n', stream);
    }
}

void table_write_csv(FILE *stream, const void *subject) {
    const ReportTable *table = subject;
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

static void put_html_row(FILE *stream, const ReportTable *table, const TableRow *row) {
    fputs(row->starts_block ? "<tr class=block" : "<tr", stream);
    if (row->solvers[0] >= 0)
        fprintf(stream, " data-all=\"%d %d\"", row->solvers[0], row->solvers[row->solvers[1] >= 0]);
    fputc('>', stream);
    for (int c = 0; c < table->column_count; c++) {
        open_html_cell(stream, table, c, "td");
        put_styled(stream, put_html, row->cells[c], row->styles[c], "<b>", "</b>");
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
    fputs("<div class=scroll><table class=sortable><thead>", stream);
    if (table->columns[table->column_count - 1].above)
        put_html_upper_headings(stream, table);
    fputs("<tr>", stream);
    for (int c = 0; c < table->column_count; c++) {
        open_html_cell(stream, table, c, "th");
        put_html(stream, table->columns[c].heading);
    }
    fputs("\n<tbody>\n", stream);
    for (int r = 0; r < table->row_count && r < max_rows; r++)
        put_html_row(stream, table, &table->rows[r]);
    fputs("</table></div>\n<p class=note>", stream);
    if (table->row_count > max_rows)
        fprintf(stream, "<b>These are the first %d of the %d rows in tables/%s.md.</b> ", max_rows,
                table->row_count, table->name);
    put_notes(stream, put_html, table);
    fputs("</p>\n", stream);
}
