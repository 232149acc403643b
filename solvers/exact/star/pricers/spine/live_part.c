#include "solvers/exact/star/pricers/spine/live_part.h"

#include "core/support/vectorise.h"

/* Doubles the sorted lines by merging them with the same plus one scenario, from the heavy end. */
static void add_scenario(ExitLine *lines, int place, double weight) {
    int count = 1 << place;
    ExitLine *with = lines + 2L * count;
    for (int i = 0; i < count; i++)
        with[i] = (ExitLine){0, lines[i].mass + weight, lines[i].subset | count};
    for (int old = count - 1, new = count - 1; new >= 0;) {
        ExitLine *to = &lines[old + new + 1];
        *to = old >= 0 && lines[old].mass > with[new].mass ? lines[old--] : with[new --];
    }
}

int live_part_open(LivePart *part, const SidePart *side, const TestTable *table,
                   const Word *members, ExitLine *room) {
    unsigned live = 0;
    part->count = 0;
    part->lines = room;
    part->lines[0] = (ExitLine){0};
    for (int i = 0; i < side->count; i++) {
        if (members && !bits_has(members, side->scenarios[i]))
            continue;
        live |= 1U << i;
        add_scenario(part->lines, part->count, table->weights[side->scenarios[i]]);
        part->scenarios[part->count++] = side->scenarios[i];
    }
    int count = 1 << part->count;
    part->front = room + count;
    unsigned subset = 0; /* runs through those of `live` in the order of their masks */
    for (int i = 0; i < count; i++, subset = (subset - live) & live)
        part->front[i].charge = side->charges[subset];
    for (int i = 0; i < count; i++)
        part->lines[i].charge = part->front[part->lines[i].subset].charge;
    return count;
}

VECTORISED void live_part_add_gains(LivePart *part, const double *rewards, const double *times,
                                    double *sums, double *gains) {
    live_part_find_front(part, rewards, sums);
    double best[SPINE_TIMES] = {0};
    for (const ExitLine *line = part->front; line < part->front + part->front_count; line++) {
#pragma omp simd
        for (int i = 0; i < SPINE_TIMES; i++)
            best[i] = max_double(best[i], -line->charge - line->mass * times[i]);
    }
    for (int i = 0; i < SPINE_TIMES; i++)
        gains[i] += best[i];
}

void live_part_leave(const LivePart *part, double time, double flow, double *slopes) {
    int best = 0;
    double least = 0;
    for (const ExitLine *line = part->front; line < part->front + part->front_count; line++) {
        double loss = line->charge + line->mass * time;
        best = loss < least ? line->subset : best;
        least = min_double(least, loss);
    }
    for (; best; best &= best - 1)
        slopes[part->scenarios[__builtin_ctz(best)]] -= flow;
}
