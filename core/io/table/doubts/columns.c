/* Columns that are read as tests, but look like something else. */
#include "core/io/table/columns/either.h"
#include "core/io/table/doubts/tests.h"
#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/intern.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { FEW_ROWS = 5, MANY_ROWS = 10 };

static const Column *last_test(const Table *table) {
    return table->tests[table->test_count - 1];
}

/* As n after m, and y after x. */
static bool follows_the_alphabet(const Table *table, const Column *column) {
    const char *before = column > table->columns ? column[-1].title : "";
    return strlen(before) == 1 &&
           tolower((unsigned char)*before) + 1 == tolower((unsigned char)*column->title);
}

static bool looks_like_priors(const Table *table, const Column *column) {
    if (column->heading == HEADING_PRIOR)
        return !column->meanings.is_binary || column->quantities > 0;
    if (!column_is_numeric(table, column) || column->origin == ORIGIN_TEST)
        return false;
    return column->heading == HEADING_AMOUNT || is_misspelt_prior(column->title) ||
           (is_one_of(column->title, "n") && !follows_the_alphabet(table, column)) ||
           (column->fractional &&
            (column_sums_to_a_whole(column) || is_one_of(column->title, "p|pr|w") ||
             strncasecmp(column->title, "p(", 2) == 0));
}

static bool is_proportional(const Table *table, const Column *column, GivenAmounts given) {
    double sum = 0;
    for (int r = 0; r < given.count; r++)
        sum += given.values[r];
    for (int r = 0; r < table->row_count && r < given.count && !given.names; r++)
        if (!(fabs(column->cells[column->spelling_of[r]].value * sum -
                   given.values[r] * column->sum) <= 1e-6 * sum * column->sum))
            return false;
    return true;
}

/* Priors from elsewhere replace the table's own; numbers in memory show whether these are they. */
bool is_priors(const Table *table, Spot *spot) {
    const ReadOptions *options = table->reading->options;
    const Column *column = spot->column;
    if (!looks_like_priors(table, column))
        return false;
    if (options->weight_column)
        return table->priors && column->heading == HEADING_PRIOR;
    return !options->given_weights.values || column->heading == HEADING_PRIOR ||
           is_proportional(table, column, options->given_weights);
}

/* How many rows differ from an earlier one in this test alone. A class has few. */
static int count_clashes(const Table *table, const Column *column) {
    Arena *arena = table->reading->scratch;
    ArenaMark mark = arena_mark(arena);
    uint64_t *hashes = ALLOC(arena, uint64_t, table->row_count);
    for (int t = 0; t < table->test_count; t++)
        for (int r = 0; table->tests[t] != column && r < table->row_count; r++)
            hashes[r] = hash_add(hashes[r], table->tests[t]->spelling_of[r]);
    InternTable rows = {.arena = arena};
    int *first_spellings = ALLOC(arena, int, table->row_count), clashes = 0;
    for (int r = 0; r < table->row_count; r++) {
        int known = rows.count, set = intern_bytes(&rows, &hashes[r], sizeof *hashes);
        if (set == known)
            first_spellings[set] = column->spelling_of[r];
        clashes += first_spellings[set] != column->spelling_of[r];
    }
    arena_release(arena, mark);
    return clashes;
}

static bool is_the_only_text(const Table *table, const Column *column) {
    for (int t = 0; t < table->test_count; t++)
        if ((table->tests[t]->rows_of_kind[CELL_TEXT] > 0) != (table->tests[t] == column))
            return false;
    return true;
}

/* Nothing names the rows, nor has the user said what the first or the last column is. */
static bool lacks_labels(const Table *table) {
    const ReadOptions *options = table->reading->options;
    bool trimmed = options->ignore && (table->columns[0].role == ROLE_IGNORED ||
                                       table->columns[table->width - 1].role == ROLE_IGNORED);
    return !table->names && !table->classes && !options->name_column && !trimmed &&
           table->test_count > 1;
}

