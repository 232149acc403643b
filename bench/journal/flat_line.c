#include "bench/journal/flat_line.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* The line ends in "}\n", which stops every scan. */
static bool skip(const char **at, const char *word) {
    size_t length = 0;
    while (word[length] && (*at)[length] == word[length])
        length++;
    *at += word[length] ? 0 : length;
    return !word[length];
}

static bool skip_digits(const char **at) {
    const char *start = *at;
    while (**at >= '0' && **at <= '9')
        ++*at;
    return *at > start;
}

static bool read_text(const char **at, const char **text, size_t *length) {
    if (!skip(at, "\""))
        return false;
    *text = *at;
    while (**at >= ' ' && **at <= '~' && **at != '"' && **at != '\\')
        ++*at;
    *length = (size_t)(*at - *text);
    return skip(at, "\"");
}

static json_t *read_number(const char **at) {
    const char *start = *at;
    skip(at, "-");
    if ((!skip(at, "0") && !skip_digits(at)) || (skip(at, ".") && !skip_digits(at)))
        return NULL;
    if (skip(at, "e") && !((skip(at, "-") || skip(at, "+")) && skip_digits(at)))
        return NULL;
    char *end;
    double number = strtod(start, &end);
    return end == *at && isfinite(number) ? json_real(number) : NULL;
}

static json_t *read_value(const char **at) {
    const char *text;
    size_t length;
    if (**at == '"')
        return read_text(at, &text, &length) ? json_stringn_nocheck(text, length) : NULL;
    if (skip(at, "null"))
        return json_null();
    if (skip(at, "true"))
        return json_true();
    return skip(at, "false") ? json_false() : read_number(at);
}

static bool read_member(const char **at, json_t *object) {
    const char *name;
    size_t length;
    char key[32];
    if (!read_text(at, &name, &length) || length >= sizeof key || !skip(at, ": "))
        return false;
    memcpy(key, name, length);
    key[length] = '\0';
    json_t *value = read_value(at);
    return value && json_object_set_new_nocheck(object, key, value) == 0;
}

json_t *flat_line_parse(const char *text, size_t length) {
    if (length < 3 || text[0] != '{' || memcmp(text + length - 2, "}\n", 2) != 0)
        return NULL;
    json_t *object = json_object();
    const char *at = text + 1;
    bool is_flat = object != NULL;
    do
        is_flat = is_flat && read_member(&at, object);
    while (is_flat && skip(&at, ", "));
    if (is_flat && at == text + length - 2)
        return object;
    json_decref(object);
    return NULL;
}
