#include "core/io/maps/words.h"

#include <ctype.h>
#include <string.h>

static const char separators[] = " \t\f\v:=";

Words words_open(Reading *reading) {
    static const char no_break_space[] = "\xC2\xA0";
    for (char *at = reading->text; (at = strstr(at, no_break_space));)
        at[0] = at[1] = ' ';
    return (Words){reading, strchr(reading->text, '\0'), reading->text, 0};
}

bool words_next_line(Words *words) {
    while (*words->later) {
        words->line++;
        words->rest = words->later + strspn(words->later, separators);
        char *end = words->rest + strcspn(words->rest, "\n");
        words->later = *end ? end + 1 : end;
        *end = '\0';
        words->rest[strcspn(words->rest, "#")] = '\0';
        if (*words->rest)
            return true;
    }
    words->rest = words->later;
    return false;
}

char *words_take(Words *words) {
    char *word = words->rest, *end = word + strcspn(word, separators);
    words->rest = end + strspn(end, separators);
    *end = '\0';
    return *word ? word : NULL;
}

bool words_reach_number(Words *words) {
    if (!*words->rest && !words_next_line(words))
        return false;
    return strchr("0123456789+-.", *words->rest) != NULL;
}

static char *take_required(Words *words, const char *what) {
    char *word = words_take(words);
    if (!word)
        error_write(words->reading->error, "%s is missing; complete the line", what);
    return word;
}

bool words_number(Words *words, const char *what, double min, double max, double *value) {
    const char *word = take_required(words, what);
    return (word && parse_number(what, word, min, max, value, words->reading->error)) ||
           reading_locate(words->reading, words->line);
}

bool words_integer(Words *words, const char *what, int min, int max, int *value) {
    const char *word = take_required(words, what);
    return (word && parse_integer(what, word, min, max, value, words->reading->error)) ||
           reading_locate(words->reading, words->line);
}

bool words_keyword(Words *words, const char *what, const char *const *upper_case, int *index) {
    char *word = take_required(words, what);
    for (char *at = word; at && *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return (word && parse_choice(what, word, upper_case, index, words->reading->error)) ||
           reading_locate(words->reading, words->line);
}

bool words_end_line(Words *words, const char *expected) {
    const char *word = words_take(words);
    return !word || words_fail(words, "'%s' is one word too many; give only %s", word, expected);
}
