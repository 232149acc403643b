/* What an experiment offers to an order. */
#pragma once

#include "bench/plan/order.h"
#include "bench/results/experiment.h"

OrderChoices experiment_choices(Arena *arena, const Experiment *experiment);

/* Refuses an order without runs, or one that names a solver without any, and gives the choices. */
bool order_check_runs(Arena *arena, const Experiment *experiment, const Order *order, Error *error);
