/* From delimited text to rows of cells, through libcsv. */
#include "core/io/input/text_file.h"
#include "core/io/table/sheet/sheet.h"

#include <csv.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

typedef struct {
    Sheet *sheet;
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
    if (!text && splitter->sheet->separator == ' ')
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
    Sheet *sheet = splitter->sheet;
    APPEND(sheet->reading->scratch, Row, sheet->rows, sheet->row_count, splitter->row);
    splitter->row.cells += splitter->row.count;
    splitter->row.count = 0;
}

static void end_row(int terminator, void *context) {
    (void)terminator;
    CellSplitter *splitter = context;
    Sheet *sheet = splitter->sheet;
    if (!says_nothing(&splitter->row))
        keep_row(splitter);
    else if ((splitter->row.count > 1 || sheet->reading->cells) && row_filled(&splitter->row) == 0)
        APPEND(sheet->reading->scratch, Row, sheet->blanks, sheet->blank_count,
               ((Row){.line = splitter->row.line}));
    splitter->row.count = 0;
    splitter->row_open = false;
}

/* A stray quote within a line is text. A cell that runs over several lines must be quoted exactly,
 * or one unclosed quote would swallow whole rows unnoticed. */
static bool parse_lines(struct csv_parser *parser, CellSplitter *splitter, const char *text) {
    const Sheet *sheet = splitter->sheet;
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
        if (sheet->row_count > MAX_SHEET_ROWS)
            return reading_fail(sheet->reading, line,
                                "the table is past the limit of %d rows; "
                                "use a sample of them",
                                MAX_SCENARIOS);
        text += length + (text[length] == '\n');
    }
    if (csv_error(parser) == CSV_ENOMEM)
        arena_run_out(sheet->reading->scratch);
    return !splitter->row_open ||
           reading_fail(sheet->reading, splitter->row.line,
                        "a quoted cell is not closed properly; "
                        "end it with \", and write a quote inside it as \"\"");
}

static void free_parser(void *parser) {
    csv_free(parser);
}

static bool split_rows(Sheet *sheet, char *text) {
    Arena *arena = sheet->reading->scratch;
    size_t most_cells = 1, length = 0;
    for (; text[length]; length++) {
        if (sheet->separator == ' ' && text[length] == '\t')
            text[length] = ' ';
        bool padding = text[length] == ' ' && text[length + 1] == ' ';
        most_cells += (text[length] == sheet->separator && !padding) || text[length] == '\n';
    }
    if (most_cells > MAX_SHEET_CELLS)
        return reading_fail(sheet->reading, 0,
                            "the table is past the limit of %d cells; use a "
                            "part of it",
                            MAX_SHEET_CELLS);
    CellSplitter splitter = {.sheet = sheet,
                             .row.cells = ALLOC(arena, const char *, most_cells),
                             .free_text = ALLOC(arena, char, length + 1)};
    struct csv_parser *parser = ALLOC(arena, struct csv_parser, 1);
    csv_init(parser, 0);
    arena_defer(arena, free_parser, parser);
    csv_set_delim(parser, (unsigned char)sheet->separator);
    csv_set_blk_size(parser, length + 2); /* it would grow a long cell's buffer in small steps */
    return parse_lines(parser, &splitter, text);
}

/* Rows padded with tabs to line up on screen have as many values each, after different numbers of
 * tabs. So have rows of one mark each, but their marks are all alike. */
