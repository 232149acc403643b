#pragma once

#include "solvers/certificate/search/prover.h"

/* Writes the declarations, and the lemmas that the opening's bound rests on, each after those that
 * it needs. Gives that bound, as a cost. It takes only scratch memory, and ignores the clock. */
double write_lemmas(Prover *prover, Lines *lines);
