#include "bench/files/keeping.h"

#include "bench/files/paths.h"

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_NAMED = 3 };

static bool make_place(Keeper *keeper, Error *error) {
    const char *kept = path_within(keeper->arena, keeper->folder, "kept");
    if (!folder_make(kept, error))
        return false;
    for (int number = 1; !keeper->place; number++) {
        const char *place = arena_format(keeper->arena, "%s/%d", kept, number);
        if (mkdir(place, 0777) == 0)
            keeper->place = place;
        else if (errno != EEXIST)
            return error_set(error, "cannot make the folder %s: %s; check the permissions there",
                             place, strerror(errno));
    }
    return true;
}

const char *keeper_path(Keeper *keeper, const char *name, Error *error) {
    if (!keeper->place && !make_place(keeper, error))
        return NULL;
    const char *path = path_within(keeper->arena, keeper->place, name);
    return folder_make(dirname(arena_string(keeper->arena, path)), error) ? path : NULL;
}

bool keeper_move(Keeper *keeper, const char *name, Error *error) {
    const char *from = path_within(keeper->arena, keeper->folder, name);
    const char *to = keeper_path(keeper, name, error);
    if (!to)
        return false;
    if (rename(from, to) != 0)
        return error_set(error,
                         "%s may hold your work, and cannot be moved to %s: %s; move it yourself",
                         from, to, strerror(errno));
    if (keeper->count++ < MOST_NAMED)
        line_append(&keeper->names, "%s%s", *keeper->names.text ? ", " : "", name);
    return true;
}

void keeper_notify(const Keeper *keeper, const Notices *notices) {
    if (keeper->count == 0)
        return;
    Line names = keeper->names;
    if (keeper->count > MOST_NAMED)
        line_append(&names, " and %d more", keeper->count - MOST_NAMED);
    notify(notices, "moved %s to %s, since isobench replaces only what it wrote and is unedited",
           names.text, keeper->place);
}
