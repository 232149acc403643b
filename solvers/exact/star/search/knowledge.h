/* What is known of a set's least charge without searching it, with or without a cap.
 *
 * A bound that holds without the cap holds under any, so it is filed without one. The rest is filed
 * under the allowance that it was found with. */
#pragma once

#include "solvers/exact/star/search/searcher.h"

/* The pricer's estimate, solved only if its strategy fits the allowance. */
Known estimate_set(Searcher *searcher, Set set, const Past *past);

/* What the memo holds of an undecided set, or else its estimate. */
Known look_up_set(Searcher *searcher, Set set, const Past *past);

void file_result(Searcher *searcher, Set set, const Past *past, Known known);
