#include "checker/base/support.h"

#include <stdarg.h>
#include <string.h>

Place place;

void refuse(Verdict verdict, const char *format, ...) {
    char reason[600];
    int length = snprintf(reason, 100, "%s", place.file);
    if (place.line)
        length += snprintf(reason + length, 100, ", line %ld", place.line);
    if (place.lemma)
        length += snprintf(reason + length, 100, ", lemma %ld", place.lemma);
    length += snprintf(reason + length, 100, ": ");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason + length, sizeof reason - length, format, arguments);
    va_end(arguments);
    for (char *at = reason; *at; at++) /* it may quote the input */
        if (*at < ' ' || *at > '~')
            *at = '?';
    host_stop(verdict, reason);
}

mpz_t *new_numbers(size_t count) {
    mpz_t *numbers = NEW(mpz_t, count);
    for (size_t i = 0; i < count; i++)
        mpz_init(numbers[i]);
    return numbers;
}

void raise_to(mpz_t number, const mpz_t least) {
    if (mpz_cmp(number, least) < 0)
        mpz_set(number, least);
}

void lower_to(mpz_t number, const mpz_t most) {
    if (mpz_cmp(number, most) > 0)
        mpz_set(number, most);
}

Decimal decimal(const mpq_t fraction) {
    Decimal decimal;
    mpf_t near;
    mpf_init2(near, 128);
    mpf_set_q(near, fraction);
    gmp_snprintf(decimal.text, sizeof decimal.text, "%.15Fg", near);
    mpf_clear(near);
    return decimal;
}

static size_t hash_of(const unsigned char *key, size_t size) {
    size_t hash = 0;
    for (size_t i = 0; i < size; i++)
        hash = (hash + key[i] + 1) * 0x9e3779b1U;
    return hash ^ hash >> 29;
}

Entry *map_find(const Map *map, const void *key, size_t size) {
    size_t hash = hash_of(key, size);
    Entry *entry = map->count ? map->buckets[hash % map->bucket_count] : NULL;
    while (entry &&
           (entry->hash != hash || entry->size != size || memcmp(entry->key, key, size) != 0))
        entry = entry->next;
    return entry;
}

static void link_entry(Map *map, Entry *entry) {
    entry->next = map->buckets[entry->hash % map->bucket_count];
    map->buckets[entry->hash % map->bucket_count] = entry;
}

static void grow(Map *map) {
    if (map->count > 1 << 29)
        refuse(MALFORMED, "there are too many states");
    Map old = *map;
    map->bucket_count = 2 * old.bucket_count + 63;
    map->buckets = NEW(Entry *, map->bucket_count);
    for (int b = 0; b < old.bucket_count; b++)
        for (Entry *entry = old.buckets[b], *next; entry; entry = next) {
            next = entry->next;
            link_entry(map, entry);
        }
}

Entry *map_enter(Map *map, const void *key, size_t size) {
    Entry *entry = map_find(map, key, size);
    if (entry)
        return entry;
    if (map->count == map->bucket_count)
        grow(map);
    entry = host_allocate(1, sizeof *entry + size);
    *entry = (Entry){.hash = hash_of(key, size), .size = size, .serial = map->count++};
    mpz_init(entry->value);
    memcpy(entry->key, key, size);
    link_entry(map, entry);
    return entry;
}
