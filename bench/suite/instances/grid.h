/* From an [instances] section to its points: one for each combination of its lists. */
#pragma once

#include "bench/suite/common/suite.h"

/* Adds the section's points to the suite, for the group that comes next, and gives its axis. */
bool grid_expand(Suite *suite, const IniSection *section, const Settings *settings,
                 const char **axis, const Notices *notices, Error *error);
