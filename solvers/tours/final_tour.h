#pragma once

#include "solvers/common/branch.h"

/* Takes a branch with one scenario through its unserved demand, on a planned route. */
void take_final_tour(Frontier *frontier, Branch *branch);
