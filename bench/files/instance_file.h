#pragma once

#include "core/instance.h"

/* As JSON. The file is either complete or as it was. */
bool save_instance(const char *path, const Instance *instance, Error *error);
