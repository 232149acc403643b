#define _GNU_SOURCE
#include "core/io/table/cell.h"

#include "core/io/table/numerals.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const struct {
    CellKind kind;
    int style;
    const char *words;
} vocabulary[] = {
    {CELL_UNKNOWN, 0, "?|??|na|n/a|n.a|#n/a|#nv|<na>|nan|null|\\n|unknown|unk|missing"},
    {CELL_VAGUE, 0, "u|none|.|--|nd|n.d|k.a"},
    {CELL_YES, STYLE_WORD, "yes|true|ja|oui|si|sí|sì|sim|wahr|vrai|verdadero|vero|waar"},
    {CELL_NO, STYLE_WORD, "no|false|nein|nee|nej|non|não|falsch|faux|falso|onwaar"},
    {CELL_YES, STYLE_TICK, "✓|✔|✔\uFE0F|☑|✅|√"},
    {CELL_NO, STYLE_TICK, "✗|✘|☐|❌"},
    {CELL_YES, STYLE_Y_N, "y"},
    {CELL_NO, STYLE_Y_N, "n"},
    {CELL_YES, STYLE_J, "j"},
    {CELL_YES, STYLE_T_F, "t"},
    {CELL_NO, STYLE_T_F, "f"},
    {CELL_YES, STYLE_MARK, "x|×|*|•|●"},
    {CELL_YES, STYLE_SIGN, "+|pos|positive"},
    {CELL_NO, STYLE_SIGN, "-|\u2212|\u2013|\u2014|neg|negative"},
    {CELL_YES, STYLE_PRESENCE, "present|detected"},
    {CELL_NO, STYLE_PRESENCE, "absent|not detected"},
    {CELL_YES, STYLE_SWITCH, "on|checked"},
    {CELL_NO, STYLE_SWITCH, "off|unchecked"},
};

bool is_one_of(const char *text, const char *words) {
    size_t length = strlen(text);
    for (const char *end; *words; words = *end ? end + 1 : end) {
        end = strchrnul(words, '|');
        if ((size_t)(end - words) == length && strncasecmp(text, words, length) == 0)
            return true;
    }
    return false;
}

/* Copies the text with full-width characters as ASCII, and without a full stop after a letter. */
static char *copy_plainly(char *copy, const char *text) {
    char *to = copy;
    while (*text) {
        bool wide = text[0] == '\xEF' && (text[1] == '\xBC' || text[1] == '\xBD') && text[2];
        int narrow = wide ? (text[1] & 1) * 64 + (text[2] & 0x3F) + ' ' : 0;
        wide = narrow > ' ' && narrow <= '~';
        *to++ = (char)(wide ? narrow : *text);
        text += wide ? 3 : 1;
    }
    if (to - copy > 2 && to[-1] == '.' && isalpha((unsigned char)to[-2]))
        to--;
    *to = '\0';
    return copy;
}

Cell cell_read(const char *text, char mark) {
    const double largest_exact = 9e15; /* longer codes would be rounded into one another */
    double value;
    if (!*text)
        return (Cell){CELL_EMPTY, 0, NAN};
    char copy[64];
    if (strnlen(text, sizeof copy) == sizeof copy)
        return (Cell){CELL_TEXT, 0, NAN};
    text = copy_plainly(copy, text);
    if (read_numeral(text, mark, &value) || read_numeral(text, mark == '.' ? ',' : '.', &value)) {
        if (value == 0 || value == 1)
            return (Cell){value == 1 ? CELL_YES : CELL_NO, STYLE_DIGIT, value};
        if (fabs(value) < largest_exact || strpbrk(text, "eE"))
            return (Cell){CELL_NUMBER, 0, value};
    }
    for (size_t i = 0; i < sizeof vocabulary / sizeof *vocabulary; i++)
        if (is_one_of(text, vocabulary[i].words))
            return (Cell){vocabulary[i].kind, vocabulary[i].style, NAN};
    return (Cell){CELL_TEXT, 0, NAN};
}

/* For the Latin-1, Greek and Cyrillic alphabets. */
static unsigned lower_case(unsigned code) {
    if ((code >= 0xC0 && code <= 0xDE && code != 0xD7) || (code >= 0x391 && code <= 0x3A9) ||
        (code >= 0x410 && code <= 0x42F))
        return code + 0x20;
    return code >= 0x400 && code <= 0x40F ? code + 0x50 : code;
}

/* Writes a two-byte character, taking an accented Latin-1 letter apart as macOS does. */
static char *put_decomposed(char *to, unsigned code) {
    static const char letters[] =
        "AAAAAA CEEEEIIII NOOOOO  UUUUY  aaaaaa ceeeeiiii nooooo  uuuuy y";
    static const unsigned char accents[32] = {0, 1, 2, 3, 8, 10, 0, 39, 0, 1, 2, 8, 0, 1, 2, 8,
                                              0, 3, 0, 1, 2, 3,  8, 0,  0, 0, 1, 2, 8, 1, 0, 8};
    if (code >= 0xC0 && code <= 0xFF && letters[code - 0xC0] != ' ') {
        *to++ = letters[code - 0xC0];
        code = 0x300U + accents[code % 32];
    }
    *to++ = (char)(0xC0 | code >> 6);
    *to++ = (char)(0x80 | (code & 0x3F));
    return to;
}

const char *cell_fold(Arena *arena, const char *text, bool keep_case) {
    char *folded = ALLOC(arena, char, 2 * strlen(text) + 1), *to = folded;
    text = copy_plainly(ALLOC(arena, char, strlen(text) + 1), text);
    while (*text) {
        size_t space = space_length(text);
        if (space) {
            if (to > folded && to[-1] != ' ')
                *to++ = ' ';
            text += space;
        } else if ((*text & 0xE0) == 0xC0 && text[1]) {
            unsigned code = (text[0] & 0x1FU) << 6 | (text[1] & 0x3FU);
            to = put_decomposed(to, keep_case ? code : lower_case(code));
            text += 2;
        } else {
            *to++ = keep_case ? *text : (char)tolower((unsigned char)*text);
            text++;
        }
    }
    return folded;
}
