#include "bench/files/paths.h"

#include "core/io/output_file.h"

#include <errno.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>

const char *path_within(Arena *arena, const char *folder, const char *path) {
    return *path == '/' ? path : arena_format(arena, "%s/%s", folder, path);
}

const char *path_last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static const char *without_wildcards(Arena *arena, const char *path) {
    char *escaped = ALLOC(arena, char, 2 * strlen(path) + 1);
    for (char *out = escaped; *path; path++) {
        if (strchr("*?[\\", *path))
            *out++ = '\\';
        *out++ = *path;
    }
    return escaped;
}

const char **paths_matching(Arena *arena, const char *folder, const char *pattern, int *count) {
    const char **paths = NULL;
    *count = 0;
    if (is_regular_file(path_within(arena, folder, pattern))) {
        APPEND(arena, const char *, paths, *count, pattern);
        return paths;
    }
    glob_t found = {0};
    size_t prefix = *pattern == '/' ? 0 : strlen(folder) + 1;
    if (glob(path_within(arena, without_wildcards(arena, folder), pattern), 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            if (is_regular_file(found.gl_pathv[i]))
                APPEND(arena, const char *, paths, *count,
                       arena_string(arena, found.gl_pathv[i] + prefix));
    globfree(&found);
    return paths;
}

bool folder_make(const char *path, Error *error) {
    Arena *arena = arena_new();
    for (const char *slash = path; (slash = strchr(slash, '/')); slash++)
        mkdir(arena_format(arena, "%.*s", (int)(slash - path), path), 0777);
    arena_free(arena);
    struct stat status;
    if (mkdir(path, 0777) != 0 && errno != EEXIST)
        return error_set(error, "cannot make the folder %s: %s; choose another", path,
                         strerror(errno));
    return (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) ||
           error_set(error, "%s is a file; give the name of a folder", path);
}

bool file_copy(const char *from, const char *to, Error *error) {
    FILE *source = fopen(from, "rbe");
    if (!source)
        return error_set(error, "cannot read %s: %s", from, strerror(errno));
    OutputFile copy;
    bool copied = output_open(&copy, to, error);
    char block[1 << 16];
    for (size_t size; copied && (size = fread(block, 1, sizeof block, source)) > 0;)
        fwrite(block, 1, size, copy.stream);
    if (copied && ferror(source)) {
        copied = error_set(error, "cannot read %s: %s", from, strerror(errno));
        output_discard(&copy);
    }
    fclose(source);
    return copied && output_commit(&copy, error);
}

const char *file_bytes(Arena *arena, const char *path, size_t *size) {
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        return NULL;
    struct stat status;
    size_t capacity = fstat(fileno(stream), &status) == 0 ? (size_t)status.st_size : 0;
    char *bytes = ALLOC(arena, char, capacity + 1);
    *size = fread(bytes, 1, capacity, stream);
    fclose(stream);
    return *size ? bytes : NULL;
}
