/* Awkward instances that ask each combination of the questions. */
#pragma once

#include "tests/support/support.h"

enum { ASK_CLASSES = 1, ASK_WORST = 2, ASK_CAP = 4, ASK_UNCERTAIN = 8, COMBINATIONS = 16 };
/* Beside those: about half of the weights are 0; classes overlap, without ASK_UNCERTAIN. */
enum { WITH_ZEROS = 16, WITH_REGIONS = 32 };

/* Whether the problem allows them all. */
bool may_ask(Problem problem, int asked);

/* As `awkward_instance`. A cap lies near the least worst case: below it, on it, or between it and
 * the worst case of the strategy that is best in expectation. The caller frees the instance. */
Instance *awkward_question(uint64_t seed, Problem problem, int asked, int max_n, int max_m);

/* Gives such a cap to any instance. */
void draw_cap(Instance *instance, uint64_t seed);

Result run_named(Arena *arena, const char *solver, const Instance *instance, int first);

/* An `odt` instance at unit costs, from rows such as "01?": a question mark is 0 or 1. `classes`
 * has a letter for each row, or is null. */
Instance *table_of(const char *const *rows, const char *classes);
