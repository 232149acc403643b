#include "core/metric.h"

#include "core/metric_memo.h"
#include "core/shortest_paths.h"
#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/text.h"
#include "core/support/vectorise.h"

#include <float.h>

const char *const metric_type_names[] = {"star", "euclidean", "matrix", "graph", NULL};

enum { MAX_TABULATED_POINTS = 2048 };

#define FIRST_INEXACT 0x1p53   /* from here on, some whole numbers are no doubles */
#define DECIMAL_ROUNDING 5e-15 /* of a number saved with 15 digits, as spreadsheets and R do */

static bool is_length(double length) {
    return length >= 0 && length <= MAX_LENGTH;
}

static bool is_whole(double number) {
    return number == floor(number);
}

static bool are_whole(const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!is_whole(numbers[i]))
            return false;
    return true;
}

static bool has_whole_coordinates(const Metric *metric) {
    for (int v = 0; v < metric->n; v++)
        if (!is_whole(metric->points[v].x) || !is_whole(metric->points[v].y))
            return false;
    return true;
}

bool metric_is_whole(const Metric *metric) {
    if (metric->type == METRIC_STAR)
        return are_whole(metric->costs, metric->n);
    if (metric->type == METRIC_EUCLIDEAN && !has_whole_coordinates(metric))
        return false;
    return metric->distances && are_whole(metric->distances, (size_t)metric->n * metric->n);
}

/* A route has about n legs, and in a graph each is itself a sum of up to n edges. */
static double rounding_of_sum(int n, bool whole, double length) {
    return whole && length < FIRST_INEXACT ? 0 : 2 * (n + 2) * DBL_EPSILON * length;
}

/* The same, where the terms and what they are compared with were written as decimals. */
static double margin_of_sum(int n, bool whole, double length) {
    double rounding = rounding_of_sum(n, whole, length);
    return rounding > 0 ? rounding + 2 * DECIMAL_ROUNDING * length : 0;
}

double metric_rounding(const Metric *metric, double length) {
    return rounding_of_sum(metric->n, metric_is_whole(metric), length);
}

double metric_cap_limit(const Metric *metric, int root, double cap) {
    if (isinf(cap))
        return cap;
    double margin = margin_of_sum(metric->n, metric_is_whole(metric), cap);
    /* A short leg between far-off points bears the rounding of their coordinates. */
    if (metric->type == METRIC_EUCLIDEAN && !has_whole_coordinates(metric))
        margin += rounding_of_sum(metric->n, false,
                                  hypot(metric->points[root].x, metric->points[root].y));
    return cap + margin;
}

bool metric_check_size(MetricType type, long long n, Error *error) {
    int limit = type == METRIC_MATRIX || type == METRIC_GRAPH ? MAX_MATRIX_VERTICES : MAX_VERTICES;
    if (n < 1)
        return error_set(error, "the metric has no vertices; it needs at least the root");
    if (n > limit)
        return error_set(error, "%lld vertices are past the limit of %d for a %s metric", n, limit,
                         metric_type_names[type]);
    return true;
}

bool metric_from_costs(Metric *metric, int n, double *costs, Error *error) {
    if (!metric_check_size(METRIC_STAR, n, error))
        return false;
    for (int v = 0; v < n; v++)
        if (!is_length(costs[v]))
            return error_set(error, "costs[%d] is %g; give a cost from 0 to %g", v, costs[v],
                             MAX_LENGTH);
    *metric = (Metric){.type = METRIC_STAR, .n = n, .costs = costs};
    return true;
}

bool metric_from_points(Metric *metric, Arena *arena, int n, Point *points, Error *error) {
    if (!metric_check_size(METRIC_EUCLIDEAN, n, error))
        return false;
    for (int v = 0; v < n; v++)
        if (!is_length(fabs(points[v].x)) || !is_length(fabs(points[v].y)))
            return error_set(error, "points[%d] is (%g, %g); give coordinates of at most %g", v,
                             points[v].x, points[v].y, MAX_LENGTH);
    *metric = (Metric){.type = METRIC_EUCLIDEAN, .n = n, .points = points};
    if (n > MAX_TABULATED_POINTS)
        return true;
    double *distances = ALLOC(arena, double, (size_t)n *n);
    for (int u = 0; u < n; u++)
        for (int v = 0; v < u; v++)
            distances[u * n + v] = distances[v * n + u] = metric_distance(metric, u, v);
    metric->distances = distances;
    return true;
}

/* Also makes the two directions equal, where they differ only by rounding. */
static bool check_entries(int n, double *distances, bool whole, Error *error) {
    for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
            double *there = &distances[u * n + v], back = distances[v * n + u];
            if (!is_length(*there))
                return error_set(error, "distances[%d][%d] is %g; give a distance from 0 to %g", u,
                                 v, *there, MAX_LENGTH);
            if (u == v && *there != 0)
                return error_set(error, "distances[%d][%d] is %g; the diagonal must be 0", u, v,
                                 *there);
            if (v >= u)
                continue;
            if (fabs(*there - back) > margin_of_sum(n, whole, max_double(*there, back)))
                return error_set(error,
                                 "distances[%d][%d] is %s but distances[%d][%d] is %s; "
                                 "the matrix must be symmetric",
                                 v, u, number_text(back).text, u, v, number_text(*there).text);
            *there = back;
        }
    }
    return true;
}

