/* The files of a report. The first failure is kept, so writers need not pass errors along. */
#pragma once

#include "core/io/output_file.h"

typedef struct {
    Arena *arena;
    const char *path;
    bool failed;
    Error error;
} Folder;

/* Makes tables/ and figures/. */
Folder folder_begin(Arena *arena, const char *path);
bool folder_end(Folder *folder, Error *error);

/* Makes a file of what `put` writes. */
void folder_write(Folder *folder, const char *name, void (*put)(FILE *stream, const void *subject),
                  const void *subject);
