#include "bench/suite/solvers/solver_section.h"

#include "bench/plan/reserved_names.h"
#include "bench/suite/common/program_files.h"
#include "core/support/hash.h"

enum { MOST_VARIANTS = 1000 };

static const char *const fixed_keys[] = {"command", "depends", "anytime", NULL};

const IniSection *solver_section_of(Arena *arena, const IniFile *file, const char *listed,
                                    SolverName *name) {
    *name = (SolverName){.stem = listed};
    const IniSection *whole = ini_section(file, "solver", listed);
    if (whole)
        return whole;
    *name = solver_name_parse(arena, listed);
    return name->stray ? NULL : ini_section(file, "solver", name->stem);
}

static bool check_section(Arena *arena, const IniSection *section, Error *error) {
    if (solver_name_is_reserved(section->name))
        return ini_fail(error, section, section, "%s is a built-in solver; give yours another name",
                        section->name);
    const IniEntry *entry = ini_entry(section, "command");
    UserCommand command;
    Names keys = names_new(arena);
    names_add_all(arena, &keys, fixed_keys);
    if (entry &&
        !user_command_split(arena, ini_text(arena, section, "command"), NULL, &command, error))
        return ini_locate(error, section, entry);
    for (const char **name = entry ? user_command_parameters(arena, &command).items : NULL;
         name && *name; name++)
        if (!own_solver_reserves(*name))
            names_add(arena, &keys, *name);
    if (!ini_check_keys(section, keys.items, error))
        return error_set(error,
                         "%s. Any other key is a parameter, which the command must name in braces",
                         error->message);
    return entry || ini_fail(error, section, section,
                             "this solver has no command; add a line such as 'command = python3 "
                             "mine.py {instance} {strategy}'");
}

static bool check_given(Arena *arena, const IniSection *section, SolverName listed, Error *error) {
    Names known = names_new(arena);
    for (int i = 0; i < section->entry_count; i++)
        if (!name_is_among(section->entries[i].key, fixed_keys))
            names_add(arena, &known, section->entries[i].key);
    int index;
    FOR_EACH_ASSIGNMENT (given, listed.parameters) {
        if (known.count == 0)
            return ini_fail(error, section, section,
                            "%s is listed with the parameter %s, and has none; add that key here, "
                            "and {%s} to the command",
                            section->name, given->name, given->name);
        if (!parse_choice("parameter", given->name, known.items, &index, error))
            return error_locate(error, "%s:%d: %s", section->path, section->line,
                                solver_name_text(arena, listed));
    }
    return true;
}

/* Each of the names so far, with each of the values. */
static SolverName *multiplied(Arena *arena, const SolverName *names, int *count, const char *key,
                              const char *const *values) {
    SolverName *more = NULL;
    int total = 0;
    for (const SolverName *name = names; name < names + *count; name++) {
        for (const char *const *value = values; *value; value++) {
            SolverName longer = {name->stem, .suffixes = name->suffixes};
            FOR_EACH_ASSIGNMENT (each, name->parameters)
                assignments_add(arena, &longer.parameters, each->name, each->value);
            assignments_add(arena, &longer.parameters, key, *value);
            APPEND(arena, SolverName, more, total, longer);
        }
    }
    *count = total;
    return more;
}

static bool check_values(const IniSection *section, const IniEntry *entry,
                         const char *const *values, int count, int variants, Error *error) {
    if (count == 0)
        return ini_fail(error, section, entry, "%s has no value; give it one", entry->key);
    if ((double)count * variants > MOST_VARIANTS)
        return ini_fail(error, section, entry,
                        "these lists make more than %d solvers; shorten them", MOST_VARIANTS);
    for (int i = 0; count > 1 && i < count; i++)
        if (strpbrk(values[i], ":,"))
            return ini_fail(error, section, entry,
                            "'%s' would be part of a solver's name, which cannot hold a colon or a "
                            "comma; give that solver a section of its own",
                            values[i]);
    return true;
}

SolverName *solver_section_expand(Arena *arena, const IniSection *section, SolverName listed,
                                  int *count, Error *error) {
    if (!check_section(arena, section, error) || !check_given(arena, section, listed, error))
        return NULL;
    SolverName *names =
        COPY(arena, SolverName, &((SolverName){listed.stem, .suffixes = listed.suffixes}), 1);
    *count = 1;
    for (const IniEntry *entry = section->entries; entry < section->entries + section->entry_count;
         entry++) {
        if (name_is_among(entry->key, fixed_keys))
            continue;
        int value_count;
        const char **values = ini_list(arena, entry, &value_count);
        const char *given[] = {assignments_find(listed.parameters, entry->key), NULL};
        if (!check_values(section, entry, values, value_count, *count, error))
            return NULL;
        if (given[0] || value_count > 1)
            names = multiplied(arena, names, count, entry->key, given[0] ? given : values);
    }
    return names;
}

static Assignments all_parameters(Arena *arena, const IniSection *section, SolverName name) {
    Assignments all = {0};
    for (const IniEntry *entry = section->entries; entry < section->entries + section->entry_count;
         entry++) {
        int count;
        const char *named = assignments_find(name.parameters, entry->key);
        if (!name_is_among(entry->key, fixed_keys))
            assignments_add(arena, &all, entry->key,
                            named ? named : ini_list(arena, entry, &count)[0]);
    }
    return all;
}

bool solver_section_define(const Suite *suite, const IniSection *section, SolverName name,
                           SuiteSolver *solver, uint64_t *key, Error *error) {
    Arena *arena = suite->arena;
    const IniEntry *anytime = ini_entry(section, "anytime");
    solver->section = section;
    if (!own_solver_parse(arena, ini_text(arena, section, "command"), suite->folder,
                          all_parameters(arena, section, name), &solver->own, error))
        return ini_locate(error, section, ini_entry(section, "command"));
    if (anytime && !parse_yes_no("anytime", anytime->value, &solver->own.anytime, error))
        return ini_locate(error, section, anytime);
    solver->own.suffixes = name.suffixes;
    *key = hash_add(*key, solver->own.anytime);
    return program_files_seal(arena, section, &solver->own.command, &solver->files, key, error);
}
