#include "core/support/sort.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { SHORT_LIST = 48 };

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

static int compare_keyed(const void *left, const void *right) {
    const Keyed *a = left, *b = right;
    return a->key != b->key ? ORDER(a->key, b->key) : ORDER(a->item, b->item);
}

static int compare_doubles(const void *a, const void *b) {
    return ORDER(*(const double *)a, *(const double *)b);
}

static int compare_ints(const void *a, const void *b) {
    return ORDER(*(const int *)a, *(const int *)b);
}

static inline bool precedes(Keyed a, Keyed b) {
    return a.key != b.key ? a.key < b.key : a.item < b.item;
}

static bool is_sorted(const Keyed *items, int count) {
    int i = 1;
    while (i < count && !precedes(items[i], items[i - 1]))
        i++;
    return i >= count;
}

/* Searches sort short lists by the million, where qsort's calls cost more than the sorting; and
 * most of their long ones are in order already. */
void sort_keyed(Keyed *items, int count) {
    if (count > SHORT_LIST) {
        if (!is_sorted(items, count))
            qsort(items, count, sizeof *items, compare_keyed);
        return;
    }
    for (int i = 1; i < count; i++) {
        Keyed moved = items[i];
        int j = i;
        for (; j > 0 && precedes(moved, items[j - 1]); j--)
            items[j] = items[j - 1];
        items[j] = moved;
    }
}

void sort_doubles(double *values, int count) {
    if (count > SHORT_LIST) {
        qsort(values, count, sizeof *values, compare_doubles);
        return;
    }
    for (int i = 1; i < count; i++) {
        double moved = values[i];
        int j = i;
        for (; j > 0 && moved < values[j - 1]; j--)
            values[j] = values[j - 1];
        values[j] = moved;
    }
}

void sort_ints(int *values, int count) {
    if (count > 1)
        qsort(values, count, sizeof *values, compare_ints);
}

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void sort_texts(const char **texts, int count) {
    if (count > 1)
        qsort(texts, count, sizeof *texts, compare_texts);
}
