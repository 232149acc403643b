/* Refusals, whole numbers of any size, and a hash table. */
#pragma once

#include "checker/base/host.h"

#include <stdbool.h>
#include <stdio.h>

#include <gmp.h>

enum { NONE = -1 };

#define NEW(type, count) ((type *)host_allocate((size_t)(count), sizeof(type)))

/* What is being read. A refusal names it. */
typedef struct {
    const char *file;
    long line, lemma; /* or 0 */
} Place;
extern Place place;

__attribute__((format(printf, 2, 3))) _Noreturn void refuse(Verdict verdict, const char *format,
                                                            ...);

mpz_t *new_numbers(size_t count); /* all 0 */
void raise_to(mpz_t number, const mpz_t least);
void lower_to(mpz_t number, const mpz_t most);

/* A fraction in decimals, for people. Nothing is decided by it. */
typedef struct {
    char text[40];
} Decimal;
Decimal decimal(const mpq_t fraction);

typedef struct Entry {
    struct Entry *next;
    size_t hash, size;
    int serial; /* how many keys were there before it */
    mpz_t value;
    char key[];
} Entry;

/* All zero is an empty one. Keys are compared whole. */
typedef struct {
    Entry **buckets;
    int bucket_count, count;
} Map;

Entry *map_find(const Map *map, const void *key, size_t size); /* or null */
Entry *map_enter(Map *map, const void *key, size_t size);      /* a new one has the value 0 */
