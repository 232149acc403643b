#include "tests/support/support.h"

#include "generators/family.h"

#include <fcntl.h>
#include <ftw.h>
#include <libgen.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static Arena *arena;
static const char *folder;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

__attribute__((destructor)) static void clean_up(void) {
    if (folder)
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    arena_free(arena);
}

Arena *test_arena(void) {
    if (!arena)
        arena = arena_new();
    return arena;
}

const char *test_folder(void) {
    if (!folder) {
        const char *parent = getenv("TMPDIR");
        folder = mkdtemp(
            arena_format(test_arena(), "%s/isobench-test-XXXXXX", parent ? parent : "/tmp"));
        cr_assert_not_null(folder);
    }
    return folder;
}

const char *test_path(const char *name) {
    return arena_format(test_arena(), "%s/%s", test_folder(), name);
}

const char *test_file(const char *name, const char *content) {
    const char *path = test_path(name);
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file, "cannot write %s", path);
    fputs(content, file);
    cr_assert_eq(fclose(file), 0);
    return path;
}

char *file_content(const char *path) {
    FILE *file = fopen(path, "r");
    cr_assert_not_null(file, "cannot read %s", path);
    fseek(file, 0, SEEK_END);
    size_t size = (size_t)ftell(file);
    rewind(file);
    char *content = ALLOC(test_arena(), char, size + 1);
    cr_assert_eq(fread(content, 1, size, file), size);
    fclose(file);
    return content;
}

const char *source_path(const char *relative) {
    return arena_format(test_arena(), "%s/%s", SOURCE_ROOT, relative);
}

static const char *shared_root(const char *relative) {
    const char *named = getenv("ISOBENCH_SHARED");
    bool downloaded = strncmp(relative, "data/", 5) == 0 && access(source_path("data"), F_OK) == 0;
    return named ? named : source_path(downloaded ? "." : "../shared");
}

/* A slip in a name must not pass for data that is absent. */
const char *shared_path(const char *relative) {
    if (strncmp(relative, "data/", 5) == 0)
        cr_assert(strstr(file_content(source_path("scripts/data.tsv")),
                         arena_format(test_arena(), "\n%s\t", relative + 5)),
                  "scripts/get-data does not provide %s", relative);
    const char *path = arena_format(test_arena(), "%s/%s", shared_root(relative), relative);
    if (access(path, R_OK) == 0)
        return path;
    const char *parent = dirname(arena_string(test_arena(), path));
    cr_assert_neq(access(parent, F_OK), 0, "%s is missing from its folder", path);
    cr_skip_test("%s is absent; see docs/data.md", parent);
    return NULL;
}

static void free_instance(void *instance) {
    instance_free(instance);
}

Instance *kept(Instance *instance, const Error *error) {
    cr_assert_not_null(instance, "%s", error ? error->message : "no instance");
    arena_defer(test_arena(), free_instance, instance);
    return instance;
}

void skip_if_sanitized(void) {
    if (SANITIZED)
        cr_skip_test("left to the build without sanitizers");
}

Instance *kept_member(const char *text) {
    Error error;
    const Spec *spec = spec_parse(test_arena(), text, &error);
    cr_assert_not_null(spec, "%s", error.message);
    return kept(spec_generate(spec, NULL, &error), &error);
}

Instance *generated(const char *format, ...) {
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return kept_member(text);
}

const char *program_path(void) {
    return PROGRAM_PATH;
}

Finished run_words(const char *const *words) {
    const char *out = test_path(".out"), *err = test_path(".err");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, test_folder());
    posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, out, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, 2, err, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child;
    int status, failure = posix_spawnp(&child, words[0], &actions, NULL, (char **)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    cr_assert_eq(failure, 0, "cannot start %s: %s", words[0], strerror(failure));
    cr_assert_eq(waitpid(child, &status, 0), child);
    return (Finished){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                      file_content(out), file_content(err)};
}

Result solve_with(const char *solver, const Instance *instance) {
    Error error;
    SolverChoice choice;
    cr_assert(solver_find(solver, &choice, &error), "%s", error.message);
    SolveOptions options = solve_options_default();
    return solver_run(test_arena(), choice, instance, &options);
}

bool is_close(double actual, double expected, double tolerance) {
    return actual == expected || fabs(actual - expected) <= tolerance * fabs(expected);
}

Instance *spec_generate(const Spec *spec, const Notices *notices, Error *error) {
    Instance *instance = spec_draft(spec, notices, error);
    if (!instance || instance_finish(instance, notices, error))
        return instance;
    instance_free(instance);
    return NULL;
}

bool instance_pose(Instance *instance, Objective objective, double cap, Error *error) {
    Question before = instance->question;
    instance->question.objective = objective;
    instance->question.cap = cap;
    if (instance_finish(instance, NULL, error))
        return true;
    instance->question = before;
    return false;
}
