/* What each scenario's demand would cost if the scenario were known, for `adaptsp` and `adaptrp`.
 *
 * A table over the subsets of a scenario's demand answers exactly. Demand too large for a table has
 * bounds: a table over part of it for tours, and walks for latencies. */
#pragma once

#include "solvers/metric/routes/route_starts.h"
#include "solvers/metric/states/state.h"

typedef struct OwnRoutes OwnRoutes;

/* Takes each scenario's order of service from `job->strategy`. It has no tables yet. */
OwnRoutes *own_routes_new(Job *job);

/* Plans the largest tables that take `work` steps in all and fit in memory; false if it has nothing
 * to add. Then any number of threads build them together, and none may search meanwhile. */
bool own_routes_plan(Worker *worker, OwnRoutes *routes, double work);
void own_routes_build(Worker *worker, OwnRoutes *routes);

/* Both are exact where they can be; elsewhere the first is too low and the second too high. They
 * lie in scratch memory. */
RouteStarts own_routes_bound(Worker *worker, const OwnRoutes *routes, int scenario,
                             const Word *served);
RouteStarts own_routes_estimate(Worker *worker, const OwnRoutes *routes, int scenario,
                                const Word *served);

/* The demand of a scenario in a good order from the root, to be improved in place. */
int *own_routes_order(const OwnRoutes *routes, int scenario, int *count);

/* Adds to `sums` what the state's own routes cost from each vertex, by one of the two above. */
typedef RouteStarts (*OwnStarts)(Worker *worker, const OwnRoutes *routes, int scenario,
                                 const Word *served);
void own_routes_add_costs(Worker *worker, const OwnRoutes *routes, const State *state,
                          OwnStarts starts_of, double *sums);

/* Whether the table of some live scenario leaves out so much of its tour that the bound is poor. */
bool own_routes_are_loose(const OwnRoutes *routes, const State *state);
