/* The spine bound for a sparse table whose side parts are too large to solve. It is too slow for
 * the sets within a search, and is raised for one set, a step at a time. */
#pragma once

#include "solvers/exact/star/table/test_table.h"
#include "solvers/runtime/team.h"

typedef struct NestedBound NestedBound;

/* Null unless the table is sparse, and there is memory to spare. `guess` is of the order of the
 * set's charge. It does little work yet, and may jump. */
NestedBound *nested_bound_new(Job *job, Team *team, const TestTable *table, Set set, double guess);

/* False where most side parts are small, so that the plain spine bound is as good. */
bool nested_bound_pays(const NestedBound *self);

/* Grants each thread about so many more steps of work. Raises `*bound`, on the set's charge, as it
 * goes, since it may jump. */
void nested_bound_raise(NestedBound *self, double work, double *bound);
