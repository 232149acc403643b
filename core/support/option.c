#include "core/support/option.h"

#include <string.h>

enum { MOST_OFFERED = 64 };

const Option *option_named(const Option *table, const char *name) {
    for (const Option *option = table; option->name; option++)
        if (strcmp(option->name, name) == 0)
            return option;
    return NULL;
}

const Option *option_choose(const Option *table, const char *noun, const char *name, Error *error) {
    const Option *option = option_named(table, name);
    if (option)
        return option;
    const char *names[MOST_OFFERED + 1] = {NULL};
    for (int i = 0; i < MOST_OFFERED && table[i].name; i++)
        names[i] = table[i].name;
    int index;
    parse_choice(noun, name, names, &index, error);
    return NULL;
}

static bool parse_limit(const Option *option, const char *shown, const char *text, double *limit,
                        Error *error) {
    return (parse_number(shown, text, 0, option->max, limit, error) && *limit > 0) ||
           error_set(error, "%s must be a positive number of %s, at most %g, not '%s'", shown,
                     option->unit, option->max, text);
}

/* A flag is the place of its fault; a parameter's name says what was to be chosen. */
static bool parse_chosen(const Option *option, const char *shown, const char *text, int *index,
                         Error *error) {
    if (*shown != '-')
        return parse_choice(shown, text, option->choices, index, error);
    return parse_choice("value", text, option->choices, index, error) ||
           error_locate(error, "%s", shown);
}

bool option_parse(const Option *option, const char *shown, const char *text, OptionValue *value,
                  Error *error) {
    OptionValue parsed = {.text = text};
    int whole = 0;
    bool valid = true, on = true;
    switch (option->type) {
    case OPTION_TEXT:
    case OPTION_PATH:
        valid = option->value || !text || parse_yes_no(shown, text, &on, error);
        parsed.number = on;
        break;
    case OPTION_CHOICE:
        valid = parse_chosen(option, shown, text, &whole, error);
        parsed.number = whole;
        break;
    case OPTION_INTEGER:
        valid = parse_integer(shown, text, (int)option->min, (int)option->max, &whole, error);
        parsed.number = whole;
        break;
    case OPTION_NUMBER:
        valid = parse_number(shown, text, option->min, option->max, &parsed.number, error);
        parsed.number += 0.0; /* turns -0 into 0 */
        break;
    case OPTION_LIMIT:
        valid = parse_limit(option, shown, text, &parsed.number, error);
        break;
    case OPTION_SEED:
        valid = parse_seed(shown, text, &parsed.seed, error);
        break;
    }
    if (valid)
        *value = parsed;
    return valid;
}

bool option_store(const Option *option, const char *shown, const char *text, void *target,
                  Error *error) {
    OptionValue value;
    if (!option_parse(option, shown, text, &value, error))
        return false;
    void *field = (char *)target + option->field;
    if (!option->value)
        *(bool *)field = value.number != 0;
    else if (option->type == OPTION_INTEGER)
        *(int *)field = (int)value.number;
    else if (option->type == OPTION_NUMBER || option->type == OPTION_LIMIT)
        *(double *)field = value.number;
    else if (option->type == OPTION_SEED)
        *(uint64_t *)field = value.seed;
    else
        *(const char **)field = text;
    return true;
}
