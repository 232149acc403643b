/* Moves files that may hold someone's work out of the way, to kept/N/ in their folder. */
#pragma once

#include "core/support/arena.h"

/* Fill in the first two. All the files of one keeper go to one new N. */
typedef struct {
    Arena *arena;
    const char *folder;
    const char *place; /* null until a file is moved */
    Line names;
    int count;
} Keeper;

/* `name` is a path within the folder. The first gives its place among the kept files, or null. */
const char *keeper_path(Keeper *keeper, const char *name, Error *error);
bool keeper_move(Keeper *keeper, const char *name, Error *error);

/* Says where they went, if there were any. */
void keeper_notify(const Keeper *keeper, const Notices *notices);
