/* Wordle. An outcome is a number in base 3, a digit for each letter: grey 0, yellow 1, green 2. */
#include "core/support/vectorise.h"
#include "generators/family.h"
#include "generators/games/word_list.h"

#include <stdlib.h>
#include <string.h>

static const Option answers_parameter =
    PATH_PARAMETER("answers", NULL, "the list of words that may be the secret");
static const Option guesses_parameter =
    PATH_PARAMETER("guesses", "", "a list of words that may be guessed besides the answers");

/* For each secret, how many of its copies of the letter at `position` other letters of the guess
 * have a better right to: all those before it, and the green ones after it. */
ALWAYS_INLINE void count_claims(const Secrets *secrets, const Code *guess, int position,
                                uint8_t *claims) {
    int count = secrets->count;
    uint8_t letter = guess->symbols[position];
    memset(claims, earlier_copies(guess, position), count);
    for (int later = position + 1; later < secrets->length; later++) {
        if (guess->symbols[later] != letter)
            continue;
        const uint8_t *there = secrets->symbol_at[later];
#pragma omp simd
        for (int s = 0; s < count; s++)
            claims[s] = (uint8_t)(claims[s] + (there[s] == letter));
    }
}

VECTORISED static void score(const Secrets *secrets, const Code *guess, uint8_t *work,
                             Outcome *outcomes) {
    int count = secrets->count;
    uint8_t *claims = work;
    memset(outcomes, 0, count * sizeof *outcomes);
    for (int i = 0; i < secrets->length; i++) {
        uint8_t letter = guess->symbols[i];
        const uint8_t *here = secrets->symbol_at[i], *copies = secrets->copies_of[letter];
        count_claims(secrets, guess, i, claims);
#pragma omp simd
        for (int s = 0; s < count; s++) {
            uint8_t yellow = copies[s] > claims[s], mark = here[s] == letter ? 2 : yellow;
            outcomes[s] = (Outcome)(3 * outcomes[s] + mark);
        }
    }
}

static const char **name_outcomes(Arena *arena, int length) {
    int count = (int)pow(3, length);
    const char **names = ALLOC(arena, const char *, count + 1);
    for (int outcome = 0; outcome < count; outcome++) {
        char *name = ALLOC(arena, char, length + 1);
        for (int i = length - 1, rest = outcome; i >= 0; i--, rest /= 3)
            name[i] = ".YG"[rest % 3];
        names[outcome] = name;
    }
    return names;
}

static int compare_words(const void *a, const void *b) {
    return strcmp(((const Code *)a)->name, ((const Code *)b)->name);
}

static void sort_without_repeats(WordList *list) {
    qsort(list->words, list->count, sizeof *list->words, compare_words);
    int kept = 1;
    for (int i = 1; i < list->count; i++)
        if (compare_words(&list->words[i], &list->words[kept - 1]) != 0)
            list->words[kept++] = list->words[i];
    list->count = kept;
}

/* Both lists are sorted, and every answer is among the guesses. */
static int *locate_answers(Arena *arena, const WordList *answers, const WordList *guesses) {
    int *places = ALLOC(arena, int, answers->count), guess = 0;
    for (int i = 0; i < answers->count; i++) {
        while (compare_words(&guesses->words[guess], &answers->words[i]) != 0)
            guess++;
        places[i] = guess;
    }
    return places;
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    const char *answer_path = spec_value(spec, "answers"),
               *guess_path = spec_value(spec, "guesses");
    Spelling spelling = {0};
    WordList guesses = {0};
    const char *encoding = spec_reading(spec).encoding;
    if (!word_list_read(scratch, answer_path, &spelling, &guesses, encoding, error))
        return NULL;
    WordList answers = {COPY(scratch, Code, guesses.words, guesses.count), guesses.count};
    sort_without_repeats(&answers);
    if (answers.count < guesses.count)
        notify(notices, "%s: a repeated word counts once, so %d answers became %d", answer_path,
               guesses.count, answers.count);
    if (*guess_path && !word_list_read(scratch, guess_path, &spelling, &guesses, encoding, error))
        return NULL;
    sort_without_repeats(&guesses);
    Game game = {.length = spelling.length,
                 .alphabet = spelling.letter_count,
                 .guesses = guesses.words,
                 .guess_count = guesses.count,
                 .secrets = locate_answers(scratch, &answers, &guesses),
                 .secret_count = answers.count,
                 .score = score,
                 .outcome_names = name_outcomes(scratch, spelling.length)};
    return game_instance(&game, scratch, error);
}

const Family wordle_family = {
    .name = "wordle",
    .summary = "the mean number of guesses in Wordle, on your word lists",
    .parameters = (const Option *const[]){&answers_parameter, &guesses_parameter, NULL},
    .generate = generate,
};
