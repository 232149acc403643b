/* JSON's quoted texts. */
#pragma once

#include "core/support/arena.h"

#include <stdio.h>

/* The text that the `length` bytes between two quotes stand for; null if an escape is invalid. */
char *json_text_read(Arena *arena, const char *inside, size_t length);

/* A text in UTF-8, with its quotes; or null, for a null text. */
void json_text_write(FILE *stream, const char *text);
