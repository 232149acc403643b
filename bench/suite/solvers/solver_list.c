#include "bench/suite/solvers/solver_list.h"

#include "bench/suite/solvers/solver_section.h"
#include "core/support/hash.h"
#include "core/support/sort.h"

static bool defines_solver(const IniSection *section) {
    return strcmp(section->kind, "solver") == 0;
}

static int listed_index(const Suite *suite, const char *name) {
    for (int i = 0; i < suite->plan.solver_count; i++)
        if (strcmp(suite->plan.solvers[i].name, name) == 0)
            return i;
    return NONE;
}

/* As `solver_find`, but the message offers the suite's own solvers too. */
static bool find_built_in(Arena *arena, const IniFile *file, const char *name, SolverChoice *choice,
                          Error *error) {
    if (solver_find(name, choice, error))
        return true;
    Names names = names_new(arena);
    for (int i = 0; i < file->section_count; i++)
        if (defines_solver(&file->sections[i]))
            names_add(arena, &names, file->sections[i].name);
    int own_count = names.count, index;
    for (int i = 0; solver_at(i); i++)
        names_add(arena, &names, solver_at(i)->name);
    const char *stem = arena_format(arena, "%.*s", (int)strcspn(name, ":+"), name);
    Error unknown;
    if (!parse_choice("solver", stem, names.items, &index, &unknown))
        return error_set(error, "%s; or define it in a section [solver %s]", unknown.message, stem);
    return index < own_count &&
           error_set(error, "cannot read '%s'; write it as in %s:KEY=VALUE+polish", name, stem);
}

static int add_solver(Suite *suite, SuiteSolver solver, PlanSolver planned) {
    int count = suite->plan.solver_count;
    APPEND(suite->arena, SuiteSolver, suite->solvers, count, solver);
    APPEND(suite->arena, PlanSolver, suite->plan.solvers, suite->plan.solver_count, planned);
    return count - 1;
}

static bool list_own(Suite *suite, const IniSection *section, SolverName listed, PlanGroup *group,
                     Error *error) {
    int count;
    const SolverName *names = solver_section_expand(suite->arena, section, listed, &count, error);
    for (int i = 0; names && i < count; i++) {
        const char *name = solver_name_text(suite->arena, names[i]);
        int index = listed_index(suite, name);
        SuiteSolver solver = {0};
        PlanSolver planned = {name, hash_text(0, name), true};
        if (index == NONE &&
            !solver_section_define(suite, section, names[i], &solver, &planned.key, error))
            return false;
        APPEND(suite->arena, int, group->solvers, group->solver_count,
               index == NONE ? add_solver(suite, solver, planned) : index);
    }
    return names != NULL;
}

static bool list_built_in(Suite *suite, const IniFile *file, const char *name, PlanGroup *group,
                          Error *error) {
    int index = listed_index(suite, name);
    SuiteSolver solver = {0};
    if (index == NONE && !find_built_in(suite->arena, file, name, &solver.choice, error))
        return false;
    if (index == NONE)
        index = add_solver(suite, solver, (PlanSolver){name, hash_text(0, name), false});
    APPEND(suite->arena, int, group->solvers, group->solver_count, index);
    return true;
}

bool suite_list_solvers(Suite *suite, const IniFile *file, const IniSection *section,
                        PlanGroup *group, Error *error) {
    const IniEntry *entry = ini_entry(section, "solvers");
    int count;
    const char **names = ini_list(suite->arena, entry, &count);
    if (count == 0)
        return ini_fail(error, section, entry,
                        "the list of solvers is empty; 'isobench list solvers' shows them");
    for (int i = 0; i < count; i++) {
        SolverName name;
        const IniSection *definition = solver_section_of(suite->arena, file, names[i], &name);
        if (definition && !list_own(suite, definition, name, group, error))
            return false;
        if (!definition && !list_built_in(suite, file, names[i], group, error))
            return ini_locate(error, section, entry);
    }
    sort_ints(group->solvers, group->solver_count);
    for (int i = 1; i < group->solver_count; i++)
        if (group->solvers[i] == group->solvers[i - 1])
            return ini_fail(error, section, entry, "%s is listed twice; keep one",
                            suite->plan.solvers[group->solvers[i]].name);
    return true;
}

static int first_defined_by(const Suite *suite, const IniSection *section) {
    for (int i = 0; i < suite->plan.solver_count; i++)
        if (suite->solvers[i].section == section)
            return i;
    return NONE;
}

void suite_notify_of_solvers(const Suite *suite, const IniFile *file, const Notices *notices) {
    for (int i = 0; i < file->section_count; i++) {
        const IniSection *section = &file->sections[i];
        if (!defines_solver(section))
            continue;
        int index = first_defined_by(suite, section);
        if (index == NONE) {
            notify(notices, "%s:%d: %s does not run, since no list of solvers names it",
                   section->path, section->line, section->name);
            continue;
        }
        SolverChoice hidden;
        Error none;
        if (solver_find(section->name, &hidden, &none))
            notify(
                notices,
                "%s:%d: in this suite %s is your program, and not the built-in solver of that name",
                section->path, section->line, section->name);
        const char *doubt = own_solver_doubt(suite->arena, &suite->solvers[index].own);
        if (doubt)
            notify(notices, "%s:%d: warning: %s", section->path,
                   ini_entry(section, "command")->line, doubt);
    }
}
