#include "core/io/table/columns/yes_no.h"

#include <ctype.h>

enum {
    SURE_STYLES = STYLE_WORD | STYLE_TICK,
    SHORT_STYLES = STYLE_DIGIT | STYLE_Y_N | STYLE_T_F | STYLE_J,
};

/* The styles in which a column says yes and no, dashes aside. */
typedef struct {
    int yes, no;
} Styles;

/* What the whole table shows of its habits. */
typedef struct {
    bool letter_codes;
    bool has_plus; /* so a dash beside 0 is a minus */
    int spelt_out; /* the styles in which it says no */
    bool has_gaps; /* an empty cell stands for a missing value, as in a DataFrame */
} Habits;

static Styles styles_of(const Column *column, bool has_plus) {
    Styles styles = {0, 0};
    bool has_dash = false;
    for (int i = 0; i < column->spelling_count; i++) {
        bool dash = cell_is_dash(column->spellings[i]);
        styles.yes |= column->cells[i].kind == CELL_YES ? column->cells[i].style : 0;
        styles.no |= column->cells[i].kind == CELL_NO && !dash ? column->cells[i].style : 0;
        has_dash |= dash;
    }
    if (has_dash &&
        (styles.yes & STYLE_SIGN || (has_plus && !styles.yes && styles.no == STYLE_DIGIT)))
        styles.no |= STYLE_SIGN;
    return styles;
}

static bool several(int styles) {
    return (styles & (styles - 1)) != 0;
}

static bool styles_agree(Styles styles, bool has_empty, bool letter_codes) {
    int all = styles.yes | styles.no;
    if (all & SURE_STYLES)
        return true;
    if (letter_codes && !(all & ~LETTER_STYLES))
        return !several(all);
    bool marks_only = !styles.no && has_empty;
    return marks_only || !(all & ~SHORT_STYLES) || (!several(styles.yes) && !several(styles.no));
}

static CellKind binary_meaning(const Column *column, int spelling, Styles styles, bool is_marked) {
    Cell cell = column->cells[spelling];
    if (cell.kind == CELL_EMPTY)
        return is_marked ? CELL_NO : CELL_UNKNOWN;
    if (cell_is_missing(cell))
        return CELL_UNKNOWN;
    if (cell_is_dash(column->spellings[spelling]))
        return styles.no && !(styles.no & STYLE_SIGN) ? CELL_UNKNOWN : CELL_NO;
    bool cross = cell.style == STYLE_MARK && styles.yes & STYLE_TICK && !styles.no &&
                 column->rows_of_kind[CELL_EMPTY] == 0;
    return cross ? CELL_NO : cell.kind;
}

/* Beside other outcomes, a short form joins yes or no only if one is also spelt out. */
static CellKind multiway_meaning(const Column *column, int spelling, Styles styles,
                                 bool letter_codes) {
    Cell cell = column->cells[spelling];
    if (cell.kind == CELL_EMPTY || cell.kind == CELL_UNKNOWN)
        return CELL_UNKNOWN;
    if (cell.kind == CELL_LIST)
        return CELL_LIST;
    bool is_gap = cell.kind == CELL_VAGUE || cell_is_dash(column->spellings[spelling]);
    if (is_gap && column->rows_of_kind[CELL_NUMBER] > 0 && column->rows_of_kind[CELL_TEXT] == 0 &&
        column->origin != ORIGIN_NOMINAL)
        return CELL_UNKNOWN;
    int joining = (styles.yes | styles.no) & SURE_STYLES ? SURE_STYLES | SHORT_STYLES : 0;
    if (column->rows_of_kind[CELL_NUMBER] > 0)
        joining &= ~STYLE_DIGIT;
    if (!styles.yes && letter_codes) /* N and NO may be points of the compass */
        joining &= ~LETTER_STYLES;
    if (cell.style & joining)
        return cell.kind;
    return isnan(cell.value) ? CELL_TEXT : CELL_NUMBER;
}

static Habits habits_of(const Table *table) {
    Habits habits = {.has_gaps = table->reading->cells != NULL};
    for (int t = 0; t < table->test_count; t++) {
        const Column *column = table->tests[t];
        for (int i = 0; i < column->spelling_count; i++) {
            const char *text = column->spellings[i];
            habits.letter_codes |=
                column->cells[i].kind == CELL_TEXT && isalpha((unsigned char)text[0]) && !text[1];
            habits.has_plus |= text[0] == '+' && !text[1];
        }
        habits.spelt_out |= styles_of(column, false).no;
    }
    return habits;
}

/* Beside yes alone an empty cell is no, unless the table would have spelt that out. */
static bool is_marked(const Column *column, Styles styles, Habits habits) {
    enum { MARKS = STYLE_MARK | STYLE_TICK };
    if (column->rows_of_kind[CELL_NO] > 0)
        return false;
    if (styles.yes && !(styles.yes & ~MARKS))
        return !(habits.spelt_out & styles.yes);
    return !habits.spelt_out && !(habits.has_gaps && styles.yes);
}

/* Whether two declared values would be one yes or one no, or one of them unknown. */
static bool loses_a_value(const Column *column, const CellKind *kinds) {
    int spellings_of[CELL_TEXT + 1] = {0};
    for (int i = 0; i < column->spelling_count; i++)
        spellings_of[kinds[i]] += column->cells[i].kind != CELL_UNKNOWN;
    return spellings_of[CELL_YES] > 1 || spellings_of[CELL_NO] > 1 || spellings_of[CELL_UNKNOWN];
}

static Meanings settle(Arena *arena, const Column *column, Habits habits) {
    const int *rows = column->rows_of_kind;
    Styles styles = styles_of(column, habits.has_plus);
    int all = styles.yes | styles.no;
    bool only_yes_no = rows[CELL_NUMBER] + rows[CELL_TEXT] == 0;
    bool lettered = habits.letter_codes && !(all & ~LETTER_STYLES);
    bool agree = styles_agree(styles, rows[CELL_EMPTY] > 0, habits.letter_codes);
    bool signs = styles.no == (STYLE_SIGN | STYLE_DIGIT) && !(styles.yes & ~STYLE_SIGN);
    Meanings meanings = {.kinds = ALLOC(arena, CellKind, column->spelling_count),
                         .is_binary = only_yes_no && agree && !(lettered && rows[CELL_VAGUE] > 0),
                         .mixes_styles = only_yes_no && !agree && !lettered && !signs &&
                                         column->origin != ORIGIN_NOMINAL};
    meanings.is_marked = meanings.is_binary && is_marked(column, styles, habits);
    for (int i = 0; i < column->spelling_count; i++)
        meanings.kinds[i] = meanings.is_binary
                                ? binary_meaning(column, i, styles, meanings.is_marked)
                                : multiway_meaning(column, i, styles, habits.letter_codes);
    if (column->origin != ORIGIN_NOMINAL || !loses_a_value(column, meanings.kinds))
        return meanings;
    for (int i = 0; i < column->spelling_count; i++)
        meanings.kinds[i] = multiway_meaning(column, i, (Styles){0, 0}, false);
    return (Meanings){.kinds = meanings.kinds};
}

void table_settle_meanings(Table *table) {
    Habits habits = habits_of(table);
    table->letter_codes = habits.letter_codes;
    for (int t = 0; t < table->test_count; t++)
        table->tests[t]->meanings = settle(table->reading->scratch, table->tests[t], habits);
}
