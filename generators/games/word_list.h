/* Files of words that all have one length. */
#pragma once

#include "generators/games/game.h"

#include <wchar.h>

enum { MAX_WORD_LENGTH = 10 }; /* 3^10 patterns still fit an outcome */

/* What the lists of one game share. It starts as all zero. */
typedef struct {
    int length;                    /* of every word, in letters */
    wchar_t letters[MAX_ALPHABET]; /* by symbol, in order of first appearance */
    int letter_count;
} Spelling;

typedef struct {
    Code *words;
    int count;
} WordList;

/* Appends a file's words to `list`, in lower case. They may stand between spaces, line ends,
 * commas, semicolons, quotes and brackets; # starts a comment. A file without words is an error. */
bool word_list_read(Arena *arena, const char *path, Spelling *spelling, WordList *list,
                    const char *encoding, Error *error);
