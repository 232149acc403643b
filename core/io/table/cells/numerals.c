#include "core/io/table/cells/numerals.h"

#include <errno.h>
#include <math.h>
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
    *to = (char *)memcpy(*to, *from, length) + length;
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

bool is_quantity(const char *text) {
    double value;
    return read_any_quantity(text, &value);
}

bool numerals_may_be_versions(const char *one, const char *other) {
    const char *shorter = strlen(one) < strlen(other) ? one : other;
    const char *longer = shorter == one ? other : one, *point = strchr(shorter, '.');
    size_t length = strlen(shorter);
    return point && point[1 + strspn(point + 1, "0")] && strncmp(shorter, longer, length) == 0 &&
           longer[length] == '0' && !longer[length + strspn(longer + length, "0")];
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
