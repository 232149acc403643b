/* A hunt from its start to its find. Unless a stage ends as HUNT_DONE, it leaves a message. */
#pragma once

#include "bench/analysis/hunt/find.h"

/* Chooses the prover, and makes `start` of the instance that `source` gave. */
bool hunt_prepare(Arena *arena, Hunt *hunt, const char *source, const Instance *instance,
                  Candidate *start, Error *error);

/* Shows whether the hunt can work at all, and sets time aside for its end. */
HuntEnding hunt_try_start(Hunt *hunt, Meter *meter, const Find *find, const Notices *notices,
                          Error *error);

/* Searches, simplifies and saves. */
HuntEnding hunt_pursue(Arena *arena, Meter *meter, Candidate *candidate, Find *find, Error *error);
