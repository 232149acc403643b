#include "bench/suite/instances/own_family.h"

#include "bench/files/scratch.h"
#include "bench/output/markup.h"
#include "bench/process/process.h"
#include "bench/suite/common/program_files.h"
#include "core/io/input/text_file.h"
#include "generators/family.h"
#include "solvers/job_limits.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LEAST_SECONDS 5.0 /* a limit that suits the solvers may not let an interpreter start */

static const char *const fixed_keys[] = {"command", "depends", "time-limit", NULL};
static const char *const placeholders[] = {"{instance}", "{seed}", NULL};

static bool read_parameters(Arena *arena, OwnFamily *family, Error *error) {
    static const char *const taken[] = {"source", SETTING_KEYS, "title",   "caption",
                                        "axis",   "command",    "depends", NULL};
    const IniSection *section = family->section;
    family->parameters = names_new(arena);
    for (const char **name = user_command_parameters(arena, &family->command).items; *name;
         name++) {
        if (name_is_among(line_of("{%s}", *name).text, placeholders))
            continue;
        if (name_is_among(*name, taken))
            return ini_fail(
                error, section, ini_entry(section, "command"),
                "%s is a key of suites, so {%s} cannot be a parameter; give it another name", *name,
                *name);
        names_add(arena, &family->parameters, *name);
    }
    Names keys = names_new(arena);
    names_add_all(arena, &keys, fixed_keys);
    names_add_all(arena, &keys, family->parameters.items);
    Settings checked = settings_default();
    return ini_check_keys(section, keys.items, error) && settings_read(section, &checked, error);
}

static bool read_family(Suite *suite, const IniSection *section, const Notices *notices,
                        Error *error) {
    Arena *arena = suite->arena;
    const char *name = section->name;
    const IniEntry *entry = ini_entry(section, "command");
    OwnFamily family = {.section = section};
    if (family_find(name))
        return ini_fail(error, section, section, "%s is a built-in family; give yours another name",
                        name);
    if (!is_plain_name(name))
        return ini_fail(error, section, section,
                        "a family's name must be " PLAIN_NAME_RULE "; rename it");
    if (!entry)
        return ini_fail(error, section, section,
                        "this family has no command; add a line such as 'command = python3 %s.py "
                        "{k} {seed} {instance}'",
                        name);
    if (!user_command_split(arena, ini_text(arena, section, "command"), suite->folder,
                            &family.command, error) ||
        !user_command_find_program(arena, &family.command, error))
        return ini_locate(error, section, entry);
    const char *doubt = user_command_doubt(arena, &family.command, NULL, "{instance}");
    if (doubt && !user_command_has(&family.command, "{instance}"))
        return ini_fail(error, section, entry, "%s", doubt);
    if (doubt)
        notify(notices, "%s:%d: warning: %s", section->path, entry->line, doubt);
    if (!read_parameters(arena, &family, error) ||
        !program_files_seal(arena, section, &family.command, &family.files, &family.key, error))
        return false;
    APPEND(arena, OwnFamily, suite->families, suite->family_count, family);
    return true;
}

bool own_families_read(Suite *suite, const IniFile *file, const Notices *notices, Error *error) {
    for (int i = 0; i < file->section_count; i++)
        if (strcmp(file->sections[i].kind, "family") == 0 &&
            !read_family(suite, &file->sections[i], notices, error))
            return false;
    return true;
}

const OwnFamily *own_family_find(const Suite *suite, const char *name) {
    for (int i = 0; i < suite->family_count; i++)
        if (strcmp(suite->families[i].section->name, name) == 0)
            return &suite->families[i];
    return NULL;
}

static int compare_names(const void *left, const void *right) {
    return strcmp(((const Assignment *)left)->name, ((const Assignment *)right)->name);
}

const char *own_family_member(Arena *arena, Recipe *recipe, Assignments values, Error *error) {
    const OwnFamily *family = recipe->family;
    Assignments all = {0};
    for (const char **name = family->parameters.items; *name; name++) {
        const IniEntry *fallback = ini_entry(family->section, *name);
        const char *value = assignments_find(values, *name);
        if (value || fallback)
            assignments_add(arena, &all, *name, value ? value : fallback->value);
    }
    recipe->command = user_command_with(arena, &family->command, all);
    const char *open = user_command_unknown(&recipe->command, placeholders);
    if (open) {
        error_write(error, "the command of %s has %s, which has no value; add a line '%.*s = ...'",
                    family->section->name, open, (int)strlen(open) - 2, open + 1);
        return NULL;
    }
    if (all.items)
        qsort(all.items, (size_t)all.count, sizeof *all.items, compare_names);
    const char *member = family->section->name;
    FOR_EACH_ASSIGNMENT (each, all)
        member = arena_format(arena, "%s%c%s=%s", member, each == all.items ? ':' : ',', each->name,
                              each->value);
    return member;
}

void own_family_blame(const Suite *suite, int point, int repeat, Error *error) {
    const IniSection *section = suite->recipes[point].family->section;
    Arena *scratch = arena_new();
    error_prepend(error, "%s:%d: the family gave no instance for %s", section->path, section->line,
                  trial_source(scratch, (TrialName){&suite->plan.points[point], repeat, 0}));
    arena_free(scratch);
}

static SolveOptions limits_of(const Recipe *recipe) {
    Settings settings = *recipe->settings;
    settings.limits.seconds = fmax(settings.limits.seconds, LEAST_SECONDS);
    settings.limits.megabytes = fmax(settings.limits.megabytes, DEFAULT_MEMORY_MEGABYTES);
    Error checked;
    settings_read(recipe->family->section, &settings, &checked);
    return settings_options(&settings);
}

static bool check_ending(const ProcessReport *report, const SolveOptions *limits, const char *path,
                         Error *error) {
    if (report->ending == PROCESS_ANSWER_TOO_LARGE)
        return error_set(error, "it wrote more than %d bytes; make the instance smaller",
                         MAX_FILE_BYTES);
    if (!process_succeeded(report))
        return error_set(error, "%s; %s", process_failure(report, limits).reason.message,
                         report->ending == PROCESS_OUT_OF_TIME
                             ? "mend the program, or give its section a longer time-limit"
                             : "mend the program");
    return is_regular_file(path) ||
           error_set(error, "it exited without writing the file {instance}; mend the program");
}

bool own_family_write(Arena *arena, const Suite *suite, int point, int repeat,
                      WrittenInstance *written, Error *error) {
    const Recipe *recipe = &suite->recipes[point];
    const char *scratch = scratch_new(arena, error);
    if (!scratch)
        return false;
    written->path = path_within(arena, scratch, "instance");
    Assignments filling = {0};
    assignments_add(arena, &filling, "{instance}", written->path);
    assignments_add(
        arena, &filling, "{seed}",
        arena_format(arena, "%" PRIu64, trial_seed(&suite->plan.points[point], repeat)));
    SolveOptions limits = limits_of(recipe);
    Process process = {user_command_filled(arena, &recipe->command, filling).words, suite->folder,
                       scratch, written->path,
                       .limits = {limits.time_limit, limits.memory_limit, MAX_FILE_BYTES}};
    const ProcessReport *report = process_run(arena, &process, error);
    if (!report)
        return false;
    if (!check_ending(report, &limits, written->path, error)) {
        if (scratch_has_room(scratch, error))
            own_family_blame(suite, point, repeat, error);
        return false;
    }
    written->content = file_hash(written->path);
    return true;
}
