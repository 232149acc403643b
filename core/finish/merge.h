/* Scenarios that no strategy could tell apart. */
#pragma once

#include "core/instance.h"

/* For each scenario that counts, the first such scenario with the same outcomes everywhere, which
 * may be itself; NONE for the others. */
int *find_outcome_twins(Arena *arena, const Instance *instance);

/* Drops the scenarios that do not count, and merges twins into the first, by the instance's rules,
 * joining names. */
void merge_scenarios(Instance *instance, const int *twin, const Notices *notices);
