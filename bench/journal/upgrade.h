/* All that the journals of earlier releases need. Each function takes what was read from some
 * fields, and fills in what they lack. The files in tests/release hold this to account. */
#pragma once

#include "bench/journal/record.h"

void upgrade_record(const Fields *line, Record *record);
void upgrade_solver(const Fields *item, PlanSolver *solver);
void upgrade_point(Arena *arena, const Fields *item, PlanPoint *point);
void upgrade_plan(Arena *arena, const Fields *header, Plan *plan);
