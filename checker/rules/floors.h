/* Where the position matters: what each scenario would pay even if the strategy served it alone. */
#pragma once

#include "checker/rules/state.h"

void open_floors(void);
void declare_route(void);

/* The weighted sum of those floors, for any state. */
void sum_floors(mpz_t bound, State state);

/* The rule that raises the floor of one live scenario by cuts. */
void metric_cuts(mpz_t bound, State state);
