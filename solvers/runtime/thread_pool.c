#include "solvers/runtime/thread_pool.h"

#include "core/support/clock.h"
#include "core/support/compare.h"
#include "core/support/waiting.h"

#include <pthread.h>
#include <sched.h>

/* Most tasks follow each other sooner than a sleeping thread would wake. */
#define SECONDS_AWAKE 200e-6

typedef struct {
    ThreadPool *pool;
    pthread_t id;
    Semaphore called;
} Member;

struct ThreadPool {
    Member *members; /* the first is the caller, and is not used */
    int size, running;
    const Interrupt *interrupt;
    void (*task)(void *context); /* null tells the members to end */
    void *context;
    Semaphore finished;
};

static _Thread_local int own_index;

int thread_pool_index(void) {
    return own_index;
}

static void await(Semaphore *signal, const Interrupt *interrupt) {
    for (double end = clock_seconds() + SECONDS_AWAKE; clock_seconds() < end; sched_yield())
        if (semaphore_try(signal))
            return;
    wait_and_listen(signal, interrupt);
}

static void *serve(void *argument) {
    Member *member = argument;
    ThreadPool *pool = member->pool;
    own_index = (int)(member - pool->members);
    for (await(&member->called, NULL); pool->task; await(&member->called, NULL)) {
        pool->task(pool->context);
        semaphore_post(&pool->finished);
    }
    return NULL;
}

static void end_members(void *resource) {
    ThreadPool *pool = resource;
    pool->task = NULL;
    for (int t = 1; t < pool->running; t++) {
        semaphore_post(&pool->members[t].called);
        pthread_join(pool->members[t].id, NULL);
    }
}

ThreadPool *thread_pool_new(Arena *arena, int size, const Interrupt *interrupt) {
    ThreadPool *pool = ALLOC(arena, ThreadPool, 1);
    *pool = (ThreadPool){
        .members = ALLOC(arena, Member, size), .size = size, .running = 1, .interrupt = interrupt};
    semaphore_init(&pool->finished);
    arena_defer(arena, end_members, pool);
    return pool;
}

static void start_member(ThreadPool *pool) {
    Member *member = &pool->members[pool->running];
    member->pool = pool;
    semaphore_init(&member->called);
    if (pthread_create(&member->id, NULL, serve, member) == 0)
        pool->running++;
    else
        pool->size = pool->running;
}

void thread_pool_run(ThreadPool *pool, int threads, void (*task)(void *context), void *context) {
    while (pool->running < min_int(threads, pool->size))
        start_member(pool);
    threads = min_int(threads, pool->running);
    pool->task = task;
    pool->context = context;
    for (int t = 1; t < threads; t++)
        semaphore_post(&pool->members[t].called);
    task(context);
    for (int t = 1; t < threads; t++)
        await(&pool->finished, pool->interrupt);
}
