#pragma once

#include "checker/input/values.h"

/* Sets the instance's n, root and lengths, given its problem. `root` may be null. */
void read_metric(json_t *metric, const json_t *root);
