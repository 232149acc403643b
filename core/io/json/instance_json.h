/* The isobench-instance format. */
#pragma once

#include "core/instance.h"

#include <stdio.h>

/* Reading the output back gives the same instance, bit for bit. The caller checks the stream. */
void instance_write_json(FILE *stream, const Instance *instance);
