#include "core/support/waiting.h"

#include <time.h>

enum { NANOSECONDS_PER_SECOND = 1000000000, NANOSECONDS_BETWEEN_POLLS = 20000000 };

void semaphore_init(Semaphore *semaphore) {
    atomic_init(&semaphore->count, 0);
    pthread_mutex_init(&semaphore->lock, NULL);
    pthread_cond_init(&semaphore->posted, NULL);
}

void semaphore_post(Semaphore *semaphore) {
    pthread_mutex_lock(&semaphore->lock);
    atomic_fetch_add(&semaphore->count, 1);
    pthread_cond_signal(&semaphore->posted);
    pthread_mutex_unlock(&semaphore->lock);
}

bool semaphore_try(Semaphore *semaphore) {
    for (int count = atomic_load(&semaphore->count); count > 0;)
        if (atomic_compare_exchange_weak(&semaphore->count, &count, count - 1))
            return true;
    return false;
}

static struct timespec time_of_next_poll(void) {
    struct timespec end;
    clock_gettime(CLOCK_REALTIME, &end);
    end.tv_nsec += NANOSECONDS_BETWEEN_POLLS;
    end.tv_sec += end.tv_nsec / NANOSECONDS_PER_SECOND;
    end.tv_nsec %= NANOSECONDS_PER_SECOND;
    return end;
}

void wait_and_listen(Semaphore *semaphore, const Interrupt *interrupt) {
    while (!semaphore_try(semaphore)) {
        bool listens = interrupt && interrupt->poll && !interrupt_raised(interrupt);
        struct timespec end = time_of_next_poll();
        pthread_mutex_lock(&semaphore->lock);
        if (atomic_load(&semaphore->count) == 0) {
            if (listens)
                pthread_cond_timedwait(&semaphore->posted, &semaphore->lock, &end);
            else
                pthread_cond_wait(&semaphore->posted, &semaphore->lock);
        }
        pthread_mutex_unlock(&semaphore->lock);
    }
}
