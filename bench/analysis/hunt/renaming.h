/* Renaming permutes the outcomes that a vertex shows, each vertex apart. That leaves the optimum as
 * it is, unless outcomes stand for demand. */
#pragma once

#include "bench/analysis/hunt/candidate.h"
#include "core/support/random.h"

/* With the candidate's own naming: so 1 where outcomes cannot be renamed. */
double count_renamings(const Candidate *candidate);

/* Both are false, and leave the candidate half renamed, if a cell of several outcomes would need a
 * list that it lacks. Each index below the count gives another renaming, and 0 changes nothing. */
bool rename_by_index(Candidate *candidate, int index);

/* Shuffles each vertex's outcomes, unless `random` is null, and may then reverse their order. */
bool rename_at_random(Candidate *candidate, Random *random, bool reversed);
