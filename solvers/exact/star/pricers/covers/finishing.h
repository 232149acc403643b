/* Which tests finish a scenario: they leave a set that may stop. A literal is mixed if
 * scenarios of two classes show it or, with regions, if those that show it share none. */
#pragma once

#include "solvers/exact/star/table/literals.h"

/* Scratch memory for one thread, and the answer. */
typedef struct {
    Word *by_class; /* all zero between calls */
    Word *shared;   /* regions, for each literal of a word */
    Word *once, *mixed;
} MixedLiterals;

MixedLiterals mixed_literals_new(Arena *arena, const TestTable *table, const Literals *literals);
void find_mixed_literals(MixedLiterals *found, const TestTable *table, const Literals *literals,
                         Set set);
