/* An interrupt that is raised once it has been asked so often, which stands in for a time limit. */
#pragma once

#include "core/support/interrupt.h"

typedef struct {
    Interrupt interrupt;
    atomic_int polls_left;
} Fuse;

static inline void burn(void *context) {
    Fuse *fuse = context;
    if (--fuse->polls_left < 0)
        interrupt_raise(&fuse->interrupt);
}
