/* The hash table: a map from 64-bit keys to indices. All zero is an empty one. For longer keys,
 * such as texts, `intern.h` builds on it. */
#pragma once

#include "core/support/arena.h"
#include "core/support/none.h"

#include <stdint.h>

typedef struct {
    struct KeySlot *slots;
    size_t capacity, count;
} KeyTable;

/* An empty one that takes `count` keys without growing. */
KeyTable key_table_for(Arena *arena, size_t count);

int key_table_find(const KeyTable *table, uint64_t key); /* or NONE */

/* False, with nothing changed, if the key is there already. */
bool key_table_add(Arena *arena, KeyTable *table, uint64_t key, int index);
