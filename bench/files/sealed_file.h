/* A file that isobench writes beside one that the user named, as a figure's script and data. It
 * ends in a comment with a hash of the rest, which shows later whether anyone has edited it. */
#pragma once

#include "core/support/arena.h"

bool sealed_file_write(Arena *arena, const char *path, const char *text, Error *error);

typedef enum {
    SEAL_INTACT, /* or there is no such file */
    SEAL_BROKEN,
    SEAL_ABSENT
} SealState;

SealState sealed_file_state(Arena *arena, const char *path);
