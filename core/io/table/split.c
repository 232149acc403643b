#define _GNU_SOURCE
/* From delimited text to rows of cells, through libcsv. */
#include "core/io/input/encoding.h"
#include "core/io/table/cell.h"
#include "core/io/table/table.h"

#include <csv.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Table *table;
    Row row;         /* being filled, at the end of one array for all cells */
    char *free_text; /* where the next cell's text goes */
    bool row_open;   /* the last line ended inside quotes */
} CellSplitter;

/* Also from b'yes', as pandas writes what SciPy has read from ARFF. */
static char *strip_single_quotes(char *cell) {
    char *text = cell + (cell[0] == 'b');
    size_t length = strlen(text);
    if (length < 2 || text[0] != '\'' || strchr(text + 1, '\'') != text + length - 1)
        return cell;
    text[length - 1] = '\0';
    return text_trimmed(text + 1);
}

static void add_cell(void *text, size_t length, void *context) {
    CellSplitter *splitter = context;
    if (!text && splitter->table->separator == ' ')
        return;
    const char *cell = "";
    if (text && length) {
        cell = strip_single_quotes(text_trimmed(memcpy(splitter->free_text, text, length)));
        splitter->free_text += length + 1;
    }
    splitter->row.cells[splitter->row.count++] = cell;
}

/* Blank, or a rule or a fence of Markdown. +++ is no rule, but the grade of a reaction. */
static bool says_nothing(const Row *row) {
    for (int c = 0; c < row->count; c++) {
        size_t length = strspn(row->cells[c], "-=:+`");
        bool is_grade = length > 0 && strspn(row->cells[c], "+") == length;
        if (row->cells[c][length] || length == 1 || length == 2 || is_grade)
            return false;
    }
    return true;
}

static void keep_row(CellSplitter *splitter) {
    Table *table = splitter->table;
    APPEND(table->reading->scratch, Row, table->rows, table->row_count, splitter->row);
    splitter->row.cells += splitter->row.count;
    splitter->row.count = 0;
}

static void end_row(int terminator, void *context) {
    (void)terminator;
    CellSplitter *splitter = context;
    Table *table = splitter->table;
    if (!says_nothing(&splitter->row))
        keep_row(splitter);
    else if (splitter->row.count > 1 && row_filled(&splitter->row) == 0)
        table->blank_line = splitter->row.line;
    splitter->row.count = 0;
    splitter->row_open = false;
}

/* A stray quote within a line is text. A cell that runs over several lines must be quoted exactly,
 * or one unclosed quote would swallow whole rows unnoticed. */
static bool parse_lines(struct csv_parser *parser, CellSplitter *splitter, const char *text) {
    const Table *table = splitter->table;
    for (int line = 1; *text; line++) {
        size_t length = strcspn(text, "\n");
        int strictness = splitter->row_open ? CSV_STRICT : 0;
        csv_set_opts(parser, (unsigned char)(CSV_REPALL_NL | CSV_EMPTY_IS_NULL | strictness));
        if (!splitter->row_open)
            splitter->row.line = line;
        splitter->row_open = true;
        if (csv_parse(parser, text, length, add_cell, end_row, splitter) != length ||
            csv_parse(parser, "\n", 1, add_cell, end_row, splitter) != 1)
            break;
        if (table->row_count > MAX_TABLE_ROWS)
            return reading_fail(table->reading, line,
                                "the table is past the limit of %d rows; "
                                "use a sample of them",
                                MAX_SCENARIOS);
        text += length + (text[length] == '\n');
    }
    if (csv_error(parser) == CSV_ENOMEM)
        arena_run_out(table->reading->scratch);
    return !splitter->row_open ||
           reading_fail(table->reading, splitter->row.line,
                        "a quoted cell is not closed properly; "
                        "end it with \", and write a quote inside it as \"\"");
}

static void free_parser(void *parser) {
    csv_free(parser);
}

static bool split_rows(Table *table, char *text) {
    Arena *arena = table->reading->scratch;
    size_t most_cells = 1, length = 0;
    for (; text[length]; length++) {
        if (table->separator == ' ' && text[length] == '\t')
            text[length] = ' ';
        bool padding = text[length] == ' ' && text[length + 1] == ' ';
        most_cells += (text[length] == table->separator && !padding) || text[length] == '\n';
    }
    if (most_cells > MAX_TABLE_CELLS)
        return reading_fail(table->reading, 0,
                            "the table is past the limit of %d cells; use a "
                            "part of it",
                            MAX_TABLE_CELLS);
    CellSplitter splitter = {.table = table,
                             .row.cells = ALLOC(arena, const char *, most_cells),
                             .free_text = ALLOC(arena, char, length + 1)};
    struct csv_parser *parser = ALLOC(arena, struct csv_parser, 1);
    csv_init(parser, 0);
    arena_defer(arena, free_parser, parser);
    csv_set_delim(parser, (unsigned char)table->separator);
    csv_set_blk_size(parser, length + 2); /* it would grow a long cell's buffer in small steps */
    return parse_lines(parser, &splitter, text);
}

