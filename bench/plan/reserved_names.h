#pragma once

#include <stdbool.h>

/* Whether release 1.0.0 had a built-in solver of this name, with or without +polish. In a stored
 * suite or journal any other name may be that of a user's program, whatever is built in since. */
bool solver_name_is_reserved(const char *text);
