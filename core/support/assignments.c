#include "core/support/assignments.h"

#include <string.h>

void assignments_add(Arena *arena, Assignments *list, const char *name, const char *value) {
    APPEND(arena, Assignment, list->items, list->count, ((Assignment){name, value}));
}

const char *assignments_find(Assignments list, const char *name) {
    for (int i = list.count - 1; i >= 0; i--)
        if (strcmp(list.items[i].name, name) == 0)
            return list.items[i].value;
    return NULL;
}

Assignments assignments_parse(Arena *arena, const char *text, const char *separator) {
    Assignments list = {0};
    char *rest = arena_string(arena, text);
    for (char *value; (value = strsep(&rest, separator));) {
        const char *name = strsep(&value, "=");
        if (value)
            assignments_add(arena, &list, name, value);
    }
    return list;
}
