#pragma once

#include "core/instance.h"

/* As JSON. The file is either complete or as it was. */
bool save_instance(const char *path, const Instance *instance, Error *error);

/* A copy, for writing, whose weights are whole numbers that read back as the same probabilities,
 * bit for bit. Null if there are none with a total of at most MAX_TOTAL_COUNT. */
enum { MAX_TOTAL_COUNT = 10000000 };
const Instance *instance_with_counts(Arena *arena, const Instance *instance);
