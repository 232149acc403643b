/* The symmetries that `exact` finds, in the form that a certificate declares. */
#pragma once

#include "solvers/exact/star/table/test_table.h"

typedef struct {
    int count;
    int *scenario_maps; /* m images for each */
    int *vertex_maps;   /* n for each */
} Generators;

Generators find_generators(Job *job, const TestTable *table);
