/* What a search has learnt about its states: a hash table that starts small and grows.
 *
 * Keys are stored whole, so two states are never mistaken for one. Nothing here jumps, and a table
 * made as `shared` may be used by many threads at once. */
#pragma once

#include "core/support/arena.h"
#include "core/support/bits.h"

enum { UNSOLVED = -2 };

typedef struct {
    double value; /* the state's optimum, or a lower bound on it while it is unsolved */
    int choice;   /* the first step of an optimal strategy, or UNSOLVED */
    bool by_cap;  /* it may not hold without the cap; this is not stored */
} Known;

typedef struct Memo Memo;

Memo *memo_new(Arena *arena, int key_words, bool shared);

static inline uint64_t memo_hash(const Word *key, int key_words) {
    uint64_t hash = 0;
    for (int w = 0; w < key_words; w++) {
        hash = (hash ^ key[w]) * 0x9e3779b97f4a7c15U;
        hash ^= hash >> 32;
    }
    return hash * 0xbf58476d1ce4e5b9U;
}

bool memo_find(Memo *memo, const Word *key, uint64_t hash, Known *known);

/* A solved state stays as it is, and a lower bound only rises. False when memory has run out. */
bool memo_store(Memo *memo, const Word *key, uint64_t hash, Known known);

/* For a table of strategies found so far, whose values are upper bounds: the least one stays.
 * While another thread replaces an entry, a reader may get its new value with its old choice. */
bool memo_store_cheapest(Memo *memo, const Word *key, uint64_t hash, Known known);
