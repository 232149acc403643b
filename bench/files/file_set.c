#include "bench/files/file_set.h"

#include "bench/files/paths.h"
#include "core/support/hash.h"

#include <stdio.h>
#include <sys/stat.h>

void file_set_add(Arena *arena, FileSet *files, const char *path) {
    if (is_regular_file(path))
        APPEND(arena, const char *, files->paths, files->count, arena_string(arena, path));
}

void file_set_add_side_file(Arena *arena, FileSet *files, const char *value) {
    if (!value)
        return;
    file_set_add(arena, files, value);
    for (const char *colon = value; (colon = strchr(colon, ':')); colon++)
        file_set_add(arena, files, arena_format(arena, "%.*s", (int)(colon - value), value));
}

static bool add_contents(uint64_t *hash, const char *path) {
    FILE *stream = fopen(path, "re");
    if (!stream)
        return false;
    char block[1 << 16];
    for (size_t size; (size = fread(block, 1, sizeof block, stream)) > 0;)
        *hash = hash_bytes(*hash, block, size);
    fclose(stream);
    return true;
}

uint64_t file_hash(const char *path) {
    uint64_t hash = hash_add(0, 0);
    return add_contents(&hash, path) ? hash | 1 : 0;
}

static uint64_t hash_of_contents(const FileSet *files) {
    uint64_t hash = 0;
    for (int i = 0; i < files->count; i++) {
        hash = hash_add(hash, (uint64_t)i);
        add_contents(&hash, files->paths[i]);
    }
    return hash;
}

static uint64_t stamp_of(const FileSet *files) {
    uint64_t stamp = 0;
    struct stat status;
    for (int i = 0; i < files->count; i++)
        if (stat(files->paths[i], &status) == 0)
            stamp = hash_add(hash_add(hash_add(stamp, status.st_size), status.st_ctim.tv_sec),
                             status.st_ctim.tv_nsec);
    return stamp;
}

uint64_t file_set_seal(FileSet *files) {
    files->stamp = stamp_of(files);
    files->hash = hash_of_contents(files);
    return files->hash;
}

bool file_set_changed(const FileSet *files) {
    return stamp_of(files) != files->stamp && hash_of_contents(files) != files->hash;
}

static uint64_t identity_of(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? hash_add(hash_mix(status.st_dev), status.st_ino) : 0;
}

bool file_index_add(Arena *arena, FileIndex *index, const char *path) {
    uint64_t identity = identity_of(path);
    return identity && key_table_add(arena, &index->identities, identity, 0);
}

FileIndex file_index_of(Arena *arena, const FileSet *files) {
    FileIndex index = {0};
    for (int i = 0; i < files->count; i++)
        file_index_add(arena, &index, files->paths[i]);
    return index;
}

bool file_index_has(const FileIndex *index, const char *path) {
    uint64_t identity = identity_of(path);
    return identity && key_table_find(&index->identities, identity) != NONE;
}
