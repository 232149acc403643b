#pragma once

#include "solvers/exact/star/pricers/pricer.h"

/* For any table whose cells have one outcome each. Alone, it is chosen only where there are
 * classes. */
PricerMaker cover_pricer_new;
