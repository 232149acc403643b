/* The part of an experiment that an order asks for. */
#pragma once

#include "bench/plan/order.h"
#include "bench/results/experiment.h"

OrderChoices experiment_choices(Arena *arena, const Experiment *experiment);

/* Its solvers come in the order's order, and its groups and points keep their numbers. Optima and
 * bounds stay those of the whole. It borrows from `whole`. */
Experiment experiment_subset(Arena *arena, const Experiment *whole, const Order *order);

/* Refuses a subset that has no run, or none of a solver that was asked for, and says which have. */
bool subset_check(Arena *arena, const Experiment *whole, const Experiment *subset,
                  const Order *order, Error *error);
