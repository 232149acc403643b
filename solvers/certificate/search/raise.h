/* Depth-first branch and bound that only raises lower bounds, and notes the rule of each. */
#pragma once

#include "solvers/certificate/search/prover.h"

/* Sets the opening of a prover that has its rules. */
void open_proof(Prover *prover);

/* Returns once the opening is proved to cost this much, or its optimum if that is less. It is left
 * at a limit of the job. */
void prove_cost(Prover *prover, double cost);
