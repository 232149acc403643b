#include "core/io/maps/groups.h"
#include "core/io/maps/tsplib.h"

static bool make_metric(const Reading *reading, const TsplibFile *file, Metric *metric) {
    long changed;
    if (!metric_from_closure(metric, file->n, file->distances, &changed, reading->error))
        return reading_locate(reading, 0);
    metric->points = file->points;
    if (changed)
        notify(reading->notices,
               "%s: %ld of the %d distances broke the triangle inequality, and were "
               "replaced by shortest paths",
               reading->path, changed, file->n * (file->n - 1) / 2);
    return true;
}

bool read_tsplib_instance(Reading *reading) {
    TsplibFile file;
    Metric metric;
    if (!tsplib_parse(reading, &file))
        return false;
    int root = file.groups ? first_of_smallest_group(file.groups, file.group_count) : 0;
    if (!reading_root(reading, 1, file.n, &root) || !make_metric(reading, &file, &metric))
        return false;
    if (file.groups)
        return pose_groups(reading, &metric, root, file.groups, file.group_count, NULL);
    if (!pose_tour(reading, file.n, root))
        return false;
    reading->instance->metric = metric_copy(reading->instance->arena, &metric);
    name_by_number(reading->instance, NULL);
    return true;
}
