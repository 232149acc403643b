#include "bench/plan/solver_name.h"

#include "bench/support/names.h"

#include <string.h>

#define POLISH "+polish"

static int unpolished_length(const char *name) {
    const char *suffix = strrchr(name, '+');
    return (int)(suffix && strcmp(suffix, POLISH) == 0 ? suffix - name : (ptrdiff_t)strlen(name));
}

SolverName solver_name_parse(Arena *arena, const char *name) {
    int length = unpolished_length(name);
    char *rest = arena_format(arena, "%.*s", length, name);
    SolverName parsed = {.stem = strsep(&rest, ":"), .polish = name[length] != '\0'};
    if (rest)
        parsed.parameters = assignments_parse(arena, rest, ":");
    return parsed;
}

const char *solver_name_text(Arena *arena, SolverName name) {
    const char *text = name.stem;
    FOR_EACH_ASSIGNMENT (each, name.parameters)
        text = arena_format(arena, "%s:%s=%s", text, each->name, each->value);
    return arena_format(arena, "%s%s", text, name.polish ? POLISH : "");
}

bool solver_name_is_reserved(const char *name) {
    static const char *const heuristics[] = {
        "isoalg", "isoalg-exact",   "isoalg-fast", "greedy-split", "greedy-entropy", "greedy-count",
        "asr",    "zhuo-nagarajan", "dectree",     "raid",         "nonadaptive",    NULL};
    static const char *const others[] = {"dp", "exact", "best", NULL};
    return name_is_among(line_of("%.*s", unpolished_length(name), name).text, heuristics) ||
           name_is_among(name, others);
}
