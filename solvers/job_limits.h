/* A job's limits, as users type them: each is the end of a row in a table of options. */
#pragma once

#include "core/support/option.h"
#include "solvers/job.h"

enum { DEFAULT_MEMORY_MEGABYTES = 4096, MAX_THREADS = 1024 };

#define TAKES_SECONDS TAKES_LIMIT(1e300, "seconds")
#define TAKES_MEGABYTES TAKES_LIMIT(1e12, "megabytes")
#define TAKES_THREADS TAKES_INTEGER(1, MAX_THREADS)

static inline size_t megabytes_in_bytes(double megabytes) {
    return (size_t)(megabytes * BYTES_PER_MEGABYTE);
}
