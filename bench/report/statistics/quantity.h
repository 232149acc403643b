/* What a figure or a table shows of each run. */
#pragma once

#include "bench/report/statistics/slice.h"

/* What the order asks for; or else the ratio, to a lower bound if no optimum is known. */
Quantity chosen_quantity(const Slice *slice);

/* A timeout counts with its time so far. */
static inline bool status_has_time(Status status) {
    return status_has_cost(status) || status_is_about_cap(status) || status == STATUS_TIMEOUT;
}

/* NaN if the run has none, or is null. */
double run_quantity(const Slice *slice, const Run *run, Quantity quantity);

/* As "cost / optimum", or "worst-case cost" if all the slice's questions ask for that. */
const char *quantity_label(const Slice *slice, Quantity quantity);
