/* The steps that IsoAlg and the repairman share. */
#pragma once

#include "solvers/common/branch.h"
#include "solvers/isoalg/partition.h"

/* Takes a branch back to the root. On a star that needs no visit: every way leads through it. */
void return_to_root(Frontier *frontier, Branch *branch);

/* Walks the tour until it ends or one scenario is left. Scenarios in D_v leave at v and join the
 * frontier, split by outcome. Those that never leave stay on `*branch`; false if there are none. */
bool walk_tour(Frontier *frontier, Branch *branch, const Partition *partition);

/* Adds a phase with this tour to `job->phases`. */
void count_phase(Job *job, Tour tour, double overrun);
