/* All that the checker asks of the program around it: memory, and a way to stop. */
#pragma once

#include <stddef.h>

typedef enum { VALID, INVALID, MALFORMED } Verdict; /* also the exit status */

/* Zeroed, never null, and never freed. */
__attribute__((returns_nonnull)) void *host_allocate(size_t count, size_t size);

_Noreturn void host_stop(Verdict verdict, const char *reason);
