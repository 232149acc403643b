/* [family] sections: a user's program that writes instances. */
#pragma once

#include "bench/suite/common/suite.h"

bool own_families_read(Suite *suite, const IniFile *file, const Notices *notices, Error *error);
const OwnFamily *own_family_find(const Suite *suite, const char *name); /* or null */

/* Makes the recipe's command from a point's values and the family's defaults, and gives a name such
 * as "ladders:k=4" that does not depend on their order. Null if a value is missing. */
const char *own_family_member(Arena *arena, Recipe *recipe, Assignments values, Error *error);

typedef struct {
    const char *path; /* in a scratch folder, which lasts as long as the arena */
    uint64_t content; /* a hash of it, which is not 0 */
} WrittenInstance;

/* Runs the program for one trial. Thread-safe. */
bool own_family_write(Arena *arena, const Suite *suite, int point, int repeat,
                      WrittenInstance *written, Error *error);

/* Puts the family's section, the point and the seed before a message about that trial. */
void own_family_blame(const Suite *suite, int point, int repeat, Error *error);
