/* What a run remembers of its maps, so that each costs cubic time once: not again for each grid
 * point and repeat, nor in each worker. It is a nameless temporary file, which ends with the run.
 */
#pragma once

#include "core/support/arena.h"

/* It lasts until `arena` is freed. Without room under TMPDIR, loading is only slower. */
void map_memo_begin(Arena *arena);

/* By which a worker can join it, to read; or null. */
const char *map_memo_path(void);
void map_memo_join(Arena *arena, const char *path);
