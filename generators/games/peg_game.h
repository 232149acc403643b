/* Games whose answer counts the symbols in the right place, and those in a wrong place. */
#pragma once

#include "core/instance.h"

typedef struct {
    int length, alphabet;
    const char *symbol_names;                         /* a character for each symbol */
    bool repeats;                                     /* whether a code may use a symbol twice */
    const char *placed_names[2], *misplaced_names[2]; /* singular and plural */
} PegRules;

/* Every code is a guess and a secret, in lexicographic order. Null past a limit on size. */
Instance *peg_game_instance(const PegRules *rules, Arena *scratch, Error *error);
