#pragma once

#include "bench/report/statistics/slice.h"
#include "bench/report/tables/formats/table.h"

/* The table of the slice's order: a row for each grid point or pool, and a column for each solver
 * and statistic, or the other way round. `is_data` gives every digit unless the order says
 * otherwise, a number to a cell, and empty cells for dashes. It has no rows if no solver has the
 * quantity. */
ReportTable table_by_solver(const Slice *slice, bool is_data);
