/* A literal is a test with one of its outcomes. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

struct Literals {
    int count, words;
    Word *shown;    /* for each scenario, its literals */
    int *tests;     /* by literal */
    int *firsts;    /* by test: its literal for outcome 0, which the others follow */
    Word *unlisted; /* tests with too many outcomes to have literals */
};

enum { MAX_KEY_LITERALS = 256 };

/* For a table whose cells have one outcome each. */
const Literals *literals_new(Job *job, const TestTable *table);

/* A live set is all the scenarios that show the literals which its members share. True if those
 * make a much shorter key than the members do. */
bool literals_make_keys(const TestTable *table);

static inline const Word *literals_of(const Literals *literals, int scenario) {
    return literals->shown + (size_t)scenario * literals->words;
}

void find_shared_literals(const Literals *literals, Set set, Word *shared);

/* How many of the set show each. `counts` has room for whole words. */
void count_literals(const Literals *literals, Set set, int *counts);
