/* A side part that is too large to solve has a spine of its own, which runs on the same clock.
 *
 * Its members have the rewards of the main spine, each less a toll. The tolls are paid back
 * whenever the part's test is made, so a member that leaves once gets its whole reward. */
#pragma once

#include "solvers/exact/star/nested/timetable.h"
#include "solvers/exact/star/pricers/spine/live_part.h"

typedef struct {
    int test;
    Set members; /* in order of class */
    SideParts *sides;
    LivePart *parts; /* one for each of those */

    /* By member. */
    double *tolls, *trends;
    double *served; /* how often it leaves, each time that the test is made */

    double gains[MOST_TIMES];  /* no less than what the test gains here at each time */
    double timing[MOST_TIMES]; /* when the main spine makes it; they sum to 1 */
} SideSpine;

/* Fills in all but the test and the members. `usual` is by test. It may jump. */
void side_spine_open(SideSpine *self, Job *job, const TestTable *table, const int *usual);

/* One thread's scratch memory. */
typedef struct {
    Timetable timetable;
    double *rewards, *served; /* by scenario */
} SideRoom;

typedef struct {
    int sharpness; /* see timetable.h */
    double pace;
} Stride;

/* Finds the gains and how often each member is served, and then moves the tolls. Returns the work.
 */
long side_spine_update(SideSpine *self, SideRoom *room, const double *rewards, Stride stride);

/* Tells it how often the main spine makes its test at each time, and adds to `served`, by scenario.
 */
void side_spine_use(SideSpine *self, const double *uses, double *served);

/* A running mean of how much too seldom a scenario is served. A large excess counts as a small one.
 */
static inline double follow_trend(double *trend, double shortage) {
    return *trend = (*trend + max_double(shortage, -1)) / 2;
}
