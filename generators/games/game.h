/* Guessing games. The winning guess is paid for too, so a game is `adaptsp` on a star of unit
 * costs, where each secret demands the guess that spells it. */
#pragma once

#include "core/instance.h"

enum { MAX_CODE_LENGTH = 15, MAX_ALPHABET = 256 };

/* A guess or a secret: a string of symbols, numbered from 0. */
typedef struct {
    uint8_t symbols[MAX_CODE_LENGTH];
    const char *name;
} Code;

/* How often the symbol at `position` occurs before it. */
static inline uint8_t earlier_copies(const Code *code, int position) {
    uint8_t copies = 0;
    for (int i = 0; i < position; i++)
        if (code->symbols[i] == code->symbols[position])
            copies++;
    return copies;
}

/* The secrets by columns, so that one guess is scored against all in vector instructions. */
typedef struct {
    int count, length;
    uint8_t *symbol_at[MAX_CODE_LENGTH]; /* by position, then secret */
    uint8_t *copies_of[MAX_ALPHABET];    /* by symbol, then secret */
} Secrets;

typedef struct {
    int length, alphabet;
    const Code *guesses;
    int guess_count;
    const int *secrets; /* the guess that spells each; null if every guess is a secret */
    int secret_count;

    /* Fills the guess's outcome for every secret. `work` has room for two bytes a secret. */
    void (*score)(const Secrets *secrets, const Code *guess, uint8_t *work, Outcome *outcomes);
    const char **outcome_names; /* null-terminated */
} Game;

/* Guess g is vertex g + 1. Null past a limit on size. */
Instance *game_instance(const Game *game, Arena *scratch, Error *error);
