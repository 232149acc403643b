/* Numbers distinct texts, or other strings of bytes, in order of first appearance.
 * Start from `(InternTable){.arena = arena}`. */
#pragma once

#include "core/support/key_table.h"

typedef struct {
    Arena *arena;
    const char **texts; /* by number; borrowed */
    size_t *sizes;
    int count;
    KeyTable numbers;
} InternTable;

/* Its number, which is the count so far if it is new. Only then is anything allocated. */
int intern_bytes(InternTable *table, const void *bytes, size_t size);
int intern_text(InternTable *table, const char *text);

/* Its number, or NONE. */
int interned_bytes(const InternTable *table, const void *bytes, size_t size);
int interned_text(const InternTable *table, const char *text);
