/* In a sparse table most scenarios see the same at a test: its usual outcome. The others go to side
 * parts, which are small enough to solve every subset of them in advance. */
#pragma once

#include "solvers/exact/star/table/test_table.h"
#include "solvers/job.h"

enum { MAX_SIDE_PART = 12 };

/* Scenarios that see the same unusual outcome. More than fit are divided among several; the least
 * charges of pieces sum to no more than that of the whole (Claim 4). */
typedef struct {
    int count;
    int scenarios[MAX_SIDE_PART];
    double *charges; /* by subset: what the test charges it, and its least charge from then on */
} SidePart;

typedef struct {
    SidePart *parts;
    int *starts;       /* where each test's begin, and where the last one's end */
    long subset_count; /* of all the parts */
    bool solved;       /* they have their charges */
    Arena *arena;
} SideParts;

/* Null unless the table is sparse, and there is memory to spare. */
SideParts *side_parts_new(Job *job, const TestTable *table);

/* The two steps of that, for any set. The first gives an outcome for each test, or null if the
 * table is not sparse or has more unusual cells. Pieces are as large as the limit on subsets
 * allows. */
const int *usual_outcomes(Job *job, const TestTable *table, long most_cells);
SideParts *side_parts_of(Arena *arena, const TestTable *table, Set set, const int *usual,
                         long most_subsets);
long unusual_cells(const TestTable *table, Set set, const int *usual);

void side_parts_solve(SideParts *sides, Job *job, const TestTable *table);
