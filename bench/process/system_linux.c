#define _GNU_SOURCE /* NOLINT: the C library reads it */
#include "bench/process/system.h"

#include "core/support/arena.h"
#include "core/support/clock.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static cpu_set_t processors; /* those that we were started with; empty if not known */

static void remember_processors(void) {
    sched_getaffinity(0, sizeof processors, &processors);
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_openmp)(void) = remember_processors;

void system_start(const char *name) {
    (void)name;
}

const char *system_own_executable(void) {
    return "/proc/self/exe"; /* the running build, even if it has been replaced */
}

void system_unpin(void) {
    if (CPU_COUNT(&processors) > 0)
        sched_setaffinity(0, sizeof processors, &processors);
}

int system_channel(int ends[2]) {
    return socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0 ? 0 : errno;
}

int system_spawn(pid_t *child, const char *file, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attributes, char *const *words,
                 char *const *environment) {
    cpu_set_t own;
    bool pinned = sched_getaffinity(0, sizeof own, &own) == 0 && !CPU_EQUAL(&own, &processors);
    if (pinned)
        system_unpin();
    int failure = posix_spawnp(child, file, actions, attributes, words, environment);
    if (pinned)
        sched_setaffinity(0, sizeof own, &own);
    return failure;
}

bool descendants_adopt(void) {
    return prctl(PR_SET_CHILD_SUBREAPER, 1) == 0;
}

typedef struct {
    pid_t pid, parent;
    long resident_pages;
} Entry;

static bool read_entry(const char *name, Entry *entry) {
    enum { PARENT_FIELD = 4, RESIDENT_FIELD = 24 }; /* see proc(5) */
    char text[1024];
    snprintf(text, sizeof text, "/proc/%s/stat", name);
    FILE *stream = fopen(text, "re");
    if (!stream)
        return false;
    text[fread(text, 1, sizeof text - 1, stream)] = '\0';
    fclose(stream);
    *entry = (Entry){.pid = (pid_t)strtol(text, NULL, 10)};
    const char *at = strrchr(text, ')'); /* the second field is a name, and may hold anything */
    for (int field = 3; at && field <= RESIDENT_FIELD && (at = strchr(at + 1, ' ')); field++) {
        if (field == PARENT_FIELD)
            entry->parent = (pid_t)strtol(at, NULL, 10);
        if (field == RESIDENT_FIELD)
            entry->resident_pages = strtol(at, NULL, 10);
    }
    return at != NULL;
}

static Entry *all_processes(Arena *arena, int *count) {
    Entry *entries = NULL, entry;
    *count = 0;
    DIR *folder = opendir("/proc");
    if (!folder)
        return NULL;
    for (const struct dirent *file; (file = readdir(folder));)
        if (isdigit((unsigned char)file->d_name[0]) && read_entry(file->d_name, &entry))
            APPEND(arena, Entry, entries, *count, entry);
    closedir(folder);
    return entries;
}

/* A breadth-first search that moves what it finds to the front. */
static Entry *descendants(Arena *arena, int *found) {
    int count;
    Entry *entries = all_processes(arena, &count);
    *found = 0;
    for (int searched = -1; searched < *found; searched++) {
        pid_t parent = searched < 0 ? getpid() : entries[searched].pid;
        for (int i = *found; i < count; i++) {
            if (entries[i].parent == parent) {
                Entry child = entries[i];
                entries[i] = entries[*found];
                entries[(*found)++] = child;
            }
        }
    }
    return entries;
}

size_t descendants_resident_bytes(void) {
    Arena *arena = arena_new();
    int count;
    const Entry *entries = descendants(arena, &count);
    size_t pages = 0;
    for (int i = 0; i < count; i++)
        pages += (size_t)entries[i].resident_pages;
    arena_free(arena);
    return pages * (size_t)sysconf(_SC_PAGESIZE);
}

static bool has_running_children(void) {
    pid_t reaped;
    while ((reaped = waitpid(-1, NULL, WNOHANG)) > 0) {
    }
    return reaped == 0;
}

bool descendants_end(pid_t program) {
    (void)program;
    enum { PATIENCE_SECONDS = 10, PAUSE_MICROSECONDS = 1000 }; /* some cannot be killed */
    bool any = false;
    double give_up = clock_seconds() + PATIENCE_SECONDS;
    while (has_running_children() && clock_seconds() < give_up) {
        any = true;
        Arena *arena = arena_new();
        int count;
        const Entry *entries = descendants(arena, &count);
        for (int i = 0; i < count; i++)
            kill(entries[i].pid, SIGKILL);
        arena_free(arena);
        usleep(PAUSE_MICROSECONDS);
    }
    return any;
}
