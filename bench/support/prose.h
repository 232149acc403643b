/* Measuring and joining texts, which may be a user's. */
#pragma once

#include "core/support/arena.h"

#include <stdint.h>

/* Reads one character of UTF-8 and moves past it. A control character reads as a space, and a byte
 * that is not UTF-8 as U+FFFD. Every measure and markup sees text this way. */
uint32_t text_next(const char **text);

int text_length(const char *text); /* in characters */

/* At most `limit` characters, with an ellipsis in the middle if some are missing. */
const char *text_clip(Arena *arena, const char *text, int limit);

/* As `arena_format`. */
PRINTF_LIKE(2, 0) const char *text_of_list(Arena *arena, const char *format, va_list arguments);

/* Leaves the separator out if either side is empty. */
const char *text_join(Arena *arena, const char *left, const char *separator, const char *right);

/* The same, of `*text` and what the format gives. */
PRINTF_LIKE(4, 5)
void text_add(Arena *arena, const char **text, const char *separator, const char *format, ...);

/* As "1 run" or "2 runs". */
const char *text_count(Arena *arena, int count, const char *noun);

/* `text` with each `part` replaced. */
const char *text_replaced(Arena *arena, const char *text, const char *part, const char *by);

/* Turns a name into a key, in place: lower case, with hyphens for underscores. */
char *text_as_key(char *name);
