/* A plan as the journal keeps it. */
#pragma once

#include "bench/journal/fields.h"
#include "bench/plan/plan.h"

/* As members of a line of the journal. Reading gives false if they are damaged. */
void plan_write(JsonLine *line, const Plan *plan);
bool plan_read(Arena *arena, const Fields *line, Plan *plan);
