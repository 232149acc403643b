#include "core/support/key_table.h"

#include "core/support/hash.h"

typedef struct KeySlot {
    uint64_t key;
    int index;
    bool used;
} KeySlot;

static KeySlot *slot_of(const KeyTable *table, uint64_t key) {
    size_t at = hash_mix(key) & (table->capacity - 1);
    while (table->slots[at].used && table->slots[at].key != key)
        at = (at + 1) & (table->capacity - 1);
    return &table->slots[at];
}

int key_table_find(const KeyTable *table, uint64_t key) {
    const KeySlot *slot = table->capacity ? slot_of(table, key) : NULL;
    return slot && slot->used ? slot->index : NONE;
}

KeyTable key_table_for(Arena *arena, size_t count) {
    size_t capacity = 8;
    while (capacity < 2 * count)
        capacity *= 2;
    return (KeyTable){ALLOC(arena, KeySlot, capacity), capacity, 0};
}

static void grow(Arena *arena, KeyTable *table) {
    KeyTable old = *table;
    *table = key_table_for(arena, old.capacity);
    table->count = old.count;
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].used)
            *slot_of(table, old.slots[i].key) = old.slots[i];
}

bool key_table_add(Arena *arena, KeyTable *table, uint64_t key, int index) {
    if (2 * table->count >= table->capacity)
        grow(arena, table);
    KeySlot *slot = slot_of(table, key);
    if (slot->used)
        return false;
    *slot = (KeySlot){key, index, true};
    table->count++;
    return true;
}
