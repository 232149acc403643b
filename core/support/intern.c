#include "core/support/intern.h"

#include "core/support/hash.h"

/* Strings with equal hashes take the keys that follow. If there is no match, `key` is a free one.
 */
static int look_up(const InternTable *table, const void *bytes, size_t size, uint64_t *key) {
    for (*key = hash_bytes(0, bytes, size);; ++*key) {
        int number = key_table_find(&table->numbers, *key);
        if (number == NONE ||
            (table->sizes[number] == size && memcmp(table->texts[number], bytes, size) == 0))
            return number;
    }
}

int intern_bytes(InternTable *table, const void *bytes, size_t size) {
    uint64_t key;
    int number = look_up(table, bytes, size, &key), count = table->count;
    if (number != NONE)
        return number;
    key_table_add(table->arena, &table->numbers, key, count);
    APPEND(table->arena, size_t, table->sizes, count, size);
    APPEND(table->arena, const char *, table->texts, table->count, bytes);
    return count - 1;
}

int intern_text(InternTable *table, const char *text) {
    return intern_bytes(table, text, strlen(text));
}

int interned_bytes(const InternTable *table, const void *bytes, size_t size) {
    uint64_t key;
    return look_up(table, bytes, size, &key);
}

int interned_text(const InternTable *table, const char *text) {
    return interned_bytes(table, text, strlen(text));
}
