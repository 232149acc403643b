/* Paths, and the files that they name. */
#pragma once

#include "core/support/arena.h"

/* `path` if it is absolute, and otherwise that path within `folder`. */
const char *path_within(Arena *arena, const char *folder, const char *path);
const char *path_last_part(const char *path);
bool is_regular_file(const char *path);

/* The regular files that a path or a glob names, in order, and relative to `folder` if it is. */
const char **paths_matching(Arena *arena, const char *folder, const char *pattern, int *count);

/* Makes the folder, and those above it, where they are missing. */
bool folder_make(const char *path, Error *error);

/* The copy is either complete or as it was. */
bool file_copy(const char *from, const char *to, Error *error);

/* A file as it is, with a null byte after it; null if it is empty or cannot be read. */
const char *file_bytes(Arena *arena, const char *path, size_t *size);
