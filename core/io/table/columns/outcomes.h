/* From the spellings in the test columns to an instance's outcomes, their names and its demand. */
#pragma once

#include "core/io/table/columns/table.h"

/* Fills vertices 1 and up of the reading's instance, one for each test in turn. No is outcome 0;
 * yes is outcome 1 and demand; numbers follow in order of size, then texts, then unknown. */
bool table_encode_outcomes(Table *table);
