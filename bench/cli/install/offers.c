#include "bench/cli/install/offers.h"

#include "bench/cli/command_table.h"
#include "bench/suite/builtin/builtin.h"
#include "generators/family.h"
#include "solvers/solver.h"

#include <ctype.h>
#include <string.h>

static const char *joined(Arena *arena, const char *words, const char *more) {
    return arena_format(arena, "%s%s%s", words, *words && *more ? " " : "", more);
}

const char *command_names(Arena *arena) {
    const char *words = "";
    for (int i = 0; command_at(i); i++)
        words = joined(arena, words, command_at(i)->name);
    return words;
}

static const char *solver_names(Arena *arena, bool with_suffixes) {
    const char *words = "";
    for (int i = 0; solver_at(i); i++) {
        words = joined(arena, words, solver_at(i)->name);
        for (int s = 0; with_suffixes && solver_at(i)->kind == SOLVER_HEURISTIC && suffix_names[s];
             s++)
            words = joined(arena, words,
                           arena_format(arena, "%s%s", solver_at(i)->name, suffix_names[s]));
    }
    return words;
}

static const char *family_names(Arena *arena) {
    const char *words = "";
    for (const Family *const *family = family_table; *family; family++)
        words = joined(arena, words, (*family)->name);
    return words;
}

static const char *suite_names(Arena *arena) {
    const char *words = "";
    for (const BuiltinSuite *suite = builtin_suites; suite->name; suite++)
        words = joined(arena, words, suite->name);
    return words;
}

/* The words in lower case, as in "[solvers|families|NAME]", stand for themselves. */
static const char *literal_words(Arena *arena, const char *name) {
    const char *words = "";
    char *rest = arena_string(arena, name);
    for (char *word = strsep(&rest, "[]| "); word; word = strsep(&rest, "[]| "))
        if (islower((unsigned char)*word))
            words = joined(arena, words, word);
    return words;
}

static Offer offer_by_name(Arena *arena, const char *name) {
    if (strstr(name, "SOLVER"))
        return (Offer){solver_names(arena, true), strstr(name, "...") != NULL, PATHS_NONE};
    Offer offer = {literal_words(arena, name), false, PATHS_NONE};
    if (strstr(name, "DIR"))
        offer.paths = PATHS_FOLDERS;
    if (strstr(name, "FILE"))
        offer.paths = PATHS_FILES;
    return offer;
}

Offer offer_for_option(Arena *arena, const Option *option) {
    Offer offer = offer_by_name(arena, option->value);
    for (const char *const *choice = option->choices; choice && *choice; choice++)
        offer.words = joined(arena, offer.words, *choice);
    return offer;
}

Offer offer_for_operands(Arena *arena, const char *operands) {
    Offer offer = offer_by_name(arena, operands);
    bool any_name = strstr(operands, "NAME");
    if (strstr(operands, "INSTANCE") || strstr(operands, "SUITE"))
        offer.paths = PATHS_FILES;
    if (any_name)
        offer.words = joined(arena, offer.words, solver_names(arena, false));
    if (any_name || strstr(operands, "INSTANCE"))
        offer.words = joined(arena, offer.words, family_names(arena));
    if (any_name || strstr(operands, "SUITE"))
        offer.words = joined(arena, offer.words, suite_names(arena));
    if (strstr(operands, "COMMAND"))
        offer.words = command_names(arena);
    return offer;
}

const char *escaped(Arena *arena, const char *text, const char *special, const char *escape) {
    char *result = ALLOC(arena, char, strlen(text) * (strlen(escape) + 1) + 1), *end = result;
    for (; *text; text++) {
        if (strchr(special, *text))
            end = stpcpy(end, escape);
        *end++ = *text;
    }
    return result;
}
