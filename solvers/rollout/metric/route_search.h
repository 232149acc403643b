/* Iterated local search on the routes of single scenarios. */
#pragma once

#include "solvers/metric/routes/own_routes.h"

/* Whether some scenario has more demand than a table is likely to hold. */
bool has_long_routes(const Instance *instance);

/* Improves the orders behind the estimates, until a round gains nothing, `deadline` comes or about
 * `allowance` steps are done. */
void improve_own_routes(Job *job, OwnRoutes *routes, double allowance, double deadline);

/* Improves, in place, the routes with which `job->strategy` ends, until the job expires. */
void improve_final_routes(Job *job);
