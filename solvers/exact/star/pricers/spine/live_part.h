/* The live scenarios of a side part. Each subset of them could leave the spine there, for a profit
 * that falls in a line with the time. */
#pragma once

#include "core/support/vectorise.h"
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
    ExitLine *front; /* those that beat all lighter ones, with rewards deducted */
    int front_count;
    double whole_profit; /* at time 0 */
} LivePart;

/* Takes two lines of `room` for each subset, and returns how many subsets there are. With null
 * `members`, all are live. */
int live_part_open(LivePart *part, const SidePart *side, const TestTable *table,
                   const Word *members, ExitLine *room);

/* `sums` has room for a number per subset. */
ALWAYS_INLINE void live_part_find_front(LivePart *part, const double *rewards, double *sums) {
    sums[0] = 0;
    for (int i = 0; i < part->count; i++)
        for (int subset = 0; subset < 1 << i; subset++)
            sums[(1 << i) + subset] = sums[subset] + rewards[part->scenarios[i]];
    const ExitLine *last = part->lines + (1 << part->count) - 1;
    double most = 0;
    part->front_count = 0;
    for (const ExitLine *line = part->lines + 1; line <= last; line++) {
        double profit = sums[line->subset] - line->charge;
        if (profit <= most)
            continue;
        most = profit;
        part->front[part->front_count++] = (ExitLine){-profit, line->mass, line->subset};
    }
    part->whole_profit = sums[last->subset] - last->charge;
}

/* Finds the front, and adds to `gains` the best profit at each of the times. */
void live_part_add_gains(LivePart *part, const double *rewards, const double *times, double *sums,
                         double *gains);

/* Takes `flow` from the slope of each scenario in the best subset at that time. */
void live_part_leave(const LivePart *part, double time, double flow, double *slopes);
