/* The words of some code, in any language, that could name a file or a folder. */
#pragma once

#include "bench/support/key_table.h"

/* All zero has none. */
typedef struct {
    KeyTable words;
} Mentions;

/* Source code may name a module without its ending. In compiled code only whole names count. */
void mentions_add(Arena *arena, Mentions *mentions, const char *bytes, size_t size, bool is_source);

/* A module is also mentioned by its name without the ending, and by a start of it such as "rule_",
 * from which a program may compute the rest. */
bool mentions_have(const Mentions *mentions, const char *name, bool is_module);
