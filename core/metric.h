/* Distances between the vertices 0..n-1. */
#pragma once

#include "core/support/arena.h"

#include <math.h>

typedef enum { METRIC_STAR, METRIC_EUCLIDEAN, METRIC_MATRIX, METRIC_GRAPH } MetricType;
extern const char *const metric_type_names[]; /* null-terminated */

enum {
    MAX_VERTICES = 1000000,
    MAX_MATRIX_VERTICES = 5000, /* matrices and graphs store every distance */
};
#define MAX_LENGTH 1e100 /* so that no sum or product of lengths overflows */

typedef struct {
    double x, y;
} Point;

typedef struct {
    int from, to;
    double length;
} Edge;

typedef struct {
    MetricType type;
    int n;
    double *costs; /* star */
    Point *points; /* euclidean; a matrix or a graph may have them too, only for drawing */
    Edge *edges;   /* graph */
    int edge_count;
    double *distances; /* n x n, symmetric; null for a star and for very many points */
} Metric;

/* Each validates its array and keeps it, so the array must live as long as `arena`. */
bool metric_from_costs(Metric *metric, int n, double *costs, Error *error);
bool metric_from_points(Metric *metric, Arena *arena, int n, Point *points, Error *error);
bool metric_from_matrix(Metric *metric, int n, double *distances, Error *error);
bool metric_from_edges(Metric *metric, Arena *arena, int n, Edge *edges, int edge_count,
                       Error *error);

/* Like `metric_from_matrix`, but first replaces each distance that breaks the triangle inequality
 * by the shortest path, and counts the pairs that it changed. */
bool metric_from_closure(Metric *metric, int n, double *distances, long *changed, Error *error);

/* Whether a metric of this type may have n vertices. Ask before allocating for it. */
bool metric_check_size(MetricType type, long long n, Error *error);

Metric metric_copy(Arena *arena, const Metric *metric);

/* Whether every length is a whole number. It looks at them all. */
bool metric_is_whole(const Metric *metric);

/* How far apart rounding can put two ways of adding up one route, of about this length. That is 0
 * for whole numbers below 2^53. */
double metric_rounding(const Metric *metric, double length);

/* The most that a route from `root` can add up to, if it is within `cap` in the decimals that the
 * user wrote: 0.1 + 0.2 is within 0.3. */
double metric_cap_limit(const Metric *metric, int root, double cap);

static inline bool metric_is_tree(const Metric *metric) {
    return metric->type == METRIC_GRAPH && metric->edge_count == metric->n - 1;
}

static inline double metric_distance(const Metric *metric, int u, int v) {
    if (metric->distances)
        return metric->distances[(size_t)u * metric->n + v];
    if (metric->type == METRIC_STAR)
        return u == v ? 0 : (metric->costs[u] + metric->costs[v]) / 2;
    return hypot(metric->points[u].x - metric->points[v].x,
                 metric->points[u].y - metric->points[v].y);
}
