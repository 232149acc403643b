/* Instances that several sections of a suite have, and that pooled tables so count again. */
#pragma once

#include "bench/plan/plan.h"

/* Instances that are in several sections. Both texts are null if there are none. */
typedef struct {
    const char *sections; /* "'a' and 'b' share 3 instances" */
    const char *fix;
} Overlap;

#define OVERLAP_EFFECT                                                                             \
    "Tables and tests that pool sections count a shared instance once for each, which overstates " \
    "the sample and can make p-values too small"

/* Its work and memory grow with the grid points, not with the runs. */
Overlap overlap_find(Arena *arena, const Plan *plan);

void overlap_notify(Overlap overlap, const Notices *notices); /* silent if there is none */
