/* The keys of an [instances] section that say which instances, each with its list of values. */
#pragma once

#include "bench/suite/common/suite.h"

typedef struct {
    const IniEntry *entry;
    const char **values; /* globs are expanded */
    int count;
    int at; /* the value that the current point takes */
    bool is_number;
} Dimension;

/* The sources come first, and the rest in the section's order. Null if a key or a path is wrong. */
Dimension *dimensions_read(const Suite *suite, const IniSection *section, int *count, Error *error);
