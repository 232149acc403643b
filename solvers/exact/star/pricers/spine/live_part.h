/* The live scenarios of a side part. Each subset of them could leave the spine there, for a profit
 * that falls in a line with the time. */
#pragma once

#include "solvers/exact/star/pricers/spine/side_parts.h"

enum { SPINE_TIMES = 32 }; /* at which profits are computed */

typedef struct {
    double charge, mass;
    int subset; /* a mask over the live scenarios */
} ExitLine;

typedef struct {
    int count;
    int scenarios[MAX_SIDE_PART];
    ExitLine *lines; /* lightest first, so the whole part is last */
    ExitLine
        *front; /* after `add_gains`: those that beat all lighter ones, with rewards deducted */
    int front_count;
    double whole_profit; /* at time 0 */
} LivePart;

/* Takes two lines of `room` for each subset, and returns how many subsets there are. */
int live_part_open(LivePart *part, const SidePart *side, const TestTable *table,
                   const Word *members, ExitLine *room);

/* Adds to `gains` the best profit at each of the times. `sums` has room for a number per subset. */
void live_part_add_gains(LivePart *part, const double *rewards, const double *times, double *sums,
                         double *gains);

/* Takes `flow` from the slope of each scenario in the best subset at that time. */
void live_part_leave(const LivePart *part, double time, double flow, double *slopes);
