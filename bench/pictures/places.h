/* Where to draw the vertices of a metric. */
#pragma once

#include "core/instance.h"

/* Its own points, if it has some. Otherwise places whose distances are near its own, up to scale,
 * and the same in every run. */
const Point *places_of(Arena *arena, const Instance *instance);
