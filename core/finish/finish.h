/* From an instance as it was filled in to one that solvers can take. */
#pragma once

#include "core/instance.h"

/* Validates, merges scenarios with equal outcomes, and normalises the weights. Those of weight 0
 * stay if the worst case or a cap is asked for, and otherwise move to `dropped`; so set the
 * question first. Finishing a finished instance changes nothing. On failure, the caller still frees
 * it. */
bool instance_finish(Instance *instance, const Notices *notices, Error *error);

/* The instance given that one of `scenarios` holds, numbered in that order, and posed as `problem`,
 * which is the instance's own or `isolation`. It lives in `arena` and borrows the metric and names
 * of `instance`; do not call `instance_free` on it. */
Instance *instance_restrict(Arena *arena, const Instance *instance, const int *scenarios, int count,
                            Problem problem);
