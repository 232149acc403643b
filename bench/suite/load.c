#include "bench/suite/load.h"

#include "bench/plan/overlap.h"
#include "bench/suite/builtin/builtin.h"
#include "bench/suite/instances/grid.h"
#include "bench/suite/instances/loading.h"
#include "bench/suite/instances/own_family.h"
#include "bench/suite/order_section.h"
#include "bench/suite/solvers/solver_list.h"
#include "bench/support/prose.h"
#include "bench/support/provenance.h"
#include "core/io/input/text_file.h"
#include "core/support/hash.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

static bool set_folder(Suite *suite, const char *folder, Error *error) {
    char absolute[PATH_MAX];
    if (!realpath(folder, absolute))
        return error_set(error, "cannot open the folder %s: %s; check its path", folder,
                         strerror(errno));
    suite->folder = arena_string(suite->arena, absolute);
    return true;
}

static bool open_builtin(Suite *suite, const SuiteRequest *request, Error *error) {
    const char **names = NULL;
    int count = 0, index;
    do
        APPEND(suite->arena, const char *, names, count, builtin_suites[count].name);
    while (names[count - 1]);
    if (!parse_choice("built-in suite", request->name, names, &index, error))
        return error_locate(error, "there is no file '%s'", request->name);
    suite->plan.name = builtin_suites[index].name;
    suite->plan.text = builtin_suites[index].text;
    return set_folder(suite, request->data ? request->data : ".", error);
}

static bool open_file(Suite *suite, const SuiteRequest *request, Error *error) {
    const char *path = request->name, *file = path_last_part(path), *dot = strrchr(file, '.');
    suite->plan.text = text_file_read(suite->arena, path, error);
    suite->plan.name =
        arena_format(suite->arena, "%.*s", (int)(dot > file ? dot - file : INT_MAX), file);
    if (request->data)
        return error_set(error,
                         "--data is for built-in suites; the paths in %s are relative to "
                         "that file, so leave it off",
                         path);
    return suite->plan.text &&
           set_folder(suite, arena_format(suite->arena, "%.*s.", (int)(file - path), path), error);
}

static bool check_sections(const IniFile *file, const IniSection **top, Error *error) {
    enum { SUITE };
    static const char *const kinds[] = {"suite",  "instances", "solver", "family",
                                        "figure", "table",     NULL};
    static const char *const top_keys[] = {SETTING_KEYS, NULL};
    for (int i = 0, kind; i < file->section_count; i++) {
        const IniSection *section = &file->sections[i];
        if (!parse_choice("section", section->kind, kinds, &kind, error))
            return ini_locate(error, section, section);
        if (kind == SUITE && *section->name)
            return ini_fail(error, section, section, "[suite] takes no name; leave '%s' off",
                            section->name);
        if (kind != SUITE && !*section->name)
            return ini_fail(error, section, section, "this section needs a name; write [%s NAME]",
                            section->kind);
        if (kind == SUITE)
            *top = section;
    }
    return ini_check_keys(*top, top_keys, error);
}

static bool can_prove(const Suite *suite, const PlanGroup *group) {
    for (int i = 0; i < group->solver_count; i++) {
        const Solver *solver = suite->solvers[group->solvers[i]].choice.solver;
        if (solver && solver->kind == SOLVER_EXACT)
            return true;
    }
    return false;
}

static void notify_of_unproved(const Suite *suite, const Notices *notices) {
    Line names = {""};
    for (int g = 0; g < suite->plan.group_count; g++)
        if (!can_prove(suite, &suite->plan.groups[g]))
            line_append(&names, "%s%s", *names.text ? ", " : "", suite->plan.groups[g].group.name);
    if (*names.text)
        notify(notices,
               "no exact solver is listed for %s, so costs there are measured against "
               "lower bounds; add exact to the solvers for true ratios",
               names.text);
}

static bool add_group(Suite *suite, const IniFile *file, const IniSection *top,
                      const IniSection *section, Settings inherited, const Notices *notices,
                      Error *error) {
    Arena *arena = suite->arena;
    Settings *settings = COPY(arena, Settings, &inherited, 1);
    PlanGroup group = {.group = {.name = section->name,
                                 .title = ini_text(arena, section, "title"),
                                 .caption = ini_text(arena, section, "caption")}};
    if (!settings_read(section, settings, error) ||
        !grid_expand(suite, section, settings, &group.group.axis, notices, error))
        return false;
    group.group.source = text_replaced(arena, ini_entry(section, "source")->value, "\n", ", ");
    const IniSection *lister = ini_entry(section, "solvers") ? section : top;
    if (!ini_entry(lister, "solvers"))
        return ini_fail(error, section, section,
                        "no solvers are listed; add a line such as 'solvers = isoalg, exact' here "
                        "or under [suite]");
    if (!suite_list_solvers(suite, file, lister, &group, error))
        return false;
    APPEND(arena, PlanGroup, suite->plan.groups, suite->plan.group_count, group);
    return plan_run_count(&suite->plan) <= MAX_RUNS ||
           ini_fail(error, section, section,
                    "this takes the suite past the limit of %d runs; "
                    "lower repeats, or split the suite",
                    MAX_RUNS);
}

