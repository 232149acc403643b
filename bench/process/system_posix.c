/* POSIX knows no processor sets, no memory of a running process, and no descendants beyond a
 * process group. */
#include "bench/process/system.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>

static const char *own_executable = "isobench";

/* No program starts between the making of a socket and its marking as ours alone. */
static pthread_mutex_t spawning = PTHREAD_MUTEX_INITIALIZER;

void system_start(const char *name) {
    static char absolute[PATH_MAX];
    if (name)
        own_executable = strchr(name, '/') && realpath(name, absolute) ? absolute : name;
}

const char *system_own_executable(void) {
    return own_executable;
}

void system_unpin(void) {}

int system_channel(int ends[2]) {
    pthread_mutex_lock(&spawning);
    int failure = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? 0 : errno;
    for (int end = 0; end < 2 && !failure; end++)
        fcntl(ends[end], F_SETFD, FD_CLOEXEC);
    pthread_mutex_unlock(&spawning);
    return failure;
}

int system_spawn(pid_t *child, const char *file, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attributes, char *const *words,
                 char *const *environment) {
    pthread_mutex_lock(&spawning);
    int failure = posix_spawnp(child, file, actions, attributes, words, environment);
    pthread_mutex_unlock(&spawning);
    return failure;
}

bool descendants_adopt(void) {
    return true;
}

size_t descendants_resident_bytes(void) {
    return 0;
}

bool descendants_end(pid_t program) {
    bool any = kill(-program, SIGKILL) == 0;
    if (waitpid(program, NULL, WNOHANG) == 0) { /* it may have left its group */
        kill(program, SIGKILL);
        waitpid(program, NULL, 0);
    }
    return any;
}
