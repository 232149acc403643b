#include "core/io/table/columns/amounts.h"

#include "core/io/table/cells/numerals.h"

#include <string.h>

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
static char customary_mark(const Amounts *amounts, const char *text) {
    bool comma = strchr(text, ',') != NULL, semicolons = amounts->separator == ';';
    if (comma != semicolons && !amounts->reading->options->literal)
        return '\0';
    return semicolons ? ',' : '.';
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
            mark = customary_mark(amounts, text);
        if (!mark)
            return refuse_amount(amounts, i,
                                 "may be a fraction or thousands; give the decimal "
                                 "mark with --decimal point or --decimal comma");
        point = mark == '.';
    }
    *value = point ? with_point : with_comma;
    return *value >= 0 || refuse_amount(amounts, i, "is negative; give 0 or more");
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
    return true;
}
