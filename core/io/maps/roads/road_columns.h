/* Which columns hold a road's two ends and its length. */
#pragma once

#include "core/io/table/sheet/sheet.h"

enum { ROAD_FROM, ROAD_TO, ROAD_LENGTH, ROAD_COLUMNS };

/* By the documented headings. False unless exactly one column fits each; `columns` is then NONE
 * where none does, and AMBIGUOUS where several do. */
enum { AMBIGUOUS = -2 };
bool road_columns_by_heading(const Row *header, int columns[ROAD_COLUMNS]);

/* The parts of `columns=FROM:TO:LENGTH`, which must be given. */
bool road_column_names(const Reading *reading, const char *names[ROAD_COLUMNS]);

/* By those names, in the sheet's header, or as @N. */
bool road_columns_by_name(const Sheet *sheet, const char *const names[ROAD_COLUMNS],
                          int columns[ROAD_COLUMNS]);
