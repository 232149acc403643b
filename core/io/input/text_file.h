/* The one place where input files are opened and decoded. */
#pragma once

#include "core/support/arena.h"

enum { MAX_FILE_BYTES = 2000000000 };

/* The text of a file in UTF-8, gzipped or not. It is null-terminated, with LF line ends and no
 * byte-order mark. Null on failure, with a message that names the path. */
char *text_file_read(Arena *arena, const char *path, Error *error);

/* The same for a file to which --encoding applies; a null `encoding` is UTF-8. If there is a
 * `content`, it stands for the file. */
char *text_file_read_as(Arena *arena, const char *path, const char *content, const char *encoding,
                        Error *error);

/* The number, from 1, of the line of `text` that `position` is on. */
int text_line_at(const char *text, const char *position);

/* Whether `path` ends in `suffix`, in either case. */
bool path_ends_with(const char *path, const char *suffix);

/* Whether the path, which may be null, is that file under any name or link. */
struct stat;
bool path_leads_to(const char *path, const struct stat *file);
