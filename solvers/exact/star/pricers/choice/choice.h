/* Which pricer suits which table. */
#pragma once

#include "solvers/exact/star/pricers/pricer.h"

/* `sibling` is null, or an earlier one for the same table. The first is the strongest there is; the
 * second leaves out the spine bound, which tightens only rankings. */
Pricer *pricer_new(Job *job, const TestTable *table, const Pricer *sibling);
Pricer *general_pricer_new(Job *job, const TestTable *table, const Pricer *sibling);

/* The spine bound over the layers alone, which are quick to set up. Null unless it suits. */
Pricer *quick_spine_pricer_new(Job *job, const TestTable *table);
