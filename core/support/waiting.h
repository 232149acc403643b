/* A counting semaphore. POSIX's unnamed ones are missing from macOS. */
#pragma once

#include "core/support/interrupt.h"

#include <pthread.h>

typedef struct {
    atomic_int count;
    pthread_mutex_t lock;
    pthread_cond_t posted;
} Semaphore;

/* It starts at 0, and must outlive the threads that post it. */
void semaphore_init(Semaphore *semaphore);
void semaphore_post(Semaphore *semaphore);
bool semaphore_try(Semaphore *semaphore);

/* Waits for another thread, and meanwhile lets the interrupt, which may be null, be polled. */
void wait_and_listen(Semaphore *semaphore, const Interrupt *interrupt);
