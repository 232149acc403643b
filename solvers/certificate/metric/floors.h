/* What the checker grants each scenario without a lemma: its own route, and its horizon. */
#pragma once

#include "solvers/certificate/search/prover.h"

typedef struct {
    Prover *prover;
    struct OwnRoute *routes; /* by scenario */
    int *by_trip;            /* for each position, the vertices by the trip through them and home */
    double *lengths;         /* by scenario, from the latest sum */
} Floors;

Floors floors_new(Prover *prover);
void floors_declare(const Floors *floors, Lines *lines);

/* The weighted sum, and whether that is the optimum. */
double floors_sum(Floors *floors, Set live, int position, const Word *visited, bool *is_exact);
