#pragma once

#include "core/strategy.h"

/* Draws an instance with its strategy's routes, as PDF, SVG or PNG by the name's ending. */
bool plot_routes(const char *path, const Instance *instance, const Strategy *strategy,
                 const char *title, Error *error);
