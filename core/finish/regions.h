/* Regions are classes that overlap. */
#pragma once

#include "core/instance.h"

/* Refuses what regions do not go with, and too many of them. */
bool validate_regions(const Instance *instance, Error *error);

/* Sets `regions` and the fields beside it. Regions are numbered in the order of their names. */
void number_regions(Instance *instance);

/* The first scenario that shares no class or region with all its earlier twins; or NONE. */
int find_conflict(const Instance *instance, const int *twin);

/* `next` chains the twins from `first` on. Gives them all the regions that they share. If there is
 * none, then under CONFLICTS_MAJORITY those in the heaviest region get the regions that they share.
 * So the twins' classes differ afterwards only where they are in conflict. */
void share_regions(Instance *instance, int first, const int *next);
