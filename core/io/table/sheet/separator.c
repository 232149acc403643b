/* The separator is the one that most lines hold the same number of. */
#include "core/io/table/cells/numerals.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/compare.h"

#include <string.h>

enum { TAB, SEMICOLON, COMMA, BAR, SPACE, CANDIDATES, SAMPLE_LINES = 100 };
static const char candidates[] = "\t;,| "; /* in order of preference */

typedef struct {
    int counts[CANDIDATES];
    bool is_decimal; /* the whole line is a number with a decimal comma */
} LineProfile;

/* The length of the word at `at` if it is a number with one comma; otherwise 0. */
static size_t decimal_length(const char *at) {
    char word[64] = "";
    size_t length = strspn(at, "0123456789,.%eE+-");
    double value;
    if (length >= sizeof word || !memchr(at, ',', length) || !strchr("\t;| \n", at[length]))
        return 0;
    memcpy(word, at, length);
    return at[0] != ',' && at[length - 1] != ',' && read_quantity(word, ',', &value) ? length : 0;
}

static const char *closing_quote(const char *at) {
    for (const char *end = at; (end = strchr(end + 1, '"')); end++)
        if (end[1] != '"')
            return end;
    return at;
}

/* Returns the start of the next line. */
static const char *profile_line(const char *at, LineProfile *profile) {
    const char *start = at + strspn(at, " ");
    char last = '\n'; /* other than a space */
    for (at = start; *at && *at != '\n'; at++) {
        bool starts_word = at == start || strchr(candidates, at[-1]);
        size_t decimal = starts_word && last != ',' ? decimal_length(at) : 0;
        const char *candidate = strchr(candidates, *at);
        if (decimal) {
            profile->is_decimal =
                at == start && strchr("\n", at[decimal + strspn(at + decimal, " ")]);
            profile->counts[COMMA] += profile->is_decimal;
            at += decimal - 1;
        } else if (*at == '"' && starts_word) {
            at = closing_quote(at);
        } else if (*at == ' ') {
            profile->counts[SPACE] += !strchr(" \n", at[1]);
        } else if (candidate && !(*at == '\t' && strchr(",;", last))) {
            profile->counts[candidate - candidates]++;
        }
        last = *at == ' ' ? last : *at;
    }
    return *at ? at + 1 : at;
}

static int lines_holding(const LineProfile *lines, int count, int candidate) {
    int holding = 0;
    for (int i = 0; i < count; i++)
        holding += lines[i].counts[candidate] > 0;
    return holding;
}

static int lines_agreeing(const LineProfile *lines, int count, int candidate) {
    int most = 0;
    for (int i = 0; i < count; i++) {
        int agreeing = 0;
        for (int j = 0; j < count && lines[i].counts[candidate] > 0; j++)
            agreeing += lines[j].counts[candidate] == lines[i].counts[candidate];
        most = max_int(most, agreeing);
    }
    return most;
}

/* One heading above numbers such as 0,25. */
static bool is_column_of_decimals(const LineProfile *lines, int count) {
    for (int i = 0; i < count; i++)
        if (lines[i].counts[COMMA] > 0 && (i == 0 || !lines[i].is_decimal))
            return false;
    return lines_holding(lines, count, COMMA) > 0;
}

char guess_separator(const char *text) {
    LineProfile lines[SAMPLE_LINES] = {0};
    int count = 0;
    for (bool top = true; *text && count < SAMPLE_LINES;) {
        const char *first = text + strspn(text, " \t");
        LineProfile profile = {0};
        text = profile_line(text, &profile);
        top &= *first == '#' || *first == '\n';
        if (!top && *first && *first != '\n')
            lines[count++] = profile;
    }
    if (is_column_of_decimals(lines, count))
        return '\0';
    int best = NONE, most = 0;
    for (int candidate = 0; candidate < SPACE; candidate++) {
        int holding = lines_holding(lines, count, candidate);
        int score = holding + lines_agreeing(lines, count, candidate);
        if (3 * holding > count && score > most) {
            best = candidate;
            most = score;
        }
    }
    if (best != NONE)
        return candidates[best];
    return 2 * lines_holding(lines, count, SPACE) > count ? ' ' : '\0';
}
