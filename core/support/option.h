/* The one descriptor of what users may set: a command's flag, a suite's key, an option of the
 * library, or a parameter of a family or a solver. Help, completion and checks are made from it. */
#pragma once

#include "core/support/text.h"

typedef enum {
    OPTION_TEXT, /* any; or yes or no, for a switch */
    OPTION_PATH,
    OPTION_CHOICE,
    OPTION_INTEGER,
    OPTION_NUMBER,
    OPTION_LIMIT, /* a number above 0, and at most `max`, of `unit` */
    OPTION_SEED,
} OptionType;

/* Tables of these end with a null name. A row gives the first four fields in this order. */
typedef struct { /* NOLINT(clang-analyzer-optin.performance.Padding) */
    const char *name;
    char letter;       /* its short flag, or 0 */
    const char *value; /* what to call its value in help; null for a switch */
    const char *help;

    OptionType type;
    const char *fallback; /* the default, as text; or null */
    double min, max;
    const char *unit;
    const char *const *choices; /* null-terminated */
    size_t field;               /* where `option_store` puts it: an offset in the table's struct */
    bool is_size; /* written in a spec's text even at its default; never set it on a new one */
} Option;

/* The ends of rows, after the help. */
#define TAKES_INTEGER(least, most) .type = OPTION_INTEGER, .min = (least), .max = (most)
#define TAKES_NUMBER(least, most) .type = OPTION_NUMBER, .min = (least), .max = (most)
#define TAKES_LIMIT(most, units) .type = OPTION_LIMIT, .max = (most), .unit = (units)
#define TAKES_CHOICE(names) .type = OPTION_CHOICE, .choices = (names)
#define TAKES_SEED .type = OPTION_SEED

/* Parameters of families and solvers. One without a default is required; an optional file has "".
 */
#define SIZE_PARAMETER(name, standard, least, most, help)                                          \
    { name, 0, "VALUE", help, TAKES_INTEGER(least, most), .fallback = (standard), .is_size = true }
#define INTEGER_PARAMETER(name, standard, least, most, help)                                       \
    { name, 0, "VALUE", help, TAKES_INTEGER(least, most), .fallback = (standard) }
#define NUMBER_PARAMETER(name, standard, least, most, help)                                        \
    { name, 0, "VALUE", help, TAKES_NUMBER(least, most), .fallback = (standard) }
#define CHOICE_PARAMETER(name, standard, names, help)                                              \
    { name, 0, "VALUE", help, TAKES_CHOICE(names), .fallback = (standard) }
#define PATH_PARAMETER(name, standard, help)                                                       \
    { name, 0, "FILE", help, .type = OPTION_PATH, .fallback = (standard) }

static inline bool option_is_number(const Option *option) {
    return option->type == OPTION_INTEGER || option->type == OPTION_NUMBER;
}

/* Null if the table has none of that name. The second says so, and offers the nearest `noun`. */
const Option *option_named(const Option *table, const char *name);
const Option *option_choose(const Option *table, const char *noun, const char *name, Error *error);

typedef struct {
    const char *text; /* borrowed */
    double number;    /* also the index of a choice, and 0 or 1 for a switch */
    uint64_t seed;
} OptionValue;

/* Checks a text against the descriptor; null turns a switch on. A message calls the option `shown`,
 * as in "--seed". */
bool option_parse(const Option *option, const char *shown, const char *text, OptionValue *value,
                  Error *error);

/* The same, into the option's field of `target`. That is a bool, an int, a double or a uint64_t, by
 * the type; for a text, a path or a choice it borrows the text. */
bool option_store(const Option *option, const char *shown, const char *text, void *target,
                  Error *error);
