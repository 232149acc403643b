/* Lower bounds on the latency still to come, when the groups `left` are uncovered and the tour must
 * cover them all or, if the target allows, all but one. */
#pragma once

#include "solvers/isoalg/lpgst/groups.h"

/* Per group, the distance from `position` to its nearest vertex; infinite if it has none. */
double *distances_to_groups(Arena *arena, const Groups *groups, int position);

/* Each group waits at least for its `nearest` vertex; a spared one waits for the way `home`. */
double latency_bound_by_distance(const Groups *groups, const Word *left, const double *nearest,
                                 double home);

/* From the root of a star. Much stronger there, but as dear as trying every next visit. */
double latency_bound_by_rate(Arena *scratch, const Groups *groups, const Word *left);
