#include "generators/source.h"

#include "core/finish/finish.h"

#include <string.h>
#include <sys/stat.h>

const Family *source_family(const char *source) {
    return family_find(line_of("%.*s", (int)strcspn(source, ":"), source).text);
}

bool source_is_file(const char *source) {
    struct stat status;
    if (strcmp(source, "-") == 0)
        return true;
    if (stat(source, &status) == 0)
        return !S_ISDIR(status.st_mode) || !source_family(source);
    return strcspn(source, "./") < strcspn(source, ":,=");
}

static const char *path_of(const char *source) {
    return strcmp(source, "-") == 0 ? "/dev/stdin" : source;
}

const char **source_paths(Arena *arena, const char *source, int *count) {
    const char **paths = NULL;
    *count = 0;
    if (source_is_file(source)) {
        APPEND(arena, const char *, paths, *count, path_of(source));
        return paths;
    }
    Error ignored; /* loading reports it */
    const Spec *spec = spec_parse(arena, source, &ignored);
    if (!spec)
        return NULL;
    for (const Option *const *each = spec_family(spec)->parameters; *each; each++)
        if ((*each)->type == OPTION_PATH && spec_value(spec, (*each)->name))
            APPEND(arena, const char *, paths, *count, spec_value(spec, (*each)->name));
    return paths;
}

/* Hands a setting to the family if it has a parameter of that name, and clears it then. */
static bool pass_to_family(Spec *spec, const char *name, const char **value, Error *error) {
    if (!*value || !spec_takes(spec, name))
        return true;
    const char *text = *value;
    *value = NULL;
    return spec_set(spec, name, text, error);
}

static bool pose_and_finish(Instance *instance, const ReadOptions *options, const Notices *notices,
                            Error *error) {
    if (!question_parse(options->question, &instance->question, error))
        return false;
    if (options->root &&
        !parse_integer("--root", options->root, 0, instance->n - 1, &instance->root, error))
        return false;
    return instance_finish(instance, notices, error);
}

static Instance *generate(Arena *arena, const char *source, ReadOptions options,
                          const Notices *notices, Error *error) {
    Spec *spec = spec_parse(arena, source, error);
    if (!spec) {
        if (!source_family(source))
            error_prepend(error, "there is no file '%s', nor a family", source);
        return NULL;
    }
    if (!pass_to_family(spec, "decimal", &options.decimal, error))
        return NULL;
    if (read_options_for_tables(&options)) {
        error_write(error, "--%s is for reading a table, and %s is a family; leave it off",
                    read_options_for_tables(&options), spec_family(spec)->name);
        return NULL;
    }
    if (!pass_to_family(spec, "problem", &options.question.problem, error) ||
        !pass_to_family(spec, "root", &options.root, error))
        return NULL;
    spec_set_reading(spec, &options);
    Instance *instance = spec_draft(spec, notices, error);
    if (instance && !pose_and_finish(instance, &options, notices, error)) {
        error_prepend(error, "%s", source);
        instance_free(instance);
        return NULL;
    }
    return instance;
}

Instance *source_load(const char *source, const ReadOptions *options, const Notices *notices,
                      Error *error) {
    if (source_is_file(source)) {
        if (source_family(source))
            notify(notices, "reading the file %s, and not the family of that name", source);
        return read_instance(path_of(source), options, notices, error);
    }
    Arena *scratch = arena_new();
    Instance *instance =
        generate(scratch, source, options ? *options : (ReadOptions){0}, notices, error);
    arena_free(scratch);
    return instance;
}
