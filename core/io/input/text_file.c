#include "core/io/input/text_file.h"

#include "core/io/input/gzip.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* Longer than any encoding of text has. */
static bool has_run_of_zeros(Bytes bytes) {
    enum { RUN = 8 };
    int zeros = 0;
    for (size_t i = 0; i < bytes.size && zeros < RUN; i++)
        zeros = bytes.data[i] ? 0 : zeros + 1;
    return zeros == RUN;
}

/* A regular file takes one allocation of its own size; a pipe's buffer doubles as it fills. */
static bool read_bytes(Arena *arena, FILE *file, Bytes *bytes, Error *error) {
    struct stat status;
    bool sized = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
    size_t expected = sized ? (size_t)status.st_size : 65536;
    while (expected <= MAX_FILE_BYTES) {
        char *data = ALLOC(arena, char, expected + 1);
        bytes->data = bytes->size ? memcpy(data, bytes->data, bytes->size) : data;
        bytes->size += fread(data + bytes->size, 1, expected + 1 - bytes->size, file);
        if (ferror(file))
            return error_set(error, "cannot read it: %s; give the path of a file", strerror(errno));
        if (bytes->size <= expected)
            return true;
        /* /dev/zero would never end. */
        if (!is_gzip(*bytes) && has_run_of_zeros(*bytes))
            return error_set(error, "this is not a text file; save the data as plain text");
        expected = 2 * bytes->size;
    }
    return error_set(error, "the file is past the limit of %d MB", MAX_FILE_BYTES / 1000000);
}

static void close_if_open(void *resource) {
    FILE **file = resource;
    if (*file)
        fclose(*file);
    *file = NULL;
}

static bool read_file(Arena *arena, const char *path, Bytes *bytes, Error *error) {
    FILE **file = ALLOC(arena, FILE *, 1);
    arena_defer(arena, close_if_open, file); /* in case memory runs out */
    *file = fopen(path, "rbe");
    if (!*file && errno == ENOMEM)
        arena_run_out(arena);
    if (!*file)
        return error_set(error, "cannot open it: %s; check the path", strerror(errno));
    bool complete = read_bytes(arena, *file, bytes, error);
    close_if_open(file);
    return complete;
}

char *text_file_read_as(Arena *arena, const char *path, const char *code_page,
                        const Notices *notices, Error *error) {
    Bytes bytes = {NULL, 0};
    char *text = NULL;
    if (read_file(arena, path, &bytes, error) &&
        (!is_gzip(bytes) || gzip_unpack(arena, &bytes, MAX_FILE_BYTES, error)))
        text = decode_text(arena, bytes, path, code_page, notices, error);
    if (!text)
        error_prepend(error, "%s", path);
    return text;
}

char *text_file_read(Arena *arena, const char *path, const Notices *notices, Error *error) {
    return text_file_read_as(arena, path, NULL, notices, error);
}

bool path_ends_with(const char *path, const char *suffix) {
    size_t length = strlen(path), tail = strlen(suffix);
    return length >= tail && strcasecmp(path + length - tail, suffix) == 0;
}

bool path_leads_to(const char *path, const struct stat *file) {
    struct stat other;
    return path && stat(path, &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}