/* Data sets for learning put the class last, or first, under any heading. */
static bool stands_like_a_class(const Table *table, const Column *column) {
    bool last = column == last_test(table);
    if (!lacks_labels(table) || table->test_count < 3 || column->heading == HEADING_TRAIT)
        return false;
    if (last && column->origin == ORIGIN_NOMINAL && table->row_count >= MANY_ROWS)
        return true;
    bool worded = column->origin == ORIGIN_NOMINAL || column_is_textual(table, column);
    return is_the_only_text(table, column) ||
           (last && worded && table->sheet->header.count > 0 && count_clashes(table, column) == 0);
}

bool is_class(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    bool outer = column == table->tests[0] || column == last_test(table);
    if (column->origin == ORIGIN_TEST)
        return false;
    if (column->heading == HEADING_CLASS)
        return true;
    if (table->names && column < table->names && table->names < last_test(table) &&
        column_is_textual(table, column) && !column_is_distinct(table, column))
        return true; /* it groups the names */
    if (table->classes || (!outer && column->heading != HEADING_GROUP))
        return false;
    if (is_one_of(column->title, "y") && column == last_test(table))
        return table->test_count > 2 && !follows_the_alphabet(table, column);
    return column->heading == HEADING_GROUP || column->heading == HEADING_VERDICT ||
           stands_like_a_class(table, column);
}

/* Without headings the bytes cannot tell, but a class follows from the tests. */
bool is_unmarked_label(const Table *table, Spot *spot) {
    const Reading *reading = table->reading;
    const Column *first = table->tests[0], *last = last_test(table);
    const Column *other = spot->column == first ? last : first;
    if ((spot->column != first && spot->column != last) || table->sheet->header.count > 0 ||
        table->sheet->may_have_header || reading->cells || reading->options->transpose ||
        !lacks_labels(table) || stands_like_a_class(table, other))
        return false;
    int lead = count_clashes(table, other) - count_clashes(table, spot->column);
    if (lead == 0)
        spot->other = arena_format(reading->scratch, ", likewise for the last, @%d",
                                   (int)(last - table->columns) + 1);
    return lead > 0 || (lead == 0 && spot->column == first);
}

bool is_names(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    bool unnamed = !table->names || !*table->names->title;
    return column == table->tests[0] && unnamed && !table->reading->options->name_column &&
           column->origin == ORIGIN_PLAIN && column_is_textual(table, column) &&
           (table->reading->options->items ||
            (!(table->names && column_is_textual(table, table->names)) &&
             3 * column->spelling_count >= 2 * table->row_count));
}

/* As 1, 2, 3 or 101, 102, 103. */
static bool counts_the_rows(const Table *table, const Column *column) {
    for (int r = 1; r < table->row_count; r++)
        if (column->cells[column->spelling_of[r]].value != column->cells[0].value + r)
            return false;
    return true;
}

/* The user has settled what it is not, and has so seen it. */
static bool is_vouched_for(const Table *table, const Column *column) {
    const ReadOptions *options = table->reading->options;
    return column->origin == ORIGIN_TEST ||
           ((options->weight_column || options->weights) && looks_like_priors(table, column)) ||
           (options->name_column && !table->names && column == table->tests[0] &&
            column_is_textual(table, column));
}

bool is_id(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    if (column->meanings.is_binary || is_vouched_for(table, column))
        return false;
    if (column->heading == HEADING_ID || column->heading == HEADING_NAME ||
        column->heading == HEADING_INDEX)
        return true;
    if (!column_is_distinct(table, column) || column->fractional || column->alternatives ||
        column->heading == HEADING_TRAIT || column->rows_of_kind[CELL_UNKNOWN] > 0)
        return false;
    if (column == table->columns && table->row_count >= 3 && counts_the_rows(table, column))
        return true;
    bool large = column->sum >= 100.0 * table->row_count && table->row_count >= 3;
    return (large || table->row_count >= FEW_ROWS) && find_evident_listing(table, column) == NONE;
}

bool is_no_outcome(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    if (!*column->title)
        return table->sheet->header.line > 0;
    return (column->heading == HEADING_TOTAL || column->heading == HEADING_COST) &&
           column_is_numeric(table, column);
}

bool is_measurement(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    int values = column->spelling_count;
    if (!column_is_numeric(table, column) || column->alternatives || is_vouched_for(table, column))
        return false;
    return values > 20 ||
           (values >= (column->fractional ? FEW_ROWS : 8) && 2 * values > table->row_count);
}
