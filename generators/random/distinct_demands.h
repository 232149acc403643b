/* Scenarios from a family's own random model, drawn again until they all differ. */
#pragma once

#include "core/instance.h"

/* Adds vertices to the empty set `demand`. The last `repeats` draws were all repeats. */
typedef void (*DemandDraw)(void *model, int repeats, Word *demand);

/* Gives each scenario a demand set of its own, with outcome 1 there. If the model runs dry, the
 * message ends in `remedy`, which says how to get more sets from it. */
bool draw_distinct_demands(Instance *instance, DemandDraw draw, void *model, const char *remedy,
                           Arena *scratch, Error *error);
