/* Instances that differ only in one parameter, and so lie on one curve. */
#pragma once

#include "bench/report/statistics/slice.h"

typedef struct {
    const Pool *subgroup;
    const char *label; /* what sets it apart in its subgroup; may be empty */
    const char *title; /* the subgroup's, with that label */
    double *sizes;     /* ascending */
    Selection *trials; /* of each size */
    int count;
    const Trial *largest; /* one of the last size */
} Series;

typedef struct {
    const char *x;    /* the parameter; null for each group's own axis */
    Names categories; /* its values unless all are numbers; a size is then a place among them */
    Series *items;
    int count;
} SeriesList;

SeriesList series_list_new(const Slice *slice, const char *x);

/* Adds at most `limit`, and says whether those were all. The subgroup must have the parameter. */
bool series_list_add(const Slice *slice, SeriesList *list, const Pool *subgroup, int limit);

/* What a subgroup's curves can run over. */
Names series_axes(const Slice *slice, const Pool *subgroup);
