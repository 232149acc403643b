/* A private temporary folder for the files of one run. */
#pragma once

#include "core/support/arena.h"

/* An absolute path under TMPDIR, or null. The folder is removed when `arena` frees the path. */
const char *scratch_new(Arena *arena, Error *error);
void scratch_remove(const char *folder);

/* False if the folder's disk is full, which is then no fault of a solver that wrote there. */
bool scratch_has_room(const char *folder, Error *error);
