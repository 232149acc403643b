/* Symmetries that may also rename a test's outcomes, as permutations of the literals, listed in
 * full. Sets that one maps onto another have the same value, and can share a key. */
#pragma once

#include "solvers/exact/star/table/literals.h"
#include "solvers/job.h"

struct Relabellings {
    int count, degree;
    const uint8_t *images; /* `degree` for each, in dictionary order */
    int *spans;            /* by literal: how many in a row agree on the images up to its own */
};

/* For a table whose literals make keys. Null if it finds none. Of a group that is far larger than
 * the table, it gives a subgroup. */
const Relabellings *find_relabellings(Job *job, const TestTable *table);

/* One under which `counts[image[literal]]` comes last in dictionary order. That sequence is the
 * same for all sets that the group maps onto each other. `room` holds two numbers for each
 * relabelling. */
const uint8_t *canonical_relabelling(const Relabellings *group, const int *counts, int *room);
