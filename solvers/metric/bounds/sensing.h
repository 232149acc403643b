/* The bounds for `isolation` where few vertices tell a scenario from its closest rivals, as when
 * outcomes follow from a place. They are built up as work allows. */
#pragma once

#include "solvers/metric/states/state.h"

typedef struct Sensing Sensing;

/* Whether they are likely to repay their time. They hold for any instance of `isolation`. */
bool sensing_pays(const Space *space);

/* `first` may be NONE. The tables are sized to be of use within about `most_work` steps in all. */
Sensing *sensing_new(Arena *arena, const Instance *instance, int first, double most_work);

/* Widens the separating tours of `space` and moves its deadlines, for about `allowance` steps. It
 * always takes the same worker, and no other may be running. What memory denies is left out. */
void sensing_advance(Worker *worker, Sensing *sensing, Space *space, int64_t allowance);
