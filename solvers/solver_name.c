#include "solvers/solver_name.h"

#include <string.h>

const char *const suffix_names[] = {"+polish", "+rollout", NULL};
enum { SUFFIX_COUNT = sizeof suffix_names / sizeof *suffix_names - 1 };

static Suffixes cut_suffixes(char *text) {
    Suffixes suffixes = 0;
    for (int i = SUFFIX_COUNT - 1; i >= 0; i--) {
        char *last = strrchr(text, '+');
        if (last && strcmp(last, suffix_names[i]) == 0) {
            *last = '\0';
            suffixes |= 1U << i;
        }
    }
    return suffixes;
}

SolverName solver_name_parse(Arena *arena, const char *text) {
    char *rest = arena_string(arena, text);
    SolverName name = {.suffixes = cut_suffixes(rest)};
    name.stem = strsep(&rest, ":");
    for (char *value; (value = strsep(&rest, ":"));) {
        const char *key = strsep(&value, "=");
        if (value)
            assignments_add(arena, &name.parameters, key, value);
        else if (!name.stray)
            name.stray = key;
    }
    return name;
}

const char *solver_name_text(Arena *arena, SolverName name) {
    const char *text = name.stem;
    FOR_EACH_ASSIGNMENT (each, name.parameters)
        text = arena_format(arena, "%s:%s=%s", text, each->name, each->value);
    for (int i = 0; i < SUFFIX_COUNT; i++)
        if (name.suffixes >> i & 1)
            text = arena_format(arena, "%s%s", text, suffix_names[i]);
    return text;
}
