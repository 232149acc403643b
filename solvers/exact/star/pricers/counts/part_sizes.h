/* Splits a set by every test at once, with a byte of a vector register for each test. Only the
 * sizes of the parts are kept. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

enum { LANE_COUNT = 64, MAX_BYTE_SET = 255, MAX_BYTE_OUTCOMES = 256, MAX_HINGES = 9 };

/* The outcomes as bytes, with a row for each scenario, padded with tests that split nothing. */
typedef struct {
    uint8_t *outcomes;
    int stride;
    int label_count; /* every outcome is below it */
} ByteTable;

ByteTable *byte_table_new(Job *job, const TestTable *table);

static inline const uint8_t *byte_row(const ByteTable *byte_table, int scenario) {
    return byte_table->outcomes + (size_t)scenario * byte_table->stride;
}

/* The price of a part: the sum of slope * max(0, size - knee). The first knee is 1. */
typedef struct {
    int count;
    uint8_t knees[MAX_HINGES];
    int16_t slopes[MAX_HINGES];
} Hinges;

/* For each test; every array has `stride` entries. */
typedef struct {
    int16_t *prices;  /* summed over the parts */
    int16_t *pairs;   /* of scenarios that stay together */
    uint8_t *repeats; /* the set's size less the number of parts */
} PartSums;

/* Returns how many vector operations it took. */
long measure_parts(const ByteTable *byte_table, Set set, const Hinges *hinges,
                   const PartSums *sums);

/* For a set of any size: how many of it see each outcome, at the tests from `first` on. */
typedef int PartSizes[MAX_BYTE_OUTCOMES][LANE_COUNT];
void count_parts(const ByteTable *byte_table, Set set, int first, PartSizes sizes);
