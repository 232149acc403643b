/* Twins are tests of one cost that make the same parts of all the scenarios, as a column of yes and
 * no does with its negation. One of them is enough. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

/* The table, or a copy in which the vertices of twins share a test. It may jump. */
const TestTable *table_without_twins(Job *job, const TestTable *table);
