/* The strategy that an anytime search starts from. */
#pragma once

#include "solvers/solver.h"

/* Why `exact` and `best` cannot take the instance, or null. */
const char *search_refuses(const Instance *instance);

/* Runs the named heuristic, polished, for at most `seconds` of the job's time. Its strategy becomes
 * the job's if it costs less than `*cost`, which it then lowers. The result holds no strategy. */
Result offer_heuristic(Job *job, const char *name, double seconds, double *cost);

/* The same for the job's first strategy, by the heuristic that suits the question, or
 * `options.start` if that is no dearer. Its cost is
 * infinite if it is over the cap. Leaves the job if there is none. */
const char *first_heuristic(const Instance *instance);
Result start_from_heuristic(Job *job);

/* Runs a search that keeps the job's strategy and bound valid, and keeps them if it is cut short.
 */
void search_anytime(Job *job, void (*search)(Job *job));
