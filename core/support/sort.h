/* Sorting, with ties broken by item so that the order is the same everywhere. */
#pragma once

typedef struct {
    double key;
    int item;
} Keyed;

/* All ascending. */
void sort_keyed(Keyed *items, int count);
void sort_doubles(double *values, int count);
void sort_ints(int *values, int count);

/* By their bytes. */
void sort_texts(const char **texts, int count);
