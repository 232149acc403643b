/* From the names of the scenarios' classes to their numbers. */
#pragma once

#include "core/instance.h"

/* Sets `classes` and `class_count` from `scenario_classes`. */
void number_classes(Instance *instance);

/* Gives the first of each set of twins the class that they will have once merged, by the instance's
 * rule for conflicts. `twin` is from `find_outcome_twins`. */
void settle_conflicts(Instance *instance, const int *twin, const Notices *notices);
