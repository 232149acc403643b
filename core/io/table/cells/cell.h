/* What the text of one cell says, before its column is taken into account. */
#pragma once

#include "core/support/arena.h"
#include "core/support/text.h"

typedef enum {
    CELL_EMPTY,
    CELL_UNKNOWN,
    CELL_VAGUE, /* unknown among yes and no, and otherwise text: "u", "none" */
    CELL_NO,
    CELL_YES,
    CELL_NUMBER, /* other than 0 and 1 */
    CELL_LIST,   /* of alternatives, once --either has split it */
    CELL_TEXT,
} CellKind;

/* Ways to say yes and no, as bits. Only the first two can mean nothing else. */
enum {
    STYLE_WORD = 1,
    STYLE_TICK = 2,
    STYLE_DIGIT = 4,
    STYLE_Y_N = 8,
    STYLE_T_F = 16,
    STYLE_MARK = 32,
    STYLE_SIGN = 64,
    STYLE_PRESENCE = 128,
    STYLE_SWITCH = 256,
    STYLE_J = 512, /* ja */
    LETTER_STYLES = STYLE_Y_N | STYLE_T_F | STYLE_MARK | STYLE_J,
};

typedef struct {
    CellKind kind;
    int style;    /* of a yes or a no */
    double value; /* of a number, 0 and 1 included; otherwise NaN */
} Cell;

/* `mark` is the decimal mark to try first. */
Cell cell_read(const char *text, char mark);

static inline bool cell_is_yes_or_no(Cell cell) {
    return cell.kind == CELL_YES || cell.kind == CELL_NO;
}

static inline bool cell_is_missing(Cell cell) {
    return cell.kind == CELL_EMPTY || cell.kind == CELL_UNKNOWN || cell.kind == CELL_VAGUE;
}

/* Whether the text, in either case, is one of the `words`, which are separated by bars. */
bool is_one_of(const char *text, const char *words);

bool cell_is_dash(const char *text);

/* A form that is equal for texts that differ only in spacing, a final full stop, the encoding of
 * accents and widths and, unless `keep_case`, in case. */
const char *cell_fold(Arena *arena, const char *text, bool keep_case);

/* Equal for texts that are certainly one value. Codes such as Aa keep their case. */
const char *cell_key(Arena *arena, const char *text, bool keep_case);

/* Equal for texts that may be one value: it also drops quotes, spaces, hyphens and the like. */
const char *cell_loose_key(Arena *arena, const char *text, bool keep_case);
