/* The map in a family's `file`, and the places on it that a member keeps. */
#pragma once

#include "generators/family.h"

extern const Option map_root_parameter, columns_parameter, two_way_parameter, decimal_parameter;
#define ROAD_PARAMETERS &columns_parameter, &two_way_parameter, &decimal_parameter

typedef struct {
    const Instance *whole;
    const int *places; /* the root and n - 1 others, in the file's order */
    int n;
} FileMap;

/* By the spec's file, n, root and ROAD_PARAMETERS. It lives in `scratch`. */
bool file_map_read(const Spec *spec, Arena *scratch, const Notices *notices, FileMap *map,
                   Error *error);

/* Gives an instance of as many vertices the places' metric, root and names. */
bool file_map_lay_out(const FileMap *map, Instance *instance, Error *error);
