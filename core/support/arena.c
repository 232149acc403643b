#include "core/support/arena.h"

#include <setjmp.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Under AddressSanitizer each allocation is a block of its own, so that overruns are seen. */
#if defined(__SANITIZE_ADDRESS__)
#define SHARED_BLOCK_BYTES 0
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SHARED_BLOCK_BYTES 0
#endif
#endif
#ifndef SHARED_BLOCK_BYTES
#define SHARED_BLOCK_BYTES 32768
#endif

typedef struct ArenaBlock {
    struct ArenaBlock *previous;
    size_t capacity, used;
    alignas(max_align_t) unsigned char bytes[];
} ArenaBlock;

typedef struct ArenaDeferred {
    struct ArenaDeferred *previous;
    void (*release)(void *resource);
    void *resource;
} ArenaDeferred;

typedef struct {
    size_t limit;
    atomic_size_t held, peak;
    ExhaustionHandler handler;
    void *context;
} Budget;

struct Arena {
    ArenaBlock *block;
    ArenaBlock *spare; /* saves a malloc each time a loop marks and releases at a block's end */
    ArenaDeferred *deferred;
    Budget *budget;
    Budget own_budget;
    Arena *older, **link; /* in an enclosure's list; `link` is what points to it there, or null */
    bool doomed;          /* its enclosure is freeing it */
};

typedef struct Enclosure {
    Arena *newest;
    jmp_buf escape;
} Enclosure;

static ExhaustionHandler default_handler;
static _Thread_local ArenaFallback thread_fallback;
static _Thread_local Enclosure *enclosure;

void arena_set_default_handler(ExhaustionHandler handler) {
    default_handler = handler;
}

ArenaFallback arena_swap_fallback(ArenaFallback fallback) {
    ArenaFallback before = thread_fallback;
    thread_fallback = fallback;
    return before;
}

_Noreturn static void give_up(const Budget *budget) {
    if (budget && budget->handler)
        budget->handler(budget->context);
    if (thread_fallback.handler)
        thread_fallback.handler(thread_fallback.context);
    if (default_handler)
        default_handler(NULL);
    __builtin_trap();
}

void arena_run_out(const Arena *arena) {
    give_up(arena->budget);
}

Arena *arena_new(void) {
    Arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        give_up(NULL);
    arena->budget = &arena->own_budget;
    arena->budget->limit = SIZE_MAX;
    if (enclosure) {
        arena->older = enclosure->newest;
        arena->link = &enclosure->newest;
        if (arena->older)
            arena->older->link = &arena->older;
        enclosure->newest = arena;
    }
    return arena;
}

void arena_keep(Arena *arena) {
    if (!arena->link)
        return;
    *arena->link = arena->older;
    if (arena->older)
        arena->older->link = arena->link;
    arena->link = NULL;
}

void arena_free(Arena *arena) {
    if (!arena || arena->doomed)
        return;
    arena_keep(arena);
    arena_clear(arena);
    free(arena);
}

static void run_deferred(Arena *arena, const ArenaDeferred *until) {
    while (arena->deferred != until) {
        ArenaDeferred *deferred = arena->deferred;
        arena->deferred = deferred->previous;
        deferred->release(deferred->resource);
    }
}

/* What one of them has deferred may read another, or free it. So no memory goes until all has run.
 */
static void free_together(Arena *newest) {
    for (Arena *arena = newest; arena; arena = arena->older)
        arena->doomed = true;
    for (Arena *arena = newest; arena; arena = arena->older)
        run_deferred(arena, NULL);
    for (Arena *arena = newest, *older; arena; arena = older) {
        older = arena->older;
        arena_clear(arena);
        free(arena);
    }
}

static void leave_enclosure(void *own) {
    longjmp(((Enclosure *)own)->escape, 1);
}

static bool completes(Enclosure *own, void (*work)(void *context), void *context) {
    if (setjmp(own->escape) != 0)
        return false;
    work(context);
    return true;
}

bool arena_enclose(void (*work)(void *context), void *context) {
    Enclosure own, *outer = enclosure;
    own.newest = NULL;
    enclosure = &own;
    ArenaFallback before = arena_swap_fallback((ArenaFallback){leave_enclosure, &own});
    bool completed = completes(&own, work, context);
    arena_swap_fallback(before);
    enclosure = outer;
    free_together(own.newest);
    return completed;
}

void arena_set_limit(Arena *arena, size_t bytes, ExhaustionHandler handler, void *context) {
    arena->budget->limit = bytes;
    arena->budget->handler = handler;
    arena->budget->context = context;
}

static void clear_child(void *child) {
    arena_clear(child);
}

Arena *arena_child(Arena *parent) {
    Arena *child = ALLOC(parent, Arena, 1);
    child->budget = parent->budget;
    arena_defer(parent, clear_child, child);
    return child;
}

size_t arena_headroom(const Arena *arena) {
    size_t held = atomic_load(&arena->budget->held);
    return held < arena->budget->limit ? arena->budget->limit - held : 0;
}

size_t arena_peak(const Arena *arena) {
    return atomic_load(&arena->budget->peak);
}

