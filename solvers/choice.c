/* From a name to a built-in solver and its settings. */
#include "solvers/solver.h"

#include <string.h>

static bool find_by_stem(Arena *arena, const char *stem, const Solver **solver, Error *error) {
    int count = 0, index;
    while (solver_at(count))
        count++;
    const char **names = ALLOC(arena, const char *, count + 1);
    for (int i = 0; i < count; i++)
        names[i] = solver_at(i)->name;
    if (!parse_choice("solver", arena_format(arena, "%.*s", (int)strcspn(stem, "+"), stem), names,
                      &index, error))
        return false;
    *solver = solver_at(index);
    return true;
}

/* A plus in a number such as 1e+2 is none. */
static bool has_unknown_suffix(SolverName name) {
    FOR_EACH_ASSIGNMENT (each, name.parameters) {
        const char *plus = strrchr(each->value, '+');
        if (plus && !(plus[1] >= '0' && plus[1] <= '9'))
            return true;
    }
    return strchr(name.stem, '+') != NULL;
}

static bool check_suffixes(const char *text, SolverName name, const Solver *solver, Error *error) {
    Line known = {""};
    for (int i = 0; suffix_names[i]; i++) {
        if (name.suffixes >> i & 1 && solver->kind != SOLVER_HEURISTIC)
            return error_set(error, "%s is for heuristics, and %s is not one; leave it off",
                             suffix_names[i], solver->name);
        line_append(&known, "%s%s", i ? ", then " : "", suffix_names[i]);
    }
    return !has_unknown_suffix(name) ||
           error_set(error, "unknown suffix in solver '%s'; after any parameters may come %s", text,
                     known.text);
}

static bool set_parameters(SolverChoice *choice, SolverName name, const char *text, Error *error) {
    const Option *parameters = choice->solver->parameters;
    if (!parameters && strchr(text, ':'))
        return error_set(error, "%s has no parameters; leave out '%s'", name.stem,
                         strchr(text, ':'));
    if (parameters && name.stray)
        return error_set(error, "write a parameter as NAME=VALUE, as in %s:%s=%s", name.stem,
                         parameters->name, parameters->fallback);
    FOR_EACH_ASSIGNMENT (each, name.parameters) {
        const Option *parameter = option_choose(parameters, "parameter", each->name, error);
        OptionValue value;
        if (!parameter || !option_parse(parameter, each->name, each->value, &value, error))
            return false;
        if (choice->given[parameter - parameters])
            return error_set(error, "%s is given twice; keep one", each->name);
        choice->given[parameter - parameters] = true;
        choice->values[parameter - parameters] = value.number;
    }
    return true;
}

bool solver_find(const char *text, SolverChoice *choice, Error *error) {
    Arena *scratch = arena_new();
    SolverName name = solver_name_parse(scratch, text);
    *choice = (SolverChoice){.suffixes = name.suffixes};
    bool found =
        find_by_stem(scratch, name.stem, &choice->solver, error) &&
        check_suffixes(text, name, choice->solver, error) &&
        (set_parameters(choice, name, text, error) || error_locate(error, "solver '%s'", text));
    arena_free(scratch);
    return found;
}

double solver_parameter(const SolverChoice *choice, int index) {
    const Option *parameter = &choice->solver->parameters[index];
    OptionValue value = {.number = choice->values[index]};
    Error never;
    if (!choice->given[index])
        option_parse(parameter, parameter->name, parameter->fallback, &value, &never);
    return value.number;
}
