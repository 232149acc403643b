#include "core/io/table/cells/cell.h"

#include "core/io/table/cells/numerals.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unicase.h>
#include <uninorm.h>
#include <unistr.h>

static const struct {
    CellKind kind;
    int style;
    const char *words;
} vocabulary[] = {
    {CELL_UNKNOWN, 0, "?|??|na|n/a|n.a|#n/a|#nv|<na>|nan|null|\\n|unknown|unk|missing"},
    {CELL_UNKNOWN, 0,
     "untested|not tested|not done|not known|not measured|not recorded|not available|no data|don't "
     "know|don’t know|do not know"},
    {CELL_UNKNOWN, 0, "#ref!|#value!|#div/0!|#name?|#num!|#null!"},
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
        end = words + strcspn(words, "|");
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

bool cell_is_dash(const char *text) {
    return is_one_of(text, "-|\u2212|\u2013|\u2014");
}

static void free_text(void *text) {
    free(*(void **)text);
    *(void **)text = NULL;
}

static char *normal_form(Arena *arena, const char *text, bool keep_case) {
    const uint8_t *bytes = (const uint8_t *)text;
    size_t size = strlen(text) + 1, length;
    uint8_t **normal = ALLOC(arena, uint8_t *, 1);
    arena_defer(arena, free_text, normal); /* in case memory runs out */
    *normal = keep_case ? u8_normalize(UNINORM_NFKC, bytes, size, NULL, &length)
                        : u8_casefold(bytes, size, NULL, UNINORM_NFKC, NULL, &length);
    if (!*normal)
        arena_run_out(arena);
    char *copy = arena_string(arena, (char *)*normal);
    free_text(normal);
    return copy;
}

const char *cell_fold(Arena *arena, const char *text, bool keep_case) {
    char *folded = normal_form(arena, text, keep_case), *to = folded;
    for (const char *from = folded; *from;) {
        size_t space = space_length(from);
        if (!space)
            *to++ = *from;
        else if (to > folded && to[-1] != ' ')
            *to++ = ' ';
        from += space ? space : 1;
    }
    *to = '\0';
    return copy_plainly(folded, folded);
}

/* Whether case may matter in it, as in Aa, AABB or mRNA, and not in Red or RED. */
static bool is_code(const char *text) {
    size_t length = strlen(text);
    bool doubled = length % 2 == 0, humped = false;
    for (size_t i = 1; i < length; i++) {
        int before = (unsigned char)text[i - 1], letter = (unsigned char)text[i];
        doubled &= i % 2 == 0 || (isalpha(letter) && tolower(before) == tolower(letter));
        humped |= islower(before) && isupper(letter);
    }
    return (u8_mbsnlen((const uint8_t *)text, length) <= 2 && !is_one_of(text, "ok|no")) ||
           doubled || humped;
}

const char *cell_key(Arena *arena, const char *text, bool keep_case) {
    return cell_fold(arena, text, keep_case || is_code(text));
}

const char *cell_loose_key(Arena *arena, const char *text, bool keep_case) {
    char *key = (char *)cell_fold(arena, text, keep_case), *to = key;
    for (const char *from = key; *from; from++) {
        bool hyphen = *from == '-' && to > key && isalpha((unsigned char)to[-1]) &&
                      isalpha((unsigned char)from[1]);
        bool full_stop = *from == '.' && to > key && isalpha((unsigned char)to[-1]);
        bool quotation_mark = from[0] == '\xE2' && from[1] == '\x80' && (from[2] & 0xF8) == 0x98;
        if (quotation_mark)
            from += 2;
        else if (!hyphen && !full_stop && !strchr("\"'`?!* _", *from))
            *to++ = *from;
    }
    *to = '\0';
    return *key ? key : text;
}
