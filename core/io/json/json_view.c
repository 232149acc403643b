#include "core/io/json/json_view.h"

#include "core/io/input/text_file.h"
#include "core/io/json/json_syntax.h"
#include "core/io/json/json_text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char *string_end(const char *at) {
    for (at++; *at != '"'; at++)
        at += *at == '\\';
    return at + 1;
}

static const char *value_end(const char *at) {
    if (*at == '"')
        return string_end(at);
    if (*at != '[' && *at != '{') {
        while (*at > ' ' && *at != ',' && *at != ']' && *at != '}')
            at++;
        return at;
    }
    int depth = 0;
    do {
        at += strcspn(at, "\"[]{}");
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        at = *at == '"' ? string_end(at) : at + 1;
    } while (depth > 0);
    return at;
}

View view_first(View container) {
    const char *at = skip_json_space(container.at + 1);
    return (View){container.reading, *at == ']' || *at == '}' ? NULL : at};
}

View view_next(View item) {
    if (!item.at)
        return item;
    const char *at = skip_json_space(value_end(item.at));
    return (View){item.reading, *at == ',' || *at == ':' ? skip_json_space(at + 1) : NULL};
}

/* The place is worked out only on failure, by descending from the top to the value. */
void view_prepend(View view) {
    const Reading *reading = view.reading;
    const char *place = "";
    View outer = {reading, skip_json_space(reading->text)};
    while (outer.at && outer.at != view.at) {
        View previous = outer, item = view_first(outer);
        int index = 0;
        for (; item.at && value_end(item.at) <= view.at; index++) {
            previous = item;
            item = view_next(item);
        }
        if (*outer.at == '[')
            place = arena_format(reading->scratch, "%s[%d]", place, index);
        else if (index % 2 == 1)
            place = arena_format(reading->scratch, "%s%s%.*s", place, *place ? "." : "",
                                 (int)(string_end(previous.at) - previous.at - 2), previous.at + 1);
        outer = item;
    }
    if (*place)
        error_prepend(reading->error, "%s", place);
    reading_prepend(reading, text_line_at(reading->text, view.at));
}

static bool wrong_kind(View view, const char *wanted) {
    enum { LONGEST_SHOWN = 60 };
    int length = (int)(value_end(view.at) - view.at);
    if (*view.at == '[' || *view.at == '{')
        return view_fail(view, "give %s, not %s", wanted, *view.at == '[' ? "a list" : "an object");
    if (length > LONGEST_SHOWN)
        return view_fail(view, "give %s", wanted);
    return view_fail(view, "give %s, not %.*s", wanted, length, view.at);
}

bool view_object(View view) {
    return *view.at == '{' || wrong_kind(view, "an object in { }");
}

bool view_list(View view, int *count) {
    *count = 0;
    if (*view.at != '[')
        return wrong_kind(view, "a list in [ ]");
    FOR_EACH_ITEM (item, view)
        ++*count;
    return true;
}

bool view_list_of(View view, int count, const char *meaning) {
    int found;
    if (!view_list(view, &found))
        return false;
    return found == count || view_fail(view, "the list has %d %s; give %d, %s", found,
                                       found == 1 ? "entry" : "entries", count, meaning);
}

/* NaN for anything else. Most are short whole numbers, on which strtod is slow. */
static double number_at(const char *at) {
    int whole = 0, digits = 0;
    for (; digits < 9 && at[digits] >= '0' && at[digits] <= '9'; digits++)
        whole = 10 * whole + (at[digits] - '0');
    if (digits == 0)
        return *at == '-' ? strtod(at, NULL) : (double)NAN;
    bool goes_on = digits == 9 || at[digits] == '.' || at[digits] == 'e' || at[digits] == 'E';
    return goes_on ? strtod(at, NULL) : whole;
}

bool view_number(View view, double *value) {
    *value = number_at(view.at);
    if (!isfinite(*value))
        return wrong_kind(view, isnan(*value) ? "a number" : "a number below 1e308");
    if (*value == 0 && strcspn(view.at, "123456789eE,]}") < strcspn(view.at, "eE,]}"))
        return wrong_kind(view, "0 or a number above 1e-308");
    return true;
}

bool view_integer(View view, int min, int max, int *value) {
    double number = number_at(view.at);
    if (number >= min && number <= max && number == (int)number) {
        *value = (int)number;
        return true;
    }
    if (min == INT_MIN)
        return wrong_kind(view, "a whole number of at most nine digits");
    return wrong_kind(
        view, arena_format(view.reading->scratch, "a whole number from %d to %d", min, max));
}

bool view_text(View view, Arena *arena, const char **text) {
    if (*view.at != '"')
        return wrong_kind(view, "a text in double quotes");
    *text = json_text_read(arena, view.at + 1, string_end(view.at) - view.at - 2);
    return *text || view_fail(view, "the text has an invalid escape; write a backslash as \\\\");
}

bool view_choice(View view, const char *what, const char *const *choices, int *index) {
    Arena *scratch = view.reading->scratch;
    ArenaMark mark = arena_mark(scratch);
    const char *text;
    bool known =
        view_text(view, scratch, &text) &&
        (parse_choice(what, text, choices, index, view.reading->error) || view_locate(view));
    arena_release(scratch, mark);
    return known;
}

View view_member(View object, const char *key) {
    size_t length = strlen(key);
    for (View name = view_first(object); name.at; name = view_next(view_next(name)))
        if (strncmp(name.at + 1, key, length) == 0 && name.at[length + 1] == '"')
            return view_next(name);
    return (View){object.reading, NULL};
}

bool view_members(View object, const char *const *keys, int required, View *values) {
    for (int i = 0; keys[i]; i++)
        values[i] = (View){object.reading, NULL};
    if (!view_object(object))
        return false;
    for (View key = view_first(object); key.at;) {
        int index;
        if (!view_choice(key, "key", keys, &index))
            return false;
        if (values[index].at)
            return view_fail(key, "the key \"%s\" is given twice; keep one", keys[index]);
        values[index] = view_next(key);
        key = view_next(values[index]);
    }
    for (int i = 0; keys[i]; i++) {
        if (values[i].at && view_is_null(values[i]))
            values[i].at = NULL;
        if (!values[i].at && i < required)
            return view_fail(object, "the key \"%s\" is missing; add it", keys[i]);
    }
    return true;
}

bool view_open(const Reading *reading, const char *format, int latest, View *document) {
    *document = (View){reading, skip_json_space(reading->text)};
    if (!check_json_syntax(reading) || !view_object(*document))
        return false;
    View declared = view_member(*document, "format"), version = view_member(*document, "version");
    const char *name = format;
    if (declared.at && !view_text(declared, reading->scratch, &name))
        return false;
    if (strcmp(name, format) != 0)
        return view_fail(declared, "this is '%s', but a file of format '%s' is needed here", name,
                         format);
    if (!version.at)
        return true;
    double number = number_at(version.at);
    if (number > latest)
        return view_fail(version, "this program reads %sversion %d, not %g; use a newer isobench",
                         latest > 1 ? "up to " : "", latest, number);
    return (number >= 1 && number == floor(number)) ||
           wrong_kind(version, latest > 1 ? "a whole number from 1" : "the number 1");
}
