/* Solvers that ran on the same instances, so that what pools those compares like with like. */
#pragma once

#include "bench/report/statistics/summary.h"

typedef struct {
    Selection trials;
    Entrant *entrants;
    int count;
    const char *note; /* what had to be left out */
} Lineup;

/* Solvers that the order names are all in it, exact or not. */
Lineup lineup_of(const Slice *slice, Quantity quantity, bool with_exact);
