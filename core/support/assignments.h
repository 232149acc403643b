/* Named values, in the order in which they were given. All zero is an empty list. */
#pragma once

#include "core/support/arena.h"

typedef struct {
    const char *name, *value;
} Assignment;

typedef struct {
    Assignment *items;
    int count;
} Assignments;

#define FOR_EACH_ASSIGNMENT(each, list)                                                            \
    for (const Assignment *each = (list).items; each && each < (list).items + (list).count; each++)

/* The texts are borrowed. */
void assignments_add(Arena *arena, Assignments *list, const char *name, const char *value);

/* The last value of that name, or null. */
const char *assignments_find(Assignments list, const char *name);

/* Those of a text such as "m=8,prior=zipf". A piece without = is passed over. */
Assignments assignments_parse(Arena *arena, const char *text, const char *separator);