VECTORISED static double shortest_detour(const double *from, const double *to, int n) {
    double shortest = HUGE_VAL;
#pragma omp simd reduction(min : shortest)
    for (int via = 0; via < n; via++)
        shortest = min_double(shortest, from[via] + to[via]);
    return shortest;
}

static bool check_triangles(int n, const double *distances, bool whole, Error *error) {
    for (int u = 0; u < n; u++) {
        for (int v = u + 1; v < n; v++) {
            const double *from = distances + u * n, *to = distances + v * n;
            double detour = shortest_detour(from, to, n);
            if (from[v] - detour <= margin_of_sum(n, whole, from[v]))
                continue;
            int via = 0;
            while (from[via] + to[via] > detour)
                via++;
            return error_set(error,
                             "distances[%d][%d] is %s, but the way through vertex %d is only "
                             "%s, which breaks the triangle inequality; shorten it, or use a "
                             "\"graph\" metric, which takes shortest paths",
                             u, v, number_text(from[v]).text, via, number_text(detour).text);
        }
    }
    return true;
}

static const MetricMemo *memo;

void metric_set_memo(const MetricMemo *given) {
    memo = given;
}

/* 0 where the work is not worth remembering. */
static uint64_t memo_key(int n, const double *distances) {
    enum { LEAST_VERTICES = 200 };
    return memo && n >= LEAST_VERTICES ? hash_bytes(0, distances, sizeof(double) * n * n) | 1 : 0;
}

static bool check_triangles_once(int n, const double *distances, bool whole, Error *error) {
    uint64_t key = memo_key(n, distances);
    bool holds = false;
    if (key && memo->recall(key, &holds, sizeof holds))
        return holds;
    holds = check_triangles(n, distances, whole, error);
    if (key && holds)
        memo->keep(key, &holds, sizeof holds);
    return holds;
}

static double *shortest_paths_once(Arena *arena, int n, const double *distances) {
    uint64_t key = memo_key(n, distances);
    size_t size = sizeof(double) * n * n;
    double *shortest = ALLOC(arena, double, (size_t)n *n);
    if (key && memo->recall(key, shortest, size))
        return shortest;
    shortest_paths_dense(n, memcpy(shortest, distances, size));
    if (key)
        memo->keep(key, shortest, size);
    return shortest;
}

bool metric_from_matrix(Metric *metric, int n, double *distances, Error *error) {
    *metric = (Metric){.type = METRIC_MATRIX, .n = n, .distances = distances};
    if (!metric_check_size(METRIC_MATRIX, n, error))
        return false;
    bool whole = metric_is_whole(metric);
    return check_entries(n, distances, whole, error) &&
           check_triangles_once(n, distances, whole, error);
}

bool metric_from_closure(Metric *metric, int n, double *distances, long *changed, Error *error) {
    *metric = (Metric){.type = METRIC_MATRIX, .n = n, .distances = distances};
    if (!metric_check_size(METRIC_MATRIX, n, error))
        return false;
    bool whole = metric_is_whole(metric);
    if (!check_entries(n, distances, whole, error))
        return false;
    Arena *scratch = arena_new();
    const double *shortest = shortest_paths_once(scratch, n, distances);
    long entries = 0;
    for (int cell = 0; cell < n * n; cell++) {
        /* What is left must pass as a metric, even among only a few of the vertices. */
        if (distances[cell] - shortest[cell] > margin_of_sum(0, whole, distances[cell])) {
            distances[cell] = shortest[cell];
            entries++;
        }
    }
    arena_free(scratch);
    *changed = entries / 2;
    return true;
}

bool metric_from_edges(Metric *metric, Arena *arena, int n, Edge *edges, int edge_count,
                       Error *error) {
    if (!metric_check_size(METRIC_GRAPH, n, error))
        return false;
    for (int e = 0; e < edge_count; e++) {
        Edge edge = edges[e];
        if (min_int(edge.from, edge.to) < 0 || max_int(edge.from, edge.to) >= n)
            return error_set(error, "edges[%d] joins %d and %d; use vertices from 0 to %d", e,
                             edge.from, edge.to, n - 1);
        if (!is_length(edge.length))
            return error_set(error, "edges[%d] has length %g; give a length from 0 to %g", e,
                             edge.length, MAX_LENGTH);
    }
    double *distances = ALLOC(arena, double, (size_t)n *n);
    shortest_paths_sparse(n, edges, edge_count, distances);
    for (int v = 0; v < n; v++)
        if (isinf(distances[v]))
            return error_set(error, "no path joins vertices 0 and %d; add edges to connect them",
                             v);
    *metric = (Metric){.type = METRIC_GRAPH,
                       .n = n,
                       .edges = edges,
                       .edge_count = edge_count,
                       .distances = distances};
    return true;
}

Metric metric_copy(Arena *arena, const Metric *metric) {
    Metric copy = *metric;
    size_t n = metric->n;
    if (copy.costs)
        copy.costs = COPY(arena, double, copy.costs, n);
    if (copy.points)
        copy.points = COPY(arena, Point, copy.points, n);
    if (copy.edges)
        copy.edges = COPY(arena, Edge, copy.edges, copy.edge_count);
    if (copy.distances)
        copy.distances = arena_copy(arena, copy.distances, n * n, sizeof(double));
    return copy;
}
