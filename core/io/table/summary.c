#include "core/io/table/summary.h"

#include <string.h>

static Line describe_form(const Sheet *sheet) {
    static const char separators[] = ",;\t| ";
    static const char *const forms[] = {"comma-separated", "semicolon-separated", "tab-separated",
                                        "bar-separated",   "space-separated",     "one column"};
    if (sheet->format)
        return line_of("%s", sheet->format);
    Line form = line_of("%s", sheet->reading->cells
                                  ? "in memory"
                                  : forms[strchr(separators, sheet->separator) - separators]);
    line_append(&form, sheet->header.line ? ", header on line %d" : ", no header",
                sheet->header.line);
    if (sheet->skipped > 0)
        line_append(&form,
                    sheet->skipped > 1 ? "; skipped line %d and %d more" : "; skipped line %d",
                    sheet->first_skipped, sheet->skipped - 1);
    return form;
}

static void append_source(Line *line, const Table *table, const char *what, const Column *column) {
    if (column)
        line_append(line, "; %s from column %s", what, column_label(table, column));
}

static void append_ignored(Line *line, const Table *table) {
    enum { MOST_SHOWN = 8 };
    int count = 0;
    for (const Column *column = table->columns; column < table->columns + table->width; column++)
        if (column->role == ROLE_IGNORED && column->rows_of_kind[CELL_EMPTY] < table->row_count &&
            count++ < MOST_SHOWN)
            line_append(line, "%s%s", count == 1 ? "; ignored " : ", ",
                        column_label(table, column));
    if (count > MOST_SHOWN)
        line_append(line, " and %d more", count - MOST_SHOWN);
}

static long count_cells(const Table *table, CellKind kind) {
    long count = 0;
    for (int t = 0; t < table->test_count; t++)
        for (int r = 0; r < table->row_count; r++)
            count += table->tests[t]->meanings.kinds[table->tests[t]->spelling_of[r]] == kind;
    return count;
}

static const char *plural(long count) {
    return count == 1 ? "" : "s";
}

void table_summarise(const Table *table) {
    const Reading *reading = table->reading;
    const ReadOptions *options = reading->options;
    Line how = describe_form(table->sheet);
    append_source(&how, table, "names", table->names);
    append_source(&how, table, "classes", table->classes);
    if (options->weights)
        line_append(&how, "; priors from %s", options->weights);
    else if (table->priors)
        append_source(&how, table, "priors", table->priors);
    else
        line_append(&how, "; equal priors");
    if (options->costs)
        line_append(&how, "; costs from %s", options->costs);
    else
        line_append(&how, table->sheet->costs.count ? "; costs from line %d" : "; unit costs",
                    table->sheet->costs.line);
    append_ignored(&how, table);
    long unknown = options->unknown || options->literal ? count_cells(table, CELL_UNKNOWN) : 0;
    long lists = options->either ? count_cells(table, CELL_LIST) : 0;
    if (unknown > 0)
        line_append(&how, "; %ld unknown cell%s read as '%s'", unknown, plural(unknown),
                    options->unknown ? options->unknown : "own");
    if (lists > 0)
        line_append(&how, "; %ld list%s of equally likely outcomes", lists, plural(lists));
    notify(reading->notices, "%s: read %d row%s and %d test%s (%s)", reading->path,
           table->row_count, plural(table->row_count), table->test_count, plural(table->test_count),
           how.text);
}
