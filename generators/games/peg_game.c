#include "generators/games/peg_game.h"

#include "core/support/vectorise.h"
#include "generators/games/game.h"

#include <string.h>

/* Numbers the pairs with placed <= common without gaps; the win is the last. */
ALWAYS_INLINE Outcome peg_outcome(uint8_t common, uint8_t placed) {
    return (Outcome)((Outcome)(common * (common + 1)) / 2 + placed);
}

VECTORISED static void score(const Secrets *secrets, const Code *guess, uint8_t *work,
                             Outcome *outcomes) {
    int count = secrets->count;
    uint8_t *placed = memset(work, 0, 2 * (size_t)count), *common = placed + count;
    for (int i = 0; i < secrets->length; i++) {
        uint8_t symbol = guess->symbols[i], earlier = earlier_copies(guess, i);
        const uint8_t *here = secrets->symbol_at[i], *copies = secrets->copies_of[symbol];
#pragma omp simd
        for (int s = 0; s < count; s++) {
            placed[s] = (uint8_t)(placed[s] + (here[s] == symbol));
            common[s] = (uint8_t)(common[s] + (copies[s] > earlier));
        }
    }
#pragma omp simd
    for (int s = 0; s < count; s++)
        outcomes[s] = peg_outcome(common[s], placed[s]);
}

static const char **name_outcomes(Arena *arena, const PegRules *rules) {
    uint8_t length = (uint8_t)rules->length;
    const char **names = ALLOC(arena, const char *, peg_outcome(length, length) + 2);
    for (uint8_t common = 0; common <= length; common++)
        for (uint8_t placed = 0; placed <= common; placed++)
            names[peg_outcome(common, placed)] =
                arena_format(arena, "%d %s, %d %s", placed, rules->placed_names[placed != 1],
                             common - placed, rules->misplaced_names[common - placed != 1]);
    return names;
}

/* How many symbols are open at a position, once those before it are fixed. */
static int choices_at(const PegRules *rules, int position) {
    return rules->repeats ? rules->alphabet : rules->alphabet - position;
}

static Code code_of_rank(Arena *arena, const PegRules *rules, int rank, int count) {
    uint8_t open[MAX_ALPHABET] = {0};
    for (int symbol = 0; symbol < rules->alphabet; symbol++)
        open[symbol] = (uint8_t)symbol;
    char *name = ALLOC(arena, char, rules->length + 1);
    Code code = {.name = name};
    for (int i = 0; i < rules->length; i++) {
        count /= choices_at(rules, i);
        int choice = rank / count;
        rank %= count;
        code.symbols[i] = open[choice];
        name[i] = rules->symbol_names[open[choice]];
        if (!rules->repeats)
            memmove(open + choice, open + choice + 1, choices_at(rules, i) - choice - 1);
    }
    return code;
}

Instance *peg_game_instance(const PegRules *rules, Arena *scratch, Error *error) {
    double codes = 1;
    for (int i = 0; i < rules->length; i++)
        codes *= choices_at(rules, i);
    if (codes * (codes + 1) > MAX_CELLS) {
        error_write(error,
                    "%.0f codes are past the limit of %.0f; use shorter codes or fewer symbols",
                    codes, floor(sqrt(MAX_CELLS) - 0.5));
        return NULL;
    }
    int count = (int)codes;
    Code *guesses = ALLOC(scratch, Code, count);
    for (int rank = 0; rank < count; rank++)
        guesses[rank] = code_of_rank(scratch, rules, rank, count);
    Game game = {.length = rules->length,
                 .alphabet = rules->alphabet,
                 .guesses = guesses,
                 .guess_count = count,
                 .secret_count = count,
                 .score = score,
                 .outcome_names = name_outcomes(scratch, rules)};
    return game_instance(&game, scratch, error);
}