static bool read_sections(Suite *suite, const char *path, const Notices *notices, Error *error) {
    static const IniSection absent;
    const IniSection *top = &absent;
    Settings settings = settings_default();
    IniFile file;
    if (!ini_file_parse(suite->arena, path, suite->plan.text, &file, error) ||
        !check_sections(&file, &top, error) || !settings_read(top, &settings, error) ||
        !own_families_read(suite, &file, notices, error))
        return false;
    suite->seed = settings.seed;
    /* First, so that the solvers take the order of [suite]. */
    if (ini_entry(top, "solvers") && !suite_list_solvers(suite, &file, top, &(PlanGroup){0}, error))
        return false;
    for (int i = 0; i < file.section_count; i++)
        if (strcmp(file.sections[i].kind, "instances") == 0 &&
            !add_group(suite, &file, top, &file.sections[i], settings, notices, error))
            return false;
    if (suite->plan.group_count == 0)
        return error_set(error,
                         "%s has no instances; add a section such as [instances stars] "
                         "with the line 'source = star'",
                         path);
    if (!orders_check(&file, &suite->plan, error))
        return false;
    suite_notify_of_solvers(suite, &file, notices);
    return true;
}

/* Another build may generate, solve or evaluate differently, so its results are not reused. */
static void finish_keys(Suite *suite) {
    Provenance program = provenance_read(suite->arena);
    uint64_t key = hash_text(hash_text(hash_text(suite->isolate, program.version), program.commit),
                             program.sources);
    for (int i = 0; i < suite->plan.point_count; i++) {
        PlanPoint *point = &suite->plan.points[i];
        Probes probes = suite->recipes[i].settings->probes;
        point->unlimited_key =
            hash_add(hash_add(point->instance_key, key), probes.rho + 2 * probes.slack);
        point->key =
            hash_text(hash_text(point->unlimited_key, number_text(point->limits.seconds).text),
                      number_text(point->limits.megabytes).text);
    }
}

static void add_inputs(Suite *suite, FileIndex *seen, const FileSet *files) {
    for (int i = 0; i < files->count; i++)
        if (file_index_add(suite->arena, seen, files->paths[i]))
            file_set_add(suite->arena, &suite->plan.inputs, files->paths[i]);
}

/* `path` is that of the suite's file, or null. */
static void list_inputs(Suite *suite, const char *path) {
    FileIndex seen = {0};
    if (path)
        file_set_add(suite->arena, &suite->plan.inputs,
                     path_within(suite->arena, suite->folder, path_last_part(path)));
    for (int i = 0; i < suite->plan.point_count; i++)
        add_inputs(suite, &seen, &suite->recipes[i].files);
    for (int i = 0; i < suite->plan.solver_count; i++)
        add_inputs(suite, &seen, &suite->solvers[i].files.code);
    for (int i = 0; i < suite->family_count; i++)
        add_inputs(suite, &seen, &suite->families[i].files.code);
}

bool suite_load(Arena *arena, const SuiteRequest *request, const Notices *notices, Suite *suite,
                Error *error) {
    *suite = (Suite){.arena = arena, .isolate = request->isolate};
    bool is_file = is_regular_file(request->name) || strpbrk(request->name, "./");
    if (is_file ? !open_file(suite, request, error) : !open_builtin(suite, request, error))
        return false;
    if (!read_sections(suite, request->name, notices, error) ||
        !trials_check(suite, request->threads, notices, error)) {
        if (!is_file && !request->data)
            error_write(error, "%s. Give the folder of this suite's files as --data DIR",
                        error->message);
        return false;
    }
    finish_keys(suite);
    list_inputs(suite, is_file ? request->name : NULL);
    if (is_file) /* a built-in suite goes beyond proof on purpose */
        notify_of_unproved(suite, notices);
    overlap_notify(overlap_find(arena, &suite->plan), notices);
    return true;
}
