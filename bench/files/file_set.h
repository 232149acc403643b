/* Files whose contents a result depends on. All zero is an empty set. */
#pragma once

#include "bench/support/key_table.h"

#include <stdint.h>

typedef struct {
    const char **paths;
    int count;
    uint64_t hash;  /* of their contents when sealed, and not of their names */
    uint64_t stamp; /* of their sizes and times then */
} FileSet;

/* Adds the path if it names a regular file. */
void file_set_add(Arena *arena, FileSet *files, const char *path);

/* The same for FILE or FILE:COLUMN, as --weights and --costs take them, or for null. */
void file_set_add_side_file(Arena *arena, FileSet *files, const char *value);

/* Returns the hash. */
uint64_t file_set_seal(FileSet *files);

/* Whether the contents differ from when it was sealed. Quick if no file has been touched. */
bool file_set_changed(const FileSet *files);

/* Of a file's contents; 0 only if it cannot be read. */
uint64_t file_hash(const char *path);

/* Tells at once whether a path leads to one of a set's files, under any name or link. */
typedef struct {
    KeyTable identities;
} FileIndex;

FileIndex file_index_of(Arena *arena, const FileSet *files);
bool file_index_add(Arena *arena, FileIndex *index, const char *path); /* false unless it is new */
bool file_index_has(const FileIndex *index, const char *path);
