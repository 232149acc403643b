/* Groups of symmetries of a table, as permutations of its tests.
 *
 * A symmetry keeps every cost, weight, outcome and demand. One that fixes the tests taken so far
 * maps the live set to itself, so of the tests in an orbit only one need be tried. That holds for
 * any subgroup, so a group may be smaller than the true one, at a cost in time alone. */
#pragma once

#include "core/support/arena.h"
#include "core/support/random.h"

typedef struct {
    int degree; /* the number of tests */
    int generator_count;
    int *generators; /* `degree` images for each */
    int *orbits;     /* for each test, the least one in its orbit */
} SymmetryGroup;

/* Fills `orbits` from the generators. */
void group_find_orbits(SymmetryGroup *group);

/* The symmetries that fix `test`, or null if there are none or no memory. Nothing jumps. */
const SymmetryGroup *group_stabiliser(Arena *arena, Random *random, const SymmetryGroup *group,
                                      int test);
