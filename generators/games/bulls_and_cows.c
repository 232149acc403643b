/* Bulls and Cows: Mastermind in which neither secrets nor guesses repeat a symbol. */
#include "generators/family.h"
#include "generators/games/game.h"
#include "generators/games/peg_game.h"

static const char digit_names[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static const Option length_parameter =
    SIZE_PARAMETER("length", "4", 1, MAX_CODE_LENGTH, "the length of a code");
static const Option digits_parameter = SIZE_PARAMETER("digits", "10", 1, sizeof digit_names - 1,
                                                      "digits to choose from, each at most once");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)notices;
    PegRules rules = {.length = spec_integer(spec, "length"),
                      .alphabet = spec_integer(spec, "digits"),
                      .symbol_names = digit_names,
                      .placed_names = {"bull", "bulls"},
                      .misplaced_names = {"cow", "cows"}};
    if (rules.length > rules.alphabet) {
        error_write(error, "a code repeats no digit; lower length to %d or raise digits to %d",
                    rules.alphabet, rules.length);
        return NULL;
    }
    return peg_game_instance(&rules, scratch, error);
}

const Family bulls_and_cows_family = {
    .name = "bulls-and-cows",
    .summary = "the mean number of guesses in Bulls and Cows",
    .parameters = (const Option *const[]){&length_parameter, &digits_parameter, NULL},
    .generate = generate,
};
