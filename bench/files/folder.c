#include "bench/files/folder.h"

#include "bench/files/paths.h"

Folder folder_begin(Arena *arena, const char *path) {
    Folder folder = {.arena = arena, .path = path};
    folder.failed = !folder_make(path_within(arena, path, "tables"), &folder.error) ||
                    !folder_make(path_within(arena, path, "figures"), &folder.error);
    return folder;
}

bool folder_end(Folder *folder, Error *error) {
    if (folder->failed)
        *error = folder->error;
    return !folder->failed;
}

void folder_write(Folder *folder, const char *name, void (*put)(FILE *stream, const void *subject),
                  const void *subject) {
    OutputFile file;
    if (folder->failed ||
        !output_open(&file, path_within(folder->arena, folder->path, name), &folder->error)) {
        folder->failed = true;
        return;
    }
    put(file.stream, subject);
    folder->failed = !output_commit(&file, &folder->error);
}
