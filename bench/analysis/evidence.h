/* What the runs on one instance prove together about its optimum, and whether they agree. */
#pragma once

#include "core/status.h"
#include "core/support/error.h"

/* A number that is not known is NaN. */
typedef struct {
    double optimum;     /* if a run proved it */
    double lower_bound; /* the best of all */
    double least_cost;  /* the optimum is at most this, so a claim can be seen broken without it */
    bool infeasible;    /* a run proved that no strategy meets the cap */
} Evidence;

Evidence evidence_begin(double quick_bound);
void evidence_add(Evidence *evidence, Status status, double cost, double lower_bound);

/* How far the cheapest cost may lie above the optimum, as a share of it: 0 after a proof, and NaN
 * if that is more than WIDEST_BRACKET. Unless it is NaN, the optimum counts as known. */
double evidence_bracket(const Evidence *evidence);

/* A cost over the optimum, or over the cheapest cost if that is only bracketed; else NaN. */
double evidence_ratio(const Evidence *evidence, double cost);

/* What one run says of the instance. */
typedef struct {
    const char *subject; /* as a message should call it */
    double cost, lower_bound, guarantee;
    bool infeasible;
} Claims;

/* False, with the contradiction, if the evidence refutes one of them. */
bool evidence_allows(const Evidence *evidence, Claims claims, Error *error);
