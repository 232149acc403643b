/* The solvers that a suite lists: built-in ones, and its [solver] sections. */
#pragma once

#include "bench/suite/common/suite.h"

/* Reads the key `solvers` of `section` into `group`, and adds those that are new to the suite. */
bool suite_list_solvers(Suite *suite, const IniFile *file, const IniSection *section,
                        PlanGroup *group, Error *error);

/* Of [solver] sections that no list names, of doubtful commands, and of files that may be
 * missing from `depends`. */
void suite_notify_of_solvers(const Suite *suite, const IniFile *file, const Notices *notices);
