/* [figure] and [table] sections. */
#pragma once

#include "bench/plan/order.h"
#include "bench/suite/common/ini_file.h"

bool section_is_order(const IniSection *section);
bool order_read(Arena *arena, const IniSection *section, const OrderChoices *choices, Order *order,
                Error *error);

/* Whether each of them can be met once the plan's runs are done. */
bool orders_check(const IniFile *file, const Plan *plan, Error *error);
