/* Which columns are no tests. Whatever only looks like another role stays a test, and is doubted.
 */
#include "core/io/table/cells/numerals.h"
#include "core/io/table/columns/either.h"

#include <string.h>
#include <strings.h>

static bool assign_given(Table *table, ColumnRole role, const char *option, const char *given) {
    int index;
    if (!given || (role != ROLE_IGNORED && strcmp(given, "none") == 0))
        return true;
    if (!sheet_find_column(table->sheet, option, given, &index))
        return false;
    Column *column = &table->columns[index];
    if (column->role != ROLE_TEST && column->role != role)
        return reading_fail(table->reading, 0,
                            "--%s names column %s, which another option names too; leave one out",
                            option, column_label(table, column));
    column->role = role;
    return true;
}

static bool assign_all_given(Table *table) {
    const ReadOptions *options = table->reading->options;
    for (const char **name = sheet_ignored_names(table->sheet); *name; name++)
        if (!assign_given(table, ROLE_IGNORED, "ignore", *name))
            return false;
    return assign_given(table, ROLE_NAME, "name-column", options->name_column) &&
           assign_given(table, ROLE_PRIOR, "weight-column", options->weight_column) &&
           assign_given(table, ROLE_CLASS, "class-column", options->class_column);
}

static Column *first_in_role(const Table *table, ColumnRole role) {
    for (int c = 0; c < table->width; c++)
        if (table->columns[c].role == role)
            return &table->columns[c];
    return NULL;
}

static int count_yes_or_no(const Column *column) {
    return column->rows_of_kind[CELL_YES] + column->rows_of_kind[CELL_NO];
}

/* "Prior" may also count earlier convictions or treatments, of which many have none. */
static bool is_often_zero(const Table *table, const Column *column) {
    enum { MANY_ROWS = 10 };
    int zeros = column->rows_of_kind[CELL_NO], rows = table->row_count;
    return !column->fractional && (2 * zeros >= rows || (rows >= MANY_ROWS && 4 * zeros >= rows));
}

/* A vaguer heading, such as "weight" or "p", counts only over fractions that sum to 1. */
static bool holds_priors(const Table *table, const Column *column) {
    if (2 * column->quantities < table->row_count)
        return false;
    if (column->heading == HEADING_PRIOR)
        return !is_often_zero(table, column);
    bool vague = column->heading == HEADING_AMOUNT || is_one_of(column->title, "p|pr|w") ||
                 strncasecmp(column->title, "p(", 2) == 0;
    return vague && column->fractional && fabs(column->sum - 1) <= 0.011;
}

/* Remarks may be words for yes and no too, such as "checked". */
static bool holds_remarks(const Table *table, const Column *column) {
    enum { PLAIN = STYLE_WORD | STYLE_TICK | STYLE_DIGIT | LETTER_STYLES };
    if (column->heading != HEADING_NOTES)
        return false;
    bool plain = column->rows_of_kind[CELL_NUMBER] > 0;
    for (int i = 0; i < column->spelling_count; i++)
        plain |= (column->cells[i].style & PLAIN) != 0;
    return column->rows_of_kind[CELL_TEXT] > 0 ||
           (!plain && !is_quantity(row_cell(&table->sheet->costs, (int)(column - table->columns))));
}

/* The test that a documented heading, or an empty column, rules out. */
static ColumnRole role_by_heading(const Table *table, const Column *column) {
    const ReadOptions *options = table->reading->options;
    bool blank = column->rows_of_kind[CELL_EMPTY] == table->row_count && !*column->title;
    if (blank || column->origin == ORIGIN_LABEL || holds_remarks(table, column))
        return ROLE_IGNORED;
    if (column->origin == ORIGIN_TEST)
        return ROLE_TEST;
    if (!options->weight_column && holds_priors(table, column) && !first_in_role(table, ROLE_PRIOR))
        return ROLE_PRIOR;
    bool names = column->heading == HEADING_NAME && !options->name_column &&
                 (column == table->columns || count_yes_or_no(column) < table->row_count);
    return names && !first_in_role(table, ROLE_NAME) ? ROLE_NAME : ROLE_TEST;
}

/* Ignores the row labels that pandas and R put first, and gives the last such column, or null. */
static Column *ignore_index(Table *table) {
    Column *index = NULL;
    for (Column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->rows_of_kind[CELL_EMPTY] == table->row_count)
            continue;
        bool unnamed = table->sheet->header.line > 0 && !*column->title;
        if (!(unnamed || column->heading == HEADING_INDEX) || !column_is_distinct(table, column))
            break;
        if (column->role == ROLE_TEST) {
            column->role = ROLE_IGNORED;
            index = column;
        }
    }
    return index;
}

/* A text of its own for each row: in the first column, or in any of a table that is not tiny. */
static bool holds_names(const Table *table, const Column *column, bool is_first) {
    enum { FEW_ROWS = 5, MANY_ROWS = 10 };
    int fewest = column->origin == ORIGIN_NOMINAL ? MANY_ROWS : is_first ? 1 : FEW_ROWS;
    return column->role == ROLE_TEST && column->heading != HEADING_TRAIT &&
           table->row_count >= fewest && column_is_textual(table, column) &&
           column_is_distinct(table, column) &&
           !(table->reading->options->either && find_evident_listing(table, column) != NONE);
}

static Column *find_names(const Table *table) {
    bool is_first = true;
    for (Column *column = table->columns; column < table->columns + table->width; column++) {
        if (holds_names(table, column, is_first))
            return column;
        is_first &= column->role != ROLE_CLASS &&
                    (column->role != ROLE_TEST || column->heading == HEADING_ID);
    }
    return NULL;
}

bool table_assign_roles(Table *table) {
    if (!assign_all_given(table))
        return false;
    for (Column *column = table->columns; column < table->columns + table->width; column++)
        if (column->role == ROLE_TEST)
            column->role = role_by_heading(table, column);
    Column *index = ignore_index(table);
    if (!table->reading->options->name_column && !first_in_role(table, ROLE_NAME)) {
        Column *names = index && column_is_textual(table, index) ? index : find_names(table);
        if (names || index)
            (names ? names : index)->role = ROLE_NAME;
    }
    table->names = first_in_role(table, ROLE_NAME);
    table->priors = first_in_role(table, ROLE_PRIOR);
    table->classes = first_in_role(table, ROLE_CLASS);
    for (Column *column = table->columns; column < table->columns + table->width; column++)
        if (column->role == ROLE_TEST)
            APPEND(table->reading->scratch, Column *, table->tests, table->test_count, column);
    return true;
}