static void note_peak(Budget *budget, size_t held) {
    size_t peak = atomic_load(&budget->peak);
    while (held > peak && !atomic_compare_exchange_weak(&budget->peak, &peak, held)) {
    }
}

void arena_note_peak(Arena *arena, size_t bytes) {
    note_peak(arena->budget, atomic_load(&arena->budget->held) + bytes);
}

static ArenaBlock *new_block(Budget *budget, size_t capacity) {
    size_t held = atomic_fetch_add(&budget->held, capacity) + capacity;
    ArenaBlock *block = NULL;
    if (held <= budget->limit) {
        /* calloc gives large blocks as untouched pages; shared ones are cleared as they are used.
         */
        size_t bytes = sizeof *block + capacity;
        block = capacity == SHARED_BLOCK_BYTES ? malloc(bytes) : calloc(1, bytes);
    }
    if (!block) {
        atomic_fetch_sub(&budget->held, capacity);
        return NULL;
    }
    note_peak(budget, held);
    block->capacity = capacity;
    return block;
}

static void free_block(Budget *budget, ArenaBlock *block) {
    atomic_fetch_sub(&budget->held, block->capacity);
    free(block);
}

static bool push_block(Arena *arena, size_t bytes) {
    bool shared = bytes <= SHARED_BLOCK_BYTES;
    ArenaBlock *block = shared ? arena->spare : NULL;
    if (block)
        arena->spare = NULL;
    else
        block = new_block(arena->budget, shared ? SHARED_BLOCK_BYTES : bytes);
    if (!block)
        return false;
    block->used = 0;
    block->previous = arena->block;
    arena->block = block;
    return true;
}

void *arena_try_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        return NULL;
    if (SHARED_BLOCK_BYTES)
        bytes = (bytes + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
    bool fits = arena->block && arena->block->capacity - arena->block->used >= bytes;
    if (!fits && !push_block(arena, bytes))
        return NULL;
    ArenaBlock *block = arena->block;
    void *memory = block->bytes + block->used;
    block->used += bytes;
    return block->capacity == SHARED_BLOCK_BYTES ? memset(memory, 0, bytes) : memory;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    void *memory = arena_try_alloc(arena, count, size);
    if (!memory)
        give_up(arena->budget);
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_alloc(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

void *arena_grow(Arena *arena, void *items, size_t count, size_t size) {
    enum { FIRST_CAPACITY = 8 };
    if (!items)
        return arena_alloc(arena, FIRST_CAPACITY, size);
    if (count < FIRST_CAPACITY || (count & (count - 1)) != 0)
        return items;
    return memcpy(arena_alloc(arena, 2 * count, size), items, count * size);
}

void arena_prefault(void *memory, size_t bytes) {
#ifdef MADV_HUGEPAGE
    enum { WORTHWHILE_BYTES = 1 << 20 };
    if (bytes < WORTHWHILE_BYTES)
        return;
    size_t into_page = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - into_page, bytes + into_page, MADV_HUGEPAGE);
#ifdef MADV_POPULATE_WRITE
    madvise((char *)memory - into_page, bytes + into_page, MADV_POPULATE_WRITE);
#endif
#else
    (void)memory, (void)bytes;
#endif
}

char *arena_string(Arena *arena, const char *text) {
    return COPY(arena, char, text, strlen(text) + 1);
}

/* GCC takes UBSan's own test for a null format as a sign that there may be one, and warns. */
__attribute__((no_sanitize("nonnull-attribute"))) char *arena_format(Arena *arena,
                                                                     const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = ALLOC(arena, char, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void arena_defer(Arena *arena, void (*release)(void *resource), void *resource) {
    ArenaDeferred *deferred = TRY_ALLOC(arena, ArenaDeferred, 1);
    if (!deferred) {
        release(resource);
        give_up(arena->budget);
    }
    *deferred = (ArenaDeferred){arena->deferred, release, resource};
    arena->deferred = deferred;
}

typedef struct {
    Budget *budget;
    size_t bytes;
} Charge;

static void refund(void *resource) {
    const Charge *charge = resource;
    atomic_fetch_sub(&charge->budget->held, charge->bytes);
}

void arena_charge(Arena *arena, size_t bytes) {
    Charge *charge = ALLOC(arena, Charge, 1);
    *charge = (Charge){arena->budget, bytes};
    size_t held = atomic_fetch_add(&arena->budget->held, bytes) + bytes;
    arena_defer(arena, refund, charge);
    if (held > arena->budget->limit)
        give_up(arena->budget);
    note_peak(arena->budget, held);
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->block, arena->block ? arena->block->used : 0, arena->deferred};
}

void arena_release(Arena *arena, ArenaMark mark) {
    run_deferred(arena, mark.deferred);
    while (arena->block != mark.block) {
        ArenaBlock *block = arena->block;
        arena->block = block->previous;
        if (block->capacity == SHARED_BLOCK_BYTES && !arena->spare)
            arena->spare = block;
        else
            free_block(arena->budget, block);
    }
    if (arena->block)
        arena->block->used = mark.used;
}

void arena_clear(Arena *arena) {
    arena_release(arena, (ArenaMark){0});
    if (arena->spare)
        free_block(arena->budget, arena->spare);
    arena->spare = NULL;
}
