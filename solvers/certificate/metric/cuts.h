/* The dual of a scenario's cut LP, as the rule `cuts` takes it. */
#pragma once

#include "solvers/certificate/search/lines.h"
#include "solvers/job.h"

typedef struct {
    int scenario, count;
    Word *sides;
    int64_t *multipliers;
    double length; /* that they prove of its tour */
} Cuts;

/* There are none if the LP is not solved within its share of work. */
Cuts cuts_for(Job *job, int scenario);

void cuts_write(const Cuts *cuts, const Instance *instance, Lines *lines);
