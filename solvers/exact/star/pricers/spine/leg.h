/* The most profit from a time on is a maximum of linear functions of that time, so it is convex. It
 * is computed at a few times only, and the chords between them lie above it. */
#pragma once

/* A test that is made at one of the times ends between a later one and the next. If it is too short
 * to reach one, it is repeated until it does. */
typedef struct {
    double repeats;
    double overshoot; /* as a share of the way to the next */
    int arrival;
} Leg;

/* One from each time before the `last`. */
static inline void plan_legs(const double *times, int last, double cost, Leg *legs) {
    for (int from = 0, to = 0; from < last; from++) {
        double end = times[from] + cost;
        while (to < last && times[to + 1] <= end)
            to++;
        if (to <= from)
            legs[from] = (Leg){(times[from + 1] - times[from]) / cost, 0, from + 1};
        else
            legs[from] =
                (Leg){1, to == last ? 0 : (end - times[to]) / (times[to + 1] - times[to]), to};
    }
}

/* `profits` has one more than there are times. */
static inline double profit_after(const double *profits, Leg leg) {
    const double *around = profits + leg.arrival;
    return around[0] + leg.overshoot * (around[1] - around[0]);
}
