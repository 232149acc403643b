/* The slower half of a weigher, for classes and for cells with several outcomes. */
#pragma once

#include "solvers/baselines/weighing/weighing.h"

void details_prepare(Weigher *weigher, Arena *arena);

/* Once the weigher has its scenarios and their weights. */
void details_load(Weigher *weigher);

/* Fills the parts of the weigher's split, and their details. */
void details_split(Weigher *weigher, int vertex);
