/* Solves a set outright when a cap leaves it one test or two, at equal costs. */
#pragma once

#include "solvers/exact/star/table/test_table.h"
#include "solvers/runtime/memo.h"
#include "solvers/runtime/worker.h"

/* For one thread. */
typedef struct Endgame Endgame;

/* Null unless the table suits. `sibling` is null, or an earlier one for the same table. */
Endgame *endgame_new(Job *job, const TestTable *table, const Endgame *sibling);

static inline bool endgame_applies(const Endgame *endgame, double allowance) {
    return endgame && allowance >= 1 && allowance < 3;
}

/* Where it applies: the least charge of an undecided set, and its first test. It is infinite and
 * UNSOLVED if no strategy keeps within the allowance. */
Known endgame_solve(Endgame *self, Worker *worker, Set set, double allowance);
