#include "core/io/table/doubts/doubts.h"

#include "core/io/table/doubts/tests.h"

#include <ctype.h>
#include <string.h>

/* What a test is run on. A row or a column raises only its first doubt, and its cells then none. */
typedef enum { ONCE, EACH_ROW, EACH_TEST, CELLS_OF_EACH_TEST } Scope;

/* In the texts, $C is the first column and $A all, $L the first line and $S the option that skips
 * all, and $O a text from the test. --literal gives the reading that they leave out.
 */
static const struct {
    Scope scope;
    DoubtTest *test;
    const char *cause, *options;
} doubts[] = {
    {EACH_ROW, is_header, "may be the header", "--header, or --no-header"},
    {EACH_ROW, is_second_header, "may be a second header", "$S"},
    {EACH_ROW, is_blank, "is empty, or a scenario without marks", "$S"},
    {EACH_ROW, is_costs, "may hold the costs of the tests", "--cost-row @$L, or $S"},
    {EACH_ROW, is_total, "may be a total", "$S"},
    {EACH_ROW, is_note, "may be a title or a note", "$S"},

    {ONCE, has_tests_in_rows, "the rows may be tests, and the columns scenarios",
     "--transpose, or --name-column $O"},
    {ONCE, has_list_places, "and those like it may be places in a list of items", "--items"},
    {ONCE, has_a_pair_to_a_line, "repeats, so the file may have a pair to a line",
     "put all of a scenario's items on one line"},
    {ONCE, has_twin_items, "may be the same item as '$O'", "write them alike, or --keep-case"},
    {ONCE, is_a_map, "these may be $O, and not scenarios",
     "give a map as TSPLIB or JSON, or roads as map:file=FILE"},

    {EACH_TEST, is_priors, "may hold the priors",
     "--weight-column $C, --ignore $A, or --weight-column none for a test"},
    {EACH_TEST, is_class, "may be the class", "--class-column $C, or --ignore $A"},
    {EACH_TEST, is_unmarked_label, "may be the class, as a label has no heading here",
     "--class-column $C, or --ignore $C$O"},
    {EACH_TEST, is_names, "may hold names, though some repeat",
     "--name-column $C, --class-column $C, or --name-column none for a test"},
    {EACH_TEST, is_id, "may be an id", "--ignore $A, or --name-column $C"},
    {EACH_TEST, is_no_outcome, "may be no test, by its heading", "--ignore $A"},
    {EACH_TEST, is_measurement, "may be a measurement, which one test would read in full",
     "--ignore $A, or divide it into ranges"},

    {CELLS_OF_EACH_TEST, has_packed_list, "may list several outcomes",
     "put commas between them, and add --either"},
    {CELLS_OF_EACH_TEST, has_list, "may list alternatives",
     "--either, or --items for all that a row has"},
    {CELLS_OF_EACH_TEST, has_overlap, "overlaps '$O'",
     "list the values, as in 4/5/6, and add --either"},
    {CELLS_OF_EACH_TEST, has_twins, "may mean the same as '$O'",
     "write them alike, or --keep-case if case matters"},
    {CELLS_OF_EACH_TEST, has_stray, "is unlike the rest, and may be a slip", "correct it"},
    {CELLS_OF_EACH_TEST, mixes_styles, "has several ways to say yes or no, which may differ",
     "write each in one way"},
    {CELLS_OF_EACH_TEST, has_unknown, "is unknown",
     "--unknown no, --unknown any, --unknown random, or --unknown own"},

    {ONCE, has_unknown_class, "may be a missing class", "delete such rows"},
    {ONCE, has_listed_class, "may list regions, of which any will do", "--either"},
    {ONCE, has_twin_classes, "may name the same class as '$O'", "write them alike, or --keep-case"},
    {ONCE, has_class_conflicts, "has the outcomes of line $O, but another class",
     "--conflicts joint, or --conflicts majority"},
};
enum { DOUBT_COUNT = sizeof doubts / sizeof *doubts, MOST_SHOWN = 6 };

typedef struct {
    Spot spots[MOST_SHOWN];
    int count;
} Finding;

typedef struct {
    const Table *table;
    bool *doubted_rows, *doubted_columns;
} Inquiry;

/* Moves the spot to the first row with its spelling that is not in doubt itself. */
static bool place_cell(const Inquiry *inquiry, Spot *spot) {
    spot->row = column_first_row(spot->column, spot->spelling);
    for (int r = spot->row; inquiry->doubted_rows[spot->row] && r < inquiry->table->row_count; r++)
        if (spot->column->spelling_of[r] == spot->spelling)
            spot->row = r;
    return !inquiry->doubted_rows[spot->row];
}

