/* A test is forced on a scenario if it alone tells it from some rival. Until that test is made the
 * rival is live, so it is on the scenario's path. */
#pragma once

#include "solvers/exact/star/table/separators.h"

/* For each scenario, a set of tests. The stopping rule is hereditary. It may jump. */
const Word *forced_tests_new(Arena *arena, Job *job, const TestTable *table,
                             const Separators *separators);

/* The table, or a copy that has its forced tests, if it is long enough for them to be many. */
const TestTable *table_with_forced_tests(Job *job, const TestTable *table);

/* A test that splits the set and is forced on all of it, or NONE. Moving it to the top of a
 * strategy adds a test to no path, so some optimal strategy starts there, under any cap. */
int forced_first_test(const TestTable *table, Set set);