static bool is_aligned_with_tabs(const Sheet *sheet) {
    const Row *first = NULL;
    int filled = 0, extent = 0;
    bool ragged = false, varied = false;
    for (int r = 0; sheet->separator == '\t' && r < sheet->row_count; r++) {
        const Row *row = &sheet->rows[r];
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
static bool find_width(Sheet *sheet) {
    int longest = 0;
    for (int r = 0; r < sheet->row_count; r++) {
        const Row *row = &sheet->rows[r];
        if (row->count > MAX_COLUMNS)
            return reading_fail(sheet->reading, row->line,
                                "%d columns are past the limit of %d; "
                                "use some of them",
                                row->count, MAX_COLUMNS);
        longest = row->count > longest ? row->count : longest;
    }
    int *rows_of_length = ALLOC(sheet->reading->scratch, int, longest + 1);
    for (int r = 0; r < sheet->row_count; r++) {
        int length = sheet->rows[r].count;
        rows_of_length[length] += length > 1 || longest == 1;
        if (rows_of_length[length] >= rows_of_length[sheet->width])
            sheet->width = length;
    }
    return true;
}

static bool check_filled(const Sheet *sheet) {
    return sheet->row_count > 0 ||
           reading_fail(sheet->reading, 0,
                        "every cell is empty; a table has a row for each scenario and "
                        "a column for each test");
}

/* The value of --skip-lines, such as "1,7-9". */
static bool skip_range(const Reading *reading, char *range, int *marks, int last_line) {
    char *dash = strchr(range, '-');
    int first, last;
    if (dash)
        *dash = '\0';
    if (!parse_integer("--skip-lines", text_trimmed(range), 1, last_line, &first, reading->error) ||
        !parse_integer("--skip-lines", text_trimmed(dash ? dash + 1 : range), first, last_line,
                       &last, reading->error))
        return reading_locate(reading, 0);
    marks[first]++;
    marks[last + 1]--;
    return true;
}

static int keep_unmarked(Sheet *sheet, Row *rows, int count, const int *marks) {
    int kept = 0;
    for (int r = 0; r < count; r++)
        if (marks[rows[r].line])
            sheet_skip(sheet, &rows[r]);
        else
            rows[kept++] = rows[r];
    return kept;
}

static bool skip_given_lines(Sheet *sheet, int last_line) {
    const Reading *reading = sheet->reading;
    if (!reading->options->skip_lines)
        return true;
    int *marks = ALLOC(reading->scratch, int, last_line + 2);
    char *rest, *list = arena_string(reading->scratch, reading->options->skip_lines);
    for (char *range; (range = strtok_r(list, ",", &rest)); list = NULL)
        if (!skip_range(reading, range, marks, last_line))
            return false;
    for (int line = 1; line <= last_line; line++)
        marks[line] += marks[line - 1];
    sheet->row_count = keep_unmarked(sheet, sheet->rows, sheet->row_count, marks);
    sheet->blank_count = keep_unmarked(sheet, sheet->blanks, sheet->blank_count, marks);
    return true;
}

bool sheet_from_text(Reading *reading, Sheet *sheet) {
    char *text = reading->text, separator = read_option_character(reading->options->separator);
    bool declared = strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr(",;\t| ", text[4]);
    if (declared) { /* as Excel understands it */
        separator = separator ? separator : text[4];
        text += strcspn(text, "\n");
    }
    *sheet =
        (Sheet){.reading = reading, .separator = separator ? separator : guess_separator(text)};
    if (!split_rows(sheet, text) ||
        !skip_given_lines(sheet, text_line_at(text, strchr(text, '\0'))) || !check_filled(sheet))
        return false;
    if (is_aligned_with_tabs(sheet)) {
        for (int r = 0; r < sheet->row_count; r++)
            drop_empty_cells(&sheet->rows[r]);
    }
    return find_width(sheet);
}

/* The caller's own text, unless it has to be cleaned. Null if it is not UTF-8. */
static const char *given_cell(Arena *arena, const char *text) {
    const char *at = text ? text : "";
    while (*at > '\'' && *at <= '~')
        at++;
    if (!*at)
        return text ? text : "";
    if (u8_check((const uint8_t *)text, strlen(text)))
        return NULL;
    char first = text[0], last = strchr(at, '\0')[-1];
    bool is_clean = first > '\'' && first <= '~' && last > '\'' && last <= '~';
    return is_clean ? text : strip_single_quotes(text_trimmed(arena_string(arena, text)));
}

static bool add_given_row(CellSplitter *splitter, const char *const *texts, int count) {
    const Reading *reading = splitter->sheet->reading;
    Row *row = &splitter->row;
    for (row->line++; row->count < count; row->count++) {
        row->cells[row->count] = given_cell(reading->scratch, texts[row->count]);
        if (!row->cells[row->count])
            return reading_fail(reading, row->line, "cell %d is not in UTF-8; convert it",
                                row->count + 1);
    }
    return true;
}

static bool check_cell_count(const Reading *reading, long rows, long columns) {
    if (rows < 1 || columns < 1)
        return reading_fail(reading, 0,
                            "it is empty; give a row for each scenario and a column for each test");
    return (rows <= MAX_SHEET_ROWS && rows * columns <= MAX_SHEET_CELLS) ||
           reading_fail(reading, 0, "it is past the limit of %d rows or %d cells; use a part of it",
                        MAX_SCENARIOS, MAX_SHEET_CELLS);
}

bool sheet_from_cells(Reading *reading, Sheet *sheet) {
    const Cells *cells = reading->cells;
    if (!check_cell_count(reading, cells->rows, cells->columns))
        return false;
    *sheet = (Sheet){.reading = reading, .separator = ','};
    size_t width = cells->columns;
    CellSplitter splitter = {.sheet = sheet,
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
    return skip_given_lines(sheet, splitter.row.line) && check_filled(sheet) && find_width(sheet);
}