static Finding inquire(const Inquiry *inquiry, Scope scope, DoubtTest *test) {
    const Table *table = inquiry->table;
    Finding finding = {.count = 0};
    int count = scope == ONCE ? 1 : scope == EACH_ROW ? table->row_count : table->test_count;
    bool *doubted = scope == EACH_ROW ? inquiry->doubted_rows : inquiry->doubted_columns;
    for (int i = 0; i < count; i++) {
        Spot spot = {scope >= EACH_TEST ? table->tests[i] : NULL, scope == EACH_ROW ? i : NONE,
                     NONE, ""};
        if ((scope != ONCE && doubted[i]) || !test(table, &spot) ||
            (spot.spelling != NONE && !place_cell(inquiry, &spot)))
            continue;
        if (scope == EACH_ROW || scope == EACH_TEST)
            doubted[i] = true;
        if (finding.count < MOST_SHOWN)
            finding.spots[finding.count] = spot;
        finding.count++;
    }
    return finding;
}

static int shown(const Finding *finding) {
    return finding->count < MOST_SHOWN ? finding->count : MOST_SHOWN;
}

/* A column as an option names it. */
static Line column_word(const Table *table, const Column *column) {
    bool plain = *column->title && strlen(column->title) <= 40 && !strpbrk(column->title, ",'@") &&
                 !isdigit((unsigned char)*column->title);
    return plain ? line_of("%s", column->title)
                 : line_of("@%d", (int)(column - table->columns) + 1);
}

/* The first `count` columns, or else lines, as the value of an option. */
static Line list_of(const Table *table, const Finding *finding, int count) {
    Line list = {""};
    for (const Spot *spot = finding->spots; spot < finding->spots + count; spot++) {
        Line item = spot->column ? column_word(table, spot->column)
                                 : line_of("%d", table_line(table, spot->row));
        line_append(&list, "%s%s", *list.text ? "," : "", item.text);
    }
    return list.text[strspn(list.text, "@0123456789,")] ? line_of("'%s'", list.text) : list;
}

static Line expand(const Table *table, const Finding *finding, char code) {
    const Spot *spot = finding->spots;
    if (code == 'O')
        return line_of("%.60s", spot->other);
    if (code != 'S')
        return list_of(table, finding, code == 'A' ? shown(finding) : 1);
    if (table->reading->options->transpose) /* the line is one of the file's columns */
        return line_of("--ignore '%.40s'", row_first_text(&table->sheet->rows[spot->row]));
    return line_of("--skip-lines %s", list_of(table, finding, shown(finding)).text);
}

static void append_text(Line *line, const Table *table, const Finding *finding, const char *text) {
    for (const char *code; (code = strchr(text, '$')); text = code + 2)
        line_append(line, "%.*s%s", (int)(code - text), text, expand(table, finding, code[1]).text);
    line_append(line, "%s", text);
}

static void append_place(Line *line, const Table *table, const Finding *finding) {
    const Spot *spot = finding->spots;
    if (spot->spelling != NONE) {
        const char *text = spot->column->spellings[spot->spelling];
        line_append(line, "%s%.40s%s on line %d in ", *text ? "'" : "the empty cell", text,
                    *text ? "'" : "", table_line(table, spot->row));
    }
    if (spot->column)
        line_append(line, "column %s ", list_of(table, finding, 1).text);
    else if (spot->row != NONE)
        line_append(line, "line %d ('%.30s') ", table_line(table, spot->row),
                    row_first_text(&table->sheet->rows[spot->row]));
}

static Line describe(const Table *table, const Finding *finding, int doubt) {
    Line line = {""};
    append_place(&line, table, finding);
    append_text(&line, table, finding, doubts[doubt].cause);
    if (finding->count > 1)
        line_append(&line, " (%d such %s: %s%s)", finding->count,
                    finding->spots->column ? "columns" : "lines",
                    list_of(table, finding, shown(finding)).text,
                    finding->count > MOST_SHOWN ? ", ..." : "");
    line_append(&line, ": ");
    append_text(&line, table, finding, doubts[doubt].options);
    return line;
}

bool table_check_doubts(const Table *table) {
    const Reading *reading = table->reading;
    if (reading->options->literal)
        return true;
    Inquiry inquiry = {table, ALLOC(reading->scratch, bool, table->row_count),
                       ALLOC(reading->scratch, bool, table->test_count)};
    Line all = {""};
    int count = 0;
    for (int doubt = 0; doubt < DOUBT_COUNT; doubt++) {
        Finding finding = inquire(&inquiry, doubts[doubt].scope, doubts[doubt].test);
        if (finding.count > 0)
            line_append(&all, " (%d) %s.", ++count, describe(table, &finding, doubt).text);
    }
    return count == 0 ||
           reading_fail(reading, 0,
                        "%d doubt%s. Settle each, or add --literal to read what is left as it "
                        "stands: a column as a test, a line as a scenario, a cell as an outcome.%s",
                        count, count == 1 ? "" : "s", all.text);
}
