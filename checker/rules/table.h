/* The rules on a table. A scenario pays for its own demand in any case, so a set's expected cost
 * leaves that out; its worst case includes it. */
#pragma once

#include "checker/rules/state.h"

void open_table(void);

/* Rules, for an undecided state. */
void table_branch(mpz_t bound, State state);
void table_partition(mpz_t bound, State state);
void table_layers(mpz_t bound, State state);

/* For any state: all that is known of its whole cost, given the next visit unless that is NONE. */
void table_conclude(mpz_t bound, State state, int next);
