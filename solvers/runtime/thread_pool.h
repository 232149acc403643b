/* Threads that last as long as one search.
 *
 * They are not OpenMP's, whose runtime ends the process when a thread cannot start, and hangs in a
 * child that the library's host has forked. */
#pragma once

#include "core/support/arena.h"
#include "core/support/interrupt.h"

typedef struct ThreadPool ThreadPool;

/* `size` counts the caller. The others start when first needed, and end when `arena` is freed. */
ThreadPool *thread_pool_new(Arena *arena, int size, const Interrupt *interrupt);

/* Runs `task` on up to `threads` threads, and waits for them. Fewer take part if no more can start.
 */
void thread_pool_run(ThreadPool *pool, int threads, void (*task)(void *context), void *context);

/* Of the calling thread, from 1; it is 0 on any thread that no pool has started. */
int thread_pool_index(void);