/* Rows padded with tabs to line up on screen have as many values each, after different numbers of
 * tabs. So have rows of one mark each, but their marks are all alike. */
static bool is_aligned_with_tabs(const Table *table) {
    const Row *first = NULL;
    int filled = 0, extent = 0;
    bool ragged = false, varied = false;
    for (int r = 0; table->separator == '\t' && r < table->row_count; r++) {
        const Row *row = &table->rows[r];
        if (row_filled(row) < 2)
            continue;
        if (!first) {
            first = row;
            filled = row_filled(row);
            extent = row_extent(row);
        }
        if (row_filled(row) != filled || !*row->cells[0])
            return false;
        ragged |= row->count != first->count && row_extent(row) != extent;
        varied |= strcmp(row->cells[row_extent(row) - 1], first->cells[extent - 1]) != 0 ||
                  strchr(row->cells[0], ':');
    }
    return ragged && varied;
}

static void drop_empty_cells(Row *row) {
    int kept = 0;
    for (int c = 0; c < row->count; c++)
        if (*row->cells[c])
            row->cells[kept++] = row->cells[c];
    row->count = kept;
}

/* A row of one cell among longer ones is a title or a note, however many there are. */
static bool find_width(Table *table) {
    int longest = 0;
    for (int r = 0; r < table->row_count; r++) {
        const Row *row = &table->rows[r];
        if (row->count > MAX_COLUMNS)
            return reading_fail(table->reading, row->line,
                                "%d columns are past the limit of %d; "
                                "use some of them",
                                row->count, MAX_COLUMNS);
        longest = row->count > longest ? row->count : longest;
    }
    int *rows_of_length = ALLOC(table->reading->scratch, int, longest + 1);
    for (int r = 0; r < table->row_count; r++) {
        int length = table->rows[r].count;
        rows_of_length[length] += length > 1 || longest == 1;
        if (rows_of_length[length] >= rows_of_length[table->width])
            table->width = length;
    }
    return true;
}

static bool check_filled(const Table *table) {
    return table->row_count > 0 ||
           reading_fail(table->reading, 0,
                        "every cell is empty; a table has a row for each scenario and "
                        "a column for each test");
}

bool table_split(Reading *reading, Table *table) {
    char *text = reading->text, separator = read_option_character(reading->options->separator);
    bool declared = strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr(",;\t| ", text[4]);
    if (declared) { /* as Excel understands it */
        separator = separator ? separator : text[4];
        text = strchrnul(text, '\n');
    }
    *table =
        (Table){.reading = reading, .separator = separator ? separator : guess_separator(text)};
    if (!split_rows(table, text) || !check_filled(table))
        return false;
    if (is_aligned_with_tabs(table)) {
        notify(reading->notices, "%s: a run of tabs is read as one, since they line up the values",
               reading->path);
        for (int r = 0; r < table->row_count; r++)
            drop_empty_cells(&table->rows[r]);
    }
    return find_width(table);
}

static bool add_given_row(CellSplitter *splitter, const char *const *texts, int count) {
    const Reading *reading = splitter->table->reading;
    splitter->row.line++;
    for (int c = 0; c < count; c++) {
        const char *text = texts[c] ? texts[c] : "";
        if (first_not_utf8(text))
            return reading_fail(reading, splitter->row.line, "cell %d is not in UTF-8; convert it",
                                c + 1);
        splitter->row.cells[splitter->row.count++] =
            *text ? strip_single_quotes(text_trimmed(arena_string(reading->scratch, text))) : "";
    }
    return true;
}

static bool check_cell_count(const Reading *reading, long rows, long columns) {
    if (rows < 1 || columns < 1)
        return reading_fail(reading, 0,
                            "it is empty; give a row for each scenario and a column for each test");
    return (rows <= MAX_TABLE_ROWS && rows * columns <= MAX_TABLE_CELLS) ||
           reading_fail(reading, 0, "it is past the limit of %d rows or %d cells; use a part of it",
                        MAX_SCENARIOS, MAX_TABLE_CELLS);
}

bool table_from_cells(Reading *reading, Table *table) {
    const Cells *cells = reading->cells;
    if (!check_cell_count(reading, cells->rows, cells->columns))
        return false;
    *table = (Table){.reading = reading, .separator = ','};
    size_t width = cells->columns;
    CellSplitter splitter = {.table = table,
                             .row.cells =
                                 ALLOC(reading->scratch, const char *, (cells->rows + 1) * width)};
    if (cells->header) { /* even a blank one */
        if (!add_given_row(&splitter, cells->header, cells->columns))
            return false;
        keep_row(&splitter);
    }
    for (int r = 0; r < cells->rows; r++) {
        if (!add_given_row(&splitter, cells->texts + r * width, cells->columns))
            return false;
        end_row('\n', &splitter);
    }
    return check_filled(table) && find_width(table);
}
