/* The far side of `process_run`. */
#pragma once

#include "bench/process/process.h"

/* A socket: ProcessLimits come in, and a ProcessReport goes out. Its closing means "stop". */
enum { SUPERVISOR_CHANNEL = 0 };
enum { SUPERVISOR_OPERANDS = 4 }; /* at least */

/* Takes the folder, the scratch folder, the answer file and the program's words, null-terminated.
 * Returns an exit status. */
int supervise(const char *const *operands);
