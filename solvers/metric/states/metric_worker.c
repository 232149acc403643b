#include "solvers/metric/states/metric_worker.h"

void metric_worker_equip(Arena *arena, Worker *worker) {
    const Instance *instance = worker->instance;
    MetricCaches caches = {
        ALLOC(arena, double *, instance->n),
        ALLOC(arena, struct Horizon *, instance->n),
        splitter_new(arena, instance),
        ALLOC(arena, int, instance->outcome_limit + 1),
        ALLOC(arena, double,
              question_has_classes(instance) ? 3 * question_class_count(instance) : 0),
        ALLOC(arena, struct SubsetBlock *, instance->n)};
    worker->own = COPY(arena, MetricCaches, &caches, 1);
}

Worker *metric_worker_new(Arena *arena, const Instance *instance) {
    Worker *worker = worker_new(arena, instance);
    metric_worker_equip(arena, worker);
    return worker;
}

const double *worker_fill_row(Worker *worker, int vertex) {
    const Instance *instance = worker->instance;
    if (!caches_of(worker)->distance_rows[vertex]) {
        worker_charge(worker, 10 * (int64_t)instance->n);
        double *row = KEEP(worker, double, instance->n);
        for (int v = 0; v < instance->n; v++)
            row[v] = distance(instance, vertex, v);
        caches_of(worker)->distance_rows[vertex] = row;
    }
    return caches_of(worker)->distance_rows[vertex];
}

double *distances_among(Worker *worker, const int *vertices, int count) {
    double *matrix = SCRATCH(worker, double, (size_t)count *count);
    for (int i = 0; i < count; i++) {
        worker_charge(worker, 2 * (int64_t)count);
        for (int j = 0; j < count; j++)
            matrix[(size_t)i * count + j] = distance(worker->instance, vertices[i], vertices[j]);
    }
    return matrix;
}
