/* A bound by the number of visits, for metrics in which every step is long.
 *
 * Give each vertex a radius, so that no distance is less than the radii at its ends. A route then
 * crosses the whole ball of each vertex that it visits, as on a star, and Huffman's tree says how
 * few visits there can be. */
#include "core/support/compare.h"
#include "core/support/sort.h"
#include "solvers/bounds/huffman.h"
#include "solvers/metric/bounds/metric_bound.h"

enum { MOST_VERTICES_WITHOUT_MATRIX = 1000 }; /* beyond, n^2 distances take too long */

/* A depth may be a hair above a whole number, and its rounding error would then price a visit. */
#define DEPTH_MARGIN 1e-14

typedef struct {
    double *radii;
    Keyed *by_radius;
} InscribedStar;

/* As large as the other balls allow. A hub would starve them all, so the root comes last. */
static double room_for(const Instance *instance, const double *radii, int vertex, double share) {
    double room = INFINITY;
    for (int v = 0; v < instance->n; v++)
        if (v != vertex)
            room = min_double(
                room, (v == instance->root ? 1 : share) * distance(instance, vertex, v) - radii[v]);
    return max_double(room, 0);
}

/* Compares a tree of even depth here with the trip that the horizon bound typically charges. */
static bool is_worthwhile(const Instance *instance, const InscribedStar *star,
                          const Keyed *by_distance) {
    int depth = (int)ceil(log(question_class_count(instance)) / log(instance->outcome_limit));
    double length = 2 * star->radii[instance->root];
    for (int rank = 1; rank <= min_int(depth, instance->n - 1); rank++)
        length += 2 * star->by_radius[rank].key;
    return length > by_distance[min_int(2 * depth, instance->n - 1)].key;
}

static bool open_bound(const BoundSetup *setup, const Space *space, void **own) {
    const Instance *instance = space->instance;
    Arena *arena = setup->job->arena;
    int n = instance->n, root = instance->root;
    if (question_serves_demand(instance) ||
        (!instance->metric.distances && n > MOST_VERTICES_WITHOUT_MATRIX) ||
        question_class_count(instance) < 3)
        return false;
    InscribedStar *star = ALLOC(arena, InscribedStar, 1);
    *star = (InscribedStar){ALLOC(arena, double, n), ALLOC(arena, Keyed, n)};
    Keyed *by_distance = ALLOC(arena, Keyed, n);
    const double *points = ALLOC(arena, double, n);
    for (int v = 0; v < n; v++) {
        job_checkpoint(setup->job);
        by_distance[v] = (Keyed){distance(instance, root, v), v};
        star->radii[v] = v == root ? 0 : room_for(instance, points, v, 0.5);
    }
    sort_keyed(by_distance, n);
    for (int rank = 0; rank < n; rank++) {
        job_checkpoint(setup->job);
        int v = by_distance[rank].item;
        if (v != root)
            star->radii[v] = room_for(instance, star->radii, v, 1);
    }
    star->radii[root] = room_for(instance, star->radii, root, 1);
    for (int v = 0; v < n; v++)
        star->by_radius[v] = (Keyed){star->radii[v], v};
    sort_keyed(star->by_radius, n);
    *own = star;
    return setup->is_eager || is_worthwhile(instance, star, by_distance);
}

static double mean_depth(Worker *worker, const State *state) {
    const Instance *instance = worker->instance;
    if (question_has_classes(instance))
        return huffman_over_classes(question_classes(instance), instance->weights, state->live,
                                    state->count, instance->outcome_limit,
                                    question_class_count(instance), caches_of(worker)->by_class) /
               state->mass;
    double *shares = SCRATCH(worker, double, 2 * state->count);
    for (int i = 0; i < state->count; i++)
        shares[i] = instance->weights[state->live[i]] / state->mass;
    return huffman_weighted_depth(shares, state->count, instance->outcome_limit,
                                  shares + state->count);
}

/* The length of k visits is convex in k, so the mean length is at least that of the mean depth. */
static void of_state(Worker *worker, const Space *space, void *own, const State *state,
                     Estimate *estimate) {
    const Instance *instance = worker->instance;
    const InscribedStar *star = own;
    worker_charge(worker, 40 + 8 * (int64_t)state->count);
    ArenaMark mark = arena_mark(worker->scratch);
    double depth = mean_depth(worker, state) * (1 - DEPTH_MARGIN);
    const Word *moves = state_moves(worker, space, state);
    double length = star->radii[state->position] + star->radii[instance->root];
    for (int rank = 0; rank < instance->n && depth > 0; rank++) {
        if (bits_has(moves, star->by_radius[rank].item)) {
            length += 2 * star->by_radius[rank].key * min_double(depth, 1);
            depth--;
        }
    }
    arena_release(worker->scratch, mark);
    estimate_raise(estimate, state->mass * length);
}

/* Each class is a leaf of Huffman's tree. */
const MetricBound inscribed_star_bound = {
    .needs = TRAIT_HEREDITARY | TRAIT_PARTITION, .open = open_bound, .of_state = of_state};
