/* An explanation in words, for the program and the library alike. The caller checks the stream. */
#pragma once

#include "solvers/explain/regrets.h"

#include <stdio.h>

/* The flow chart with each regret, the decisions that cost most, and the totals. */
void explanation_write_text(FILE *stream, const Explanation *explanation);

/* The flow chart alone, with each decision the redder the more it loses. */
void explanation_write_graphviz(FILE *stream, const Explanation *explanation);

/* Such as "0.25" or, until it is proved, "0 to 0.31". */
Line regret_text(Bracket regret);

/* One sentence, on the cost and the optimum. */
Line explanation_summary(const Explanation *explanation);
