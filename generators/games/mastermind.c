/* Mastermind: a black peg for each colour in its place, a white one for each in a wrong place. */
#include "generators/family.h"
#include "generators/games/game.h"
#include "generators/games/peg_game.h"

static const char colour_names[] = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static const Option pegs_parameter =
    SIZE_PARAMETER("pegs", "4", 1, MAX_CODE_LENGTH, "the length of a code");
static const Option colours_parameter =
    SIZE_PARAMETER("colours", "6", 1, sizeof colour_names - 1, "colours, which may repeat");

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)notices;
    PegRules rules = {.length = spec_integer(spec, "pegs"),
                      .alphabet = spec_integer(spec, "colours"),
                      .symbol_names = colour_names,
                      .repeats = true,
                      .placed_names = {"black", "black"},
                      .misplaced_names = {"white", "white"}};
    return peg_game_instance(&rules, scratch, error);
}

const Family mastermind_family = {
    .name = "mastermind",
    .summary = "the mean number of guesses in Mastermind",
    .parameters = (const Option *const[]){&pegs_parameter, &colours_parameter, NULL},
    .generate = generate,
};
