/* JSON values read in place. A tree of the whole document would take 40 bytes for each outcome of
 * an instance, and would forget the lines that messages need. */
#pragma once

#include "core/io/input/reading.h"

/* A value in a well-formed document. `at` is null for one that is absent. */
typedef struct {
    const Reading *reading;
    const char *at;
} View;

/* Checks the syntax, and the "format" and "version" of the outer object, which may be from 1 to
 * `latest`. */
bool view_open(const Reading *reading, const char *format, int latest, View *document);

/* Puts the file, the line and a place such as scenarios[2].weight before the error's message. */
void view_prepend(View view);
#define view_locate(view) (view_prepend(view), error_failed())
#define view_fail(view, ...) (error_write((view).reading->error, __VA_ARGS__), view_locate(view))

/* The items of a list; or of an object, where keys and values alternate. */
View view_first(View container);
View view_next(View item);
#define FOR_EACH_ITEM(item, list)                                                                  \
    for (View item = view_first(list); (item).at; (item) = view_next(item))

/* An object's value for a key that is written without escapes. */
View view_member(View object, const char *key);

/* Fills `values` in the order of the null-terminated `keys`, and refuses any other key, a repeat,
 * or the absence of one of the first `required`. A null counts as absent. */
bool view_members(View object, const char *const *keys, int required, View *values);

/* Each fails, with a message, on a value of another kind. */
bool view_object(View view);
bool view_list(View view, int *count);
bool view_list_of(View view, int count, const char *meaning);
bool view_number(View view, double *value);
bool view_integer(View view, int min, int max, int *value);
bool view_text(View view, Arena *arena, const char **text);
bool view_choice(View view, const char *what, const char *const *choices, int *index);

static inline bool view_is_list(View view) {
    return *view.at == '[';
}

static inline bool view_is_null(View view) {
    return *view.at == 'n';
}
