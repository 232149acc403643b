/* What each worker of a metric search keeps for itself. */
#pragma once

#include "solvers/common/split.h"
#include "solvers/runtime/worker.h"

typedef struct {
    double **distance_rows;    /* for a metric without a matrix, filled on demand */
    struct Horizon **horizons; /* per vertex, filled on demand */
    Splitter splitter;
    int *starts;                  /* of the latest split */
    double *by_class;             /* with classes, the scratch of `huffman_over_classes` */
    struct SubsetBlock **subsets; /* per vertex, the newest block */
} MetricCaches;

static inline MetricCaches *caches_of(const Worker *worker) {
    return worker->own;
}

/* The first gives a worker its caches; the second makes a lone worker that has them. */
void metric_worker_equip(Arena *arena, Worker *worker);
Worker *metric_worker_new(Arena *arena, const Instance *instance);

const double *worker_fill_row(Worker *worker, int vertex);

/* The distances from `vertex` to every vertex. */
static inline const double *distances_from(Worker *worker, int vertex) {
    const double *matrix = worker->instance->metric.distances;
    return matrix ? matrix + (size_t)vertex * worker->instance->n : worker_fill_row(worker, vertex);
}

/* The distances among `vertices`, as a square matrix in scratch memory. */
double *distances_among(Worker *worker, const int *vertices, int count);
