#include "solvers/runtime/memo.h"

#include "solvers/runtime/thread_pool.h"

#include <sched.h>
#include <stdatomic.h>
#include <string.h>

/* Shards lock and grow one at a time, so growing needs little spare memory and stalls few threads.
 */
enum { SHARD_COUNT = 64, FIRST_SHARD_BYTES = 1024, CACHE_LINE = 64, READER_COUNT = 64 };

typedef struct {
    _Atomic double value;
    atomic_int choice;
    _Atomic uint32_t tag; /* part of the hash; 0 in an empty slot */
    Word key[];
} Slot;

typedef struct {
    unsigned char *_Atomic slots;
    atomic_size_t capacity; /* a power of two */
    atomic_bool moving;     /* those two are being replaced */
    unsigned char readers_padding[CACHE_LINE];
    size_t count;
    Arena *arena, *next_arena;
    atomic_bool locked; /* by a writer */
    unsigned char padding[CACHE_LINE];
} Shard;

/* A lock taken by every lookup would bounce between the processors. Instead each thread counts its
 * lookups in progress on a cache line of its own, and a shard that grows waits for those. */
typedef struct {
    atomic_int active;
    unsigned char padding[2 * CACHE_LINE - sizeof(atomic_int)];
} Reader;

struct Memo {
    int key_words;
    size_t slot_bytes;
    bool shared;
    Shard shards[SHARD_COUNT];
    Reader readers[READER_COUNT];
};

Memo *memo_new(Arena *arena, int key_words, bool shared) {
    Memo *memo = ALLOC(arena, Memo, 1);
    memo->key_words = key_words;
    memo->slot_bytes = sizeof(Slot) + key_words * sizeof(Word);
    memo->shared = shared;
    size_t capacity = 4;
    while (2 * capacity * memo->slot_bytes <= FIRST_SHARD_BYTES)
        capacity *= 2;
    for (int i = 0; i < SHARD_COUNT; i++) {
        Shard *shard = &memo->shards[i];
        shard->arena = arena_child(arena);
        shard->next_arena = arena_child(arena);
        shard->slots = arena_alloc(arena, capacity, memo->slot_bytes);
        shard->capacity = capacity;
    }
    return memo;
}

static size_t shard_number(uint64_t hash) {
    return (hash >> 26) % SHARD_COUNT;
}

static uint32_t tag_of(uint64_t hash) {
    return (uint32_t)(hash >> 32) | 1;
}

/* Slots are in the order of their tags, so growing reads and writes memory in sequence. */
static size_t home_of(uint32_t tag, size_t capacity) {
    return (tag * (uint64_t)capacity) >> 32;
}

static Shard *lock_shard(Memo *memo, uint64_t hash) {
    Shard *shard = &memo->shards[shard_number(hash)];
    for (int spins = 1; memo->shared; spins++) {
        if (!atomic_load_explicit(&shard->locked, memory_order_relaxed) &&
            !atomic_exchange_explicit(&shard->locked, true, memory_order_acquire))
            break;
        if (spins % 1024 == 0)
            sched_yield();
    }
    return shard;
}

static void unlock_shard(Shard *shard) {
    atomic_store_explicit(&shard->locked, false, memory_order_release);
}

/* The slot that holds the key, or the empty one where it belongs. */
static inline Slot *probe(const Memo *memo, unsigned char *slots, size_t capacity, const Word *key,
                          uint32_t tag, bool *found) {
    for (size_t at = home_of(tag, capacity);; at = (at + 1) & (capacity - 1)) {
        Slot *slot = (Slot *)(slots + at * memo->slot_bytes);
        uint32_t its_tag = slot->tag;
        *found = its_tag != 0;
        if (its_tag == 0)
            return slot;
        if (its_tag != tag)
            continue;
        Word difference = 0;
        for (int w = 0; w < memo->key_words; w++)
            difference |= slot->key[w] ^ key[w];
        if (!difference)
            return slot;
    }
}

static Reader *start_reading(Memo *memo, const Shard *shard) {
    Reader *reader = &memo->readers[thread_pool_index() % READER_COUNT];
    for (reader->active++; shard->moving; reader->active++) {
        reader->active--;
        sched_yield();
    }
    return reader;
}

/* Writers set the value before the choice, so an unsolved choice comes with a true bound. */
bool memo_find(Memo *memo, const Word *key, uint64_t hash, Known *known) {
    const Shard *shard = &memo->shards[shard_number(hash)];
    Reader *reader = memo->shared ? start_reading(memo, shard) : NULL;
    bool found;
    const Slot *slot = probe(memo, shard->slots, shard->capacity, key, tag_of(hash), &found);
    if (found) {
        known->choice = slot->choice;
        known->value = slot->value;
    }
    if (reader)
        reader->active--;
    return found;
}

static void replace_slots(const Memo *memo, Shard *shard, unsigned char *slots, size_t capacity) {
    shard->moving = true;
    for (int r = 0; memo->shared && r < READER_COUNT; r++)
        while (memo->readers[r].active > 0)
            sched_yield();
    shard->slots = slots;
    shard->capacity = capacity;
    shard->moving = false;
}

static bool grow(const Memo *memo, Shard *shard) {
    size_t old_capacity = shard->capacity, capacity = 2 * old_capacity;
    unsigned char *slots = arena_try_alloc(shard->next_arena, capacity, memo->slot_bytes);
    if (!slots)
        return false;
    arena_prefault(slots, capacity * memo->slot_bytes);
    for (size_t at = 0; at < old_capacity; at++) {
        const Slot *slot = (const Slot *)(shard->slots + at * memo->slot_bytes);
        bool found;
        if (slot->tag != 0)
            memcpy(probe(memo, slots, capacity, slot->key, slot->tag, &found), slot,
                   memo->slot_bytes);
    }
    replace_slots(memo, shard, slots, capacity);
    Arena *old_arena = shard->arena;
    shard->arena = shard->next_arena;
    shard->next_arena = old_arena;
    arena_clear(old_arena);
    return true;
}

static bool knows_more(Known known, const Slot *slot) {
    return slot->choice == UNSOLVED && (known.choice != UNSOLVED || known.value > slot->value);
}

static bool costs_less(Known known, const Slot *slot) {
    return known.value < slot->value;
}

static inline bool store(Memo *memo, const Word *key, uint64_t hash, Known known,
                         bool (*replaces)(Known known, const Slot *slot)) {
    Shard *shard = lock_shard(memo, hash);
    bool has_room = 10 * shard->count < 7 * shard->capacity || grow(memo, shard);
    if (has_room) {
        bool found;
        Slot *slot = probe(memo, shard->slots, shard->capacity, key, tag_of(hash), &found);
        if (!found || replaces(known, slot)) {
            atomic_store_explicit(&slot->value, known.value, memory_order_release);
            atomic_store_explicit(&slot->choice, known.choice, memory_order_release);
        }
        if (!found) {
            memcpy(slot->key, key, memo->key_words * sizeof(Word));
            atomic_store_explicit(&slot->tag, tag_of(hash), memory_order_release);
            shard->count++;
        }
    }
    unlock_shard(shard);
    return has_room;
}

bool memo_store(Memo *memo, const Word *key, uint64_t hash, Known known) {
    return store(memo, key, hash, known, knows_more);
}

bool memo_store_cheapest(Memo *memo, const Word *key, uint64_t hash, Known known) {
    return store(memo, key, hash, known, costs_less);
}
