/* Checks on the files that a release wrote. Names are relative to this folder. */
#pragma once

#include "tests/run/rows.h"

const char *stored(const char *name);

/* Later releases may add columns. */
void assert_has_cells(Rows actual, Rows expected);

/* Both write the folder `out`. */
void assert_reports_as_stored(const char *folder);
void assert_runs_as_stored(const char *suite, const char *folder);

/* NAME.json is read and written unchanged, and NAME-strategy.json costs so much on it. */
void assert_instance_and_strategy(const char *name, double cost);
