/* Priors or costs, as they stand in a file. */
#pragma once

#include "core/io/input/reading.h"

typedef struct {
    const Reading *reading;
    char separator;
    const char *what; /* "prior" or "cost" */
    const char **texts;
    const char **labels; /* whose each is, for messages */
    int *lines;
    int count;
} Amounts;

/* Room for `count` amounts, in the reading's scratch arena. */
Amounts amounts_new(const Reading *reading, char separator, const char *what, int count);

/* Refuses an empty or negative amount, and one that could be read in two ways. */
bool amounts_read(const Amounts *amounts, double *values);
