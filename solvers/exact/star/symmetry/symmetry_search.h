#pragma once

#include "solvers/exact/star/symmetry/symmetry_group.h"
#include "solvers/exact/star/table/test_table.h"
#include "solvers/job.h"

/* Symmetries of the table that fix the root and the job's first vertex, found from the outcomes
 * alone and each checked against every cell. Null if it finds none. Its effort is a fixed number of
 * passes over the table. */
const SymmetryGroup *find_symmetries(Job *job, const TestTable *table);

/* The same for a table without demand, as permutations of its literals, in `arena`. These may
 * rename outcomes, and need not fix the first vertex. */
const SymmetryGroup *find_literal_symmetries(Job *job, Arena *arena, const TestTable *table);
