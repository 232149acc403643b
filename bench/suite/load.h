/* A suite file becomes a suite. */
#pragma once

#include "bench/suite/common/suite.h"

typedef struct {
    const char *name; /* a file, or a built-in suite */
    const char *data; /* the folder of a built-in suite's files, or null */
    bool isolate;
    int threads;
} SuiteRequest;

/* Reads the suite and loads an instance of each point, so that no mistake waits for its run. */
bool suite_load(Arena *arena, const SuiteRequest *request, const Notices *notices, Suite *suite,
                Error *error);
