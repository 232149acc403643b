#include "bench/process/parent.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define VARIABLE "ISOBENCH_PARENT"

static pid_t parent;

/* A run is safe against any kill: its supervisors end the solvers, and its journal is mended. */
static void *watch(void *unused) {
    while (getppid() == parent)
        nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
    raise(SIGKILL);
    return unused;
}

void end_with_parent(void) {
    const char *number = getenv(VARIABLE);
    if (!number)
        return;
    parent = (pid_t)strtol(number, NULL, 10);
    unsetenv(VARIABLE); /* a user's solver may call isobench too */
    pthread_t thread;
    if (pthread_create(&thread, NULL, watch, NULL) == 0)
        pthread_detach(thread);
}
