/* From the journals to an experiment, with its optima, bounds and ratios. */
#pragma once

#include "bench/results/experiment.h"

/* Which plan to follow. All zero is the latest, unless finished_plan.h finds a better. */
typedef struct {
    const uint64_t *key;
    bool latest; /* finished or not */
} PlanChoice;

/* Reads the journals of the null-terminated `folders` into `arena`. Lines that no folder's plan
 * asks for are left out. */
bool experiment_load(Arena *arena, const char *const *folders, PlanChoice plan,
                     const Notices *notices, Experiment *experiment, Error *error);
