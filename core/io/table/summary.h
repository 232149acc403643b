#pragma once

#include "core/io/table/columns/table.h"

/* Gives one notice, which says how the table was read. */
void table_summarise(const Table *table);
