/* How a search spends its work: its activities take turns, in rounds whose allowances grow. Work
 * is counted, not timed, so a finished run repeats. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t work; /* the activity's share of the round's allowance, in steps */
    double done;  /* the shares of all earlier rounds */
} Turn;

typedef struct {
    bool (*take)(void *search, Turn turn); /* true ends the schedule; null ends a table */
    double share;
} Activity;

typedef struct {
    double first_allowance, growth;
    double most_work; /* no round begins after so much */
} Pace;

/* An activity may leave it by a jump. */
void schedule_run(const Activity *activities, Pace pace, void *search);
