/* What starting and watching programs needs from the system. system_linux.c has all of it, and
 * system_posix.c as much as POSIX allows. */
#pragma once

#include <spawn.h>
#include <stdbool.h>
#include <stddef.h>

#ifndef _GNU_SOURCE /* which has it declared already */
extern char **environ;
#endif

/* `main` gives the name that it was started by. */
void system_start(const char *name);

/* A path or name by which a child can start this program again. */
const char *system_own_executable(void);

/* Under OMP_PROC_BIND or OMP_PLACES, OpenMP pins our threads before `main` begins. This gives the
 * calling thread all our processors again, and so the threads which it starts. */
void system_unpin(void);

/* Two joined sockets that no program inherits, whichever thread starts it. Returns an errno. */
int system_channel(int ends[2]);

/* `posix_spawnp`, on all our processors even if the calling thread is pinned. */
int system_spawn(pid_t *child, const char *file, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attributes, char *const *words, char *const *environment);

/* The rest is for a supervisor, whose one child `program` leads a process group. */

/* Call it before the child starts, so that no descendant gets out of sight. */
bool descendants_adopt(void);

/* 0 where it cannot be known. */
size_t descendants_resident_bytes(void);

/* Kills them all; false if none was left. */
bool descendants_end(pid_t program);
