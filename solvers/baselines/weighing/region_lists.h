/* Each scenario's regions, as lists. Any class is a region, and so is a scenario without one. */
#pragma once

#include "solvers/job.h"

typedef struct {
    int count;      /* of regions */
    int *regions;   /* those of each scenario in turn, ascending */
    size_t *starts; /* by scenario, and one more for the end */
} RegionLists;

RegionLists region_lists_new(Job *job);

/* For the rules that weigh regions. */
const char *region_rules_refuse(const Instance *instance);

#define FOR_EACH_REGION(region, lists, scenario)                                                   \
    for (const int *region = (lists)->regions + (lists)->starts[scenario];                         \
         (region) < (lists)->regions + (lists)->starts[(scenario) + 1]; (region)++)
