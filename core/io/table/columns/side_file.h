/* Priors or costs kept in a file of their own. */
#pragma once

#include "core/io/input/reading.h"

typedef struct {
    const char *option; /* "weights" or "costs" */
    const char *source; /* FILE or FILE:COLUMN */
    const char *what;   /* "prior" or "cost" */
    const char *whose;  /* "row" or "test" */
    const char **names; /* of those that need an amount; entries may be null */
    int count;
    GivenAmounts given; /* in place of the file, if set */
} SideFile;

/* The file is a column or a row of numbers. If it names them too they are matched by name, and
 * otherwise by order. */
bool side_file_read(const Reading *reading, const SideFile *side, double *values);
