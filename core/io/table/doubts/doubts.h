/* Where a table, read as it stands, may not be what its author meant. */
#pragma once

#include "core/io/table/columns/table.h"

/* Refuses the table with one message that has all its doubts, unless the options settle them. It
 * changes no reading, and comes after the outcomes and classes are in the instance. */
bool table_check_doubts(const Table *table);
