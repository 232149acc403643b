/* LIBSVM's and SVMlight's "label index:value ...". The label is column 1, and no test; an index
 * that occurs is a test, and is 0 where a row leaves it out. */
#include "core/io/table/cells/numerals.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/sort.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int row, index;
    const char *value;
} Entry;

typedef struct {
    Sheet *sheet;
    Entry *entries;
    int entry_count;
} Parser;

static bool read_entry(Parser *parser, char *word, int line, int *previous) {
    Reading *reading = parser->sheet->reading;
    char *colon = strchr(word, ':');
    double value;
    if (!colon || !read_numeral(colon + 1, '.', &value))
        return reading_fail(reading, line,
                            "'%s' is no LIBSVM entry; write an index and a number, as in 3:0.5",
                            word);
    *colon = '\0';
    if (strcmp(word, "qid") == 0)
        return true;
    Entry entry = {.row = parser->sheet->row_count - 1, .value = colon + 1};
    if (!parse_integer("a LIBSVM index", word, 0, INT_MAX, &entry.index, reading->error))
        return reading_locate(reading, line);
    if (entry.index <= *previous)
        return reading_fail(reading, line,
                            "index %d follows %d; LIBSVM lists each once, in rising order",
                            entry.index, *previous);
    *previous = entry.index;
    APPEND(reading->scratch, Entry, parser->entries, parser->entry_count, entry);
    return true;
}

static bool read_line(Parser *parser, char *text, int line) {
    Sheet *sheet = parser->sheet;
    Arena *arena = sheet->reading->scratch;
    text[strcspn(text, "#")] = '\0';
    char *rest, *word = strtok_r(text, " \t", &rest);
    if (!word)
        return true;
    if (sheet->row_count == MAX_SCENARIOS)
        return reading_fail(sheet->reading, line,
                            "the table is past the limit of %d rows; use a sample of them",
                            MAX_SCENARIOS);
    bool labelled = !strchr(word, ':');
    Row row = {ALLOC(arena, const char *, 1), 1, line};
    row.cells[0] = labelled ? word : "";
    APPEND(arena, Row, sheet->rows, sheet->row_count, row);
    word = labelled ? strtok_r(NULL, " \t", &rest) : word;
    for (int previous = NONE; word; word = strtok_r(NULL, " \t", &rest))
        if (!read_entry(parser, word, line, &previous))
            return false;
    return true;
}

/* Ascending, and each once. */
static int *list_indices(const Parser *parser, int *count) {
    int *indices = ALLOC(parser->sheet->reading->scratch, int, parser->entry_count);
    for (int i = 0; i < parser->entry_count; i++)
        indices[i] = parser->entries[i].index;
    sort_ints(indices, parser->entry_count);
    *count = 0;
    for (int i = 0; i < parser->entry_count; i++)
        if (*count == 0 || indices[i] != indices[*count - 1])
            indices[(*count)++] = indices[i];
    return indices;
}

static void fill_rows(const Parser *parser, const int *indices) {
    Sheet *sheet = parser->sheet;
    for (int r = 0, next = 0; r < sheet->row_count; r++) {
        Row *row = &sheet->rows[r];
        const char **cells = ALLOC(sheet->reading->scratch, const char *, sheet->width);
        cells[0] = row->cells[0];
        for (int c = 1; c < sheet->width; c++) {
            bool given = next < parser->entry_count && parser->entries[next].row == r &&
                         parser->entries[next].index == indices[c - 1];
            cells[c] = given ? parser->entries[next++].value : "0";
        }
        *row = (Row){cells, sheet->width, row->line};
    }
}

bool sheet_from_libsvm(Reading *reading, Sheet *sheet) {
    Arena *arena = reading->scratch;
    *sheet = (Sheet){.reading = reading, .separator = ',', .format = "LIBSVM"};
    Parser parser = {.sheet = sheet};
    char *rest = reading->text;
    for (int line = 1; rest; line++)
        if (!read_line(&parser, strsep(&rest, "\n"), line))
            return false;
    int tests;
    const int *indices = list_indices(&parser, &tests);
    if (tests == 0)
        return reading_fail(reading, 0, "there is no LIBSVM entry; give rows such as 1 3:1 7:0.5");
    sheet->width = tests + 1;
    if (!sheet_check_sparse_size(sheet, sheet->row_count, sheet->width))
        return false;
    fill_rows(&parser, indices);
    sheet->header = (Row){ALLOC(arena, const char *, sheet->width), sheet->width, 0};
    sheet->origins = ALLOC(arena, ColumnOrigin, sheet->width);
    for (int c = 0; c < sheet->width; c++) {
        sheet->header.cells[c] = c ? arena_format(arena, "feature %d", indices[c - 1]) : "label";
        sheet->origins[c] = c ? ORIGIN_TEST : ORIGIN_LABEL;
    }
    return true;
}

/* 12:30 may be a time and 2:1 a score, but hardly in rising order on every line. */
bool looks_like_libsvm(const char *text) {
    enum { SAMPLE_LINES = 50 };
    static const char numeric[] = "0123456789+-.eE,";
    int most = 0;
    for (int line = 0; *text && line < SAMPLE_LINES; line++) {
        text += strspn(text, " \t\n");
        text += strspn(text, numeric);
        int entries = 0;
        for (long previous = NONE; strspn(text, " \t") > 0; entries++) {
            text += strspn(text, " \t");
            if (strncmp(text, "qid:", 4) == 0)
                text += 4 + strspn(text + 4, numeric), text += strspn(text, " \t");
            char *end;
            long index = strchr("\n#", *text) ? NONE : strtol(text, &end, 10);
            if (index == NONE)
                break;
            if (end == text || *end != ':' || index <= previous || !strspn(end + 1, numeric))
                return false;
            previous = index;
            text = end + 1 + strspn(end + 1, numeric);
        }
        if (!strchr("\n#", *text))
            return false;
        text += strcspn(text, "\n");
        most = entries > most ? entries : most;
    }
    return most > 0;
}
