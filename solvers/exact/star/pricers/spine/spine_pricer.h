#pragma once

#include "solvers/exact/star/pricers/pricer.h"

/* Tightens the rankings of a pricer from `make_inner`. Null unless the table is sparse, and the
 * stopping rule has the traits that the bound needs. */
Pricer *spine_pricer_new(Job *job, const TestTable *table, const Pricer *sibling,
                         PricerMaker *make_inner);
