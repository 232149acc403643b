/* What a shell should offer for an operand or an option's value, judged by its name in the help. */
#pragma once

#include "core/support/arena.h"
#include "core/support/option.h"

typedef enum { PATHS_NONE, PATHS_FILES, PATHS_FOLDERS } Paths;

typedef struct {
    const char *words; /* separated by spaces, and needing no quotes; may be empty */
    bool is_list;      /* of such words, with commas between */
    Paths paths;
} Offer;

Offer offer_for_option(Arena *arena, const Option *option);
Offer offer_for_operands(Arena *arena, const char *operands);
const char *command_names(Arena *arena);

/* `text` with `escape` before each of the `special` characters. */
const char *escaped(Arena *arena, const char *text, const char *special, const char *escape);
