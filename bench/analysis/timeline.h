/* How one solver's cost and bound moved while it ran. */
#pragma once

#include "core/support/arena.h"

typedef struct {
    double seconds, cost, lower_bound; /* a cost that is not known yet is NaN */
} Moment;

typedef struct {
    Moment *moments; /* each clearly improves on the one before */
    int count;
} Timeline;

/* Adds the moment if it is news, with the better of its values and the earlier ones. */
bool timeline_add(Arena *arena, Timeline *timeline, Moment moment);

/* Ends it with the run's result. A solver's own sums may differ from that by rounding, so the
 * earlier moments are made to agree with it. */
void timeline_close(Arena *arena, Timeline *timeline, Moment result);
