/* The most profitable schedule of one spine from each time on, and a blend of the nearly best. */
#pragma once

#include "core/support/sort.h"
#include "solvers/exact/star/pricers/spine/leg.h"
#include "solvers/exact/star/table/test_table.h"

enum { MOST_TIMES = 128 };

/* From 0 on, further apart as they go. */
typedef struct {
    int last;
    double times[MOST_TIMES + 1];
    Leg *legs; /* by time, then by test */
} Timeline;

/* The table's cheapest test is not free. */
Timeline timeline_new(Arena *arena, const TestTable *table);

typedef struct {
    int test;
    int end;                  /* from this time on it gains nothing */
    double gains[MOST_TIMES]; /* for making it at each time */
    double uses[MOST_TIMES];  /* how often the blend does */
} Offering;

/* The caller fills in the offerings. */
typedef struct {
    const TestTable *table;
    const Timeline *timeline;
    Offering *offerings;
    int count;
    double profits[MOST_TIMES + 1];

    Set members;
    double stops[MOST_TIMES];     /* the gain of ending there, */
    int last_classes[MOST_TIMES]; /* with the class that begins at this member */
    Keyed *choices;               /* at one time: offerings, and their odds */
} Timetable;

Timetable timetable_new(Arena *arena, const TestTable *table, const Timeline *timeline);

/* Finds the profits. The members are in order of class, and `rewards` is by scenario. */
void timetable_solve(Timetable *self, Set members, const double *rewards);

/* Sends `flows`, which enter at each time, along the blend, and finds the uses. Adds to each member
 * in `served` how often it stays to the end. Each rise of `sharpness` halves how far from the best
 * the blend's choices are. Returns the work. */
long timetable_follow(Timetable *self, double *flows, const double *rewards, int sharpness,
                      double *served);
