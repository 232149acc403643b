/* Which spellings say yes, no and unknown. The short ones depend on their company. */
#pragma once

#include "core/io/table/columns/table.h"

/* Sets `letter_codes`, and each test's `meanings`. */
void table_settle_meanings(Table *table);
