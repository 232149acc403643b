#pragma once

#include "bench/report/statistics/slice.h"
#include "bench/report/tables/formats/table.h"

/* A row for each grid point of the subgroups, and a column for each solver and statistic. `is_data`
 * gives every digit unless the order says otherwise, and empty cells for dashes. It has no rows if
 * no solver has the quantity. */
ReportTable table_by_solver(const Slice *slice, const Order *order, const Subgroup *subgroups,
                            int count, bool is_data);

/* The same for a whole slice, or why there is nothing to show. */
bool ordered_table(const Slice *slice, const Order *order, bool is_data, ReportTable *table,
                   Error *error);
