#define _GNU_SOURCE
#include "core/io/table/numerals.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMERAL = 400 };
static const char digits[] = "0123456789";

/* The length of whichever of the null-terminated `starts` the text begins with, or 0. */
static size_t match_start(const char *text, const char *const *starts) {
    for (; *starts; starts++)
        if (*text == **starts && strncmp(text, *starts, strlen(*starts)) == 0)
            return strlen(*starts);
    return 0;
}

static void copy_digits(const char **from, char **to) {
    size_t length = strspn(*from, digits);
    *to = mempcpy(*to, *from, length);
    *from += length;
}

static void copy_whole_part(const char **from, char **to, char mark) {
    const char *const gaps[] = {
        mark == '.' ? "," : ".", " ", "'", "’", "\u00A0", "\u202F", "\u2009", NULL};
    size_t leading = strspn(*from, digits), gap;
    bool may_group = leading >= 1 && leading <= 3 && **from != '0';
    copy_digits(from, to);
    while (may_group && (gap = match_start(*from, gaps)) && strspn(*from + gap, digits) == 3) {
        *from += gap;
        copy_digits(from, to);
    }
}

/* Where the number at the start of the text ends; null if there is none. */
static const char *scan_numeral(const char *text, char mark, double *value) {
    static const char *const minus_signs[] = {"-", "\u2212", NULL};
    char plain[LONGEST_NUMERAL + 1], *to = plain;
    if (strnlen(text, LONGEST_NUMERAL) == LONGEST_NUMERAL)
        return NULL;
    size_t sign = match_start(text, minus_signs);
    if (sign)
        *to++ = '-';
    text += sign ? sign : *text == '+';
    copy_whole_part(&text, &to, mark);
    if (*text == mark) {
        *to++ = '.';
        text++;
        copy_digits(&text, &to);
    }
    if (*text == 'e' || *text == 'E') {
        *to++ = *text++;
        if (*text == '+' || *text == '-')
            *to++ = *text++;
        copy_digits(&text, &to);
    }
    *to = '\0';
    char *end;
    errno = 0;
    *value = strtod(plain, &end);
    return end > plain && !*end && errno == 0 ? text : NULL;
}

bool read_numeral(const char *text, char mark, double *value) {
    const char *end = scan_numeral(text, mark, value);
    return end && !*end;
}

static const char *skip_decoration(const char *text) {
    static const char *const decorations[] = {" ", "\u00A0", "\u202F", "$", "€",
                                              "£", "¥",      "₹",      NULL};
    for (size_t length; (length = match_start(text, decorations));)
        text += length;
    return text;
}

bool read_quantity(const char *text, char mark, double *value) {
    double divisor = 1;
    text = scan_numeral(skip_decoration(text), mark, value);
    if (!text)
        return false;
    text = skip_decoration(text);
    if (*text == '%') {
        divisor = 100;
        text++;
    } else if (*text == '/') {
        text = scan_numeral(skip_decoration(text + 1), mark, &divisor);
    }
    if (!text || *text || divisor <= 0)
        return false;
    *value /= divisor;
    return isfinite(*value);
}

bool read_any_quantity(const char *text, double *value) {
    return read_quantity(text, '.', value) || read_quantity(text, ',', value);
}

char evident_decimal_mark(const char *const *texts, int count) {
    bool needs_point = false, needs_comma = false;
    for (int i = 0; i < count; i++) {
        if (!strpbrk(texts[i], ".,"))
            continue;
        double value;
        bool point = read_quantity(texts[i], '.', &value),
             comma = read_quantity(texts[i], ',', &value);
        needs_point |= point && !comma;
        needs_comma |= comma && !point;
    }
    if (needs_point == needs_comma)
        return '\0';
    return needs_point ? '.' : ',';
}

Amounts amounts_new(const Reading *reading, char separator, const char *what, int count) {
    Arena *arena = reading->scratch;
    return (Amounts){reading,
                     separator,
                     what,
                     ALLOC(arena, const char *, count),
                     ALLOC(arena, const char *, count),
                     ALLOC(arena, int, count),
                     count};
}

static bool refuse_amount(const Amounts *amounts, int i, const char *complaint) {
    return reading_fail(amounts->reading, amounts->lines[i], "the %s%s%s, '%s', %s", amounts->what,
                        amounts->labels[i] ? " of " : "",
                        amounts->labels[i] ? amounts->labels[i] : "", amounts->texts[i], complaint);
}

/* For 1,234 or 1.234 when no other amount settles it. Semicolons go with decimal commas. */
static char customary_mark(char separator, const char *text) {
    if (strchr(text, '.'))
        return separator == ';' ? '\0' : '.';
    if (separator == ';')
        return ',';
    return separator == ',' ? '.' : '\0';
}

static bool read_amount(const Amounts *amounts, int i, char mark, double *value) {
    const char *text = amounts->texts[i];
    double with_point, with_comma;
    bool point = read_quantity(text, '.', &with_point),
         comma = read_quantity(text, ',', &with_comma);
    if (!point && !comma)
        return refuse_amount(amounts, i,
                             *text ? "is not a number; write it as in 0.25, 25%, 1/4 or 3"
                                   : "is empty; give a number");
    if (point && comma && with_point != with_comma) {
        if (!mark)
            mark = customary_mark(amounts->separator, text);
        if (!mark)
            return refuse_amount(amounts, i,
                                 "may be a fraction or thousands; give the decimal "
                                 "mark with --decimal point or --decimal comma");
        point = mark == '.';
    }
    *value = point ? with_point : with_comma;
    return *value >= 0 || refuse_amount(amounts, i, "is negative; give 0 or more");
}

static void mention_thousands(const Amounts *amounts, const double *values) {
    for (int i = 0; i < amounts->count; i++) {
        if (amounts->separator == ',' && strchr(amounts->texts[i], ',')) {
            notify(amounts->reading->notices,
                   "%s, line %d: read '%s' as %g; if its comma is a decimal "
                   "mark, add --decimal comma",
                   amounts->reading->path, amounts->lines[i], amounts->texts[i], values[i]);
            return;
        }
    }
}

bool amounts_read(const Amounts *amounts, double *values) {
    char mark = read_option_character(amounts->reading->options->decimal);
    if (!mark)
        mark = evident_decimal_mark(amounts->texts, amounts->count);
    bool percentages = false;
    for (int i = 0; i < amounts->count; i++)
        percentages |= strchr(amounts->texts[i], '%') != NULL;
    for (int i = 0; i < amounts->count; i++) {
        if (!read_amount(amounts, i, mark, &values[i]))
            return false;
        if (percentages && values[i] >= 1 && !strchr(amounts->texts[i], '%'))
            return refuse_amount(amounts, i, "stands among percentages; add its % sign");
    }
    if (!mark)
        mention_thousands(amounts, values);
    return true;
}
