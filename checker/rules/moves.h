/* The recurrence where the position matters. */
#pragma once

#include "checker/rules/state.h"

void open_moves(void);

/* The rule, for a state that may not stop. */
void metric_branch(mpz_t bound, State state);

/* For any state: all that is known of its cost, given the next visit unless that is NONE. */
void metric_conclude(mpz_t bound, State state, int next);
