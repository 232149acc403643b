/* Loading the instance of a point and a repeat. */
#pragma once

#include "bench/suite/instances/own_family.h"

typedef struct {
    Instance *instance; /* the caller frees it */
    SolveOptions options;
    const char *source; /* borrowed */
    double load_seconds;
} LoadedTrial;

/* Both are thread-safe. The second runs a user's family, and shows that its file can be read. */
bool trial_load(const Suite *suite, int point, int repeat, const char *source,
                const Notices *notices, LoadedTrial *trial, Error *error);
bool trial_generate(Arena *arena, const Suite *suite, int point, int repeat, const Notices *notices,
                    WrittenInstance *written, LoadedTrial *trial, Error *error);

/* Loads the first repeat of every point, and completes its recipe, size and key. The readers'
 * notices go into the plan. */
bool trials_check(Suite *suite, int threads, const Notices *notices, Error *error);
