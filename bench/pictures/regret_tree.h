#pragma once

#include "solvers/explain/regrets.h"

/* Draws the strategy's tree, with a disc for each regret, as PDF, SVG or PNG by the name's ending.
 */
bool plot_regrets(const char *path, const Explanation *explanation, const char *name, Error *error);
