#include "bench/cli/saving.h"

#include "bench/files/paths.h"
#include "bench/journal/writer.h"
#include "bench/process/own/command_files.h"
#include "generators/source.h"

#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(const char *path, Error *error) {
    return error_set(error, "cannot write %s: %s; choose another place", path, strerror(errno));
}

static bool check_folder(const char *path, Error *error) {
    Arena *scratch = arena_new();
    const char *folder = dirname(arena_string(scratch, path));
    bool writable = access(folder, W_OK | X_OK) == 0;
    if (!writable && errno == ENOENT)
        error_write(error, "cannot write %s: there is no folder %s; make it first", path, folder);
    else if (!writable)
        cannot_write(path, error);
    arena_free(scratch);
    return writable;
}

static FileSet command_inputs(const Arguments *arguments) {
    Arena *arena = arguments->arena;
    FileSet inputs = {0};
    int count;
    const char **paths = source_paths(arena, arguments->operands[0], &count);
    for (int i = 0; i < count; i++)
        file_set_add(arena, &inputs, paths[i]);
    file_set_add_side_file(arena, &inputs, argument_value(arguments, "weights"));
    file_set_add_side_file(arena, &inputs, argument_value(arguments, "costs"));
    const char *start = argument_value(arguments, "start");
    if (start)
        file_set_add(arena, &inputs, start);
    for (int i = 1; i < arguments->operand_count; i++)
        file_set_add(arena, &inputs, arguments->operands[i]);
    const char *text = argument_value(arguments, "command");
    UserCommand command;
    Error ignored; /* it is reported where the command is read */
    FileSet code = {0};
    if (text && user_command_split(arena, text, NULL, &command, &ignored) &&
        user_command_find_program(arena, &command, &ignored))
        add_command_files(arena, &command, &(FileSet){0}, &code, &(FileSet){0});
    for (int i = 0; i < code.count; i++)
        file_set_add(arena, &inputs, code.paths[i]);
    for (int i = 1; code.count > 0 && command.words[i]; i++)
        file_set_add(arena, &inputs, command.words[i]);
    return inputs;
}

static bool is_input(const char *path, const FileSet *inputs) {
    Arena *scratch = arena_new();
    FileIndex index = file_index_of(scratch, inputs);
    bool found = file_index_has(&index, path);
    arena_free(scratch);
    return found;
}

bool check_writable(const char *path, const FileSet *inputs, Error *error) {
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (!exists && errno != ENOENT)
        return cannot_write(path, error);
    if (exists ? S_ISDIR(status.st_mode) : path[strlen(path) - 1] == '/')
        return error_set(error, "cannot write %s: it is a folder; name a file", path);
    if (!exists)
        return check_folder(path, error);
    if (S_ISREG(status.st_mode) && is_input(path, inputs))
        return error_set(error, "writing %s would destroy the input; choose another name", path);
    if (S_ISREG(status.st_mode) && is_journal(path))
        return error_set(error, "writing %s would destroy a journal of runs; choose another name",
                         path);
    return access(path, W_OK) == 0 || cannot_write(path, error);
}

/* The same text for all the ways to write one path, whether or not the file exists. */
static const char *resolved(Arena *arena, const char *path) {
    char real[PATH_MAX];
    if (realpath(path, real))
        return arena_string(arena, real);
    return realpath(dirname(arena_string(arena, path)), real)
               ? path_within(arena, real, path_last_part(path))
               : path;
}

bool check_output_options(const Arguments *arguments, const char *const *options, Error *error) {
    Arena *arena = arguments->arena;
    Names taken = names_new(arena);
    FileSet inputs = {0};
    for (const char *const *option = options; *option; option++) {
        const char *path = argument_value(arguments, *option);
        if (!path)
            continue;
        if (taken.count == 0)
            inputs = command_inputs(arguments);
        if (!check_writable(path, &inputs, error))
            return false;
        if (name_is_among(resolved(arena, path), taken.items))
            return error_set(error, "--%s names %s, as another option does; give each its own file",
                             *option, path);
        names_add(arena, &taken, resolved(arena, path));
    }
    return true;
}
