#include "bench/files/scratch.h"

#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void scratch_remove(const char *folder) {
    enum { OPEN_FOLDERS = 8 };
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

static void release(void *folder) {
    scratch_remove(folder);
}

static bool cannot_write(const char *folder, Error *error) {
    return error_set(error,
                     "cannot write in %s: %s; make room there, or set TMPDIR to another folder",
                     folder, strerror(errno));
}

const char *scratch_new(Arena *arena, Error *error) {
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent)
        parent = "/tmp";
    char absolute[PATH_MAX];
    if (realpath(parent, absolute)) {
        char *folder = arena_format(arena, "%s/isobench-XXXXXX", absolute);
        if (mkdtemp(folder)) {
            arena_defer(arena, release, folder);
            return folder;
        }
    }
    cannot_write(parent, error);
    return NULL;
}

bool scratch_has_room(const char *folder, Error *error) {
    static const char block[4096];
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/probe", folder);
    FILE *stream = fopen(path, "wxe");
    bool written = stream && fwrite(block, sizeof block, 1, stream) == 1;
    if (stream && fclose(stream) != 0)
        written = false;
    return written || (errno != ENOSPC && errno != EDQUOT) || cannot_write(folder, error);
}
