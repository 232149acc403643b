#include "solvers/rollout/metric/path_changes.h"

#include "core/support/compare.h"
#include "core/support/sort.h"

#include <string.h>

enum { MOST_NEIGHBOURS = 16, LONGEST_MOVED = 8, PLACES_SAMPLED = 5 };

typedef enum { INSERT, REPLACE, REMOVE, REVERSE, MOVE, CHANGE_COUNT } Change;

PathChanger path_changer_new(Worker *worker, const Word *allowed, int start, Random *random) {
    int count = min_int(bits_count(allowed, worker->instance->vertex_words), MOST_NEIGHBOURS);
    return (PathChanger){
        worker, random, allowed, start, SCRATCH(worker, int *, worker->instance->n), count};
}

static const int *neighbours_of(const PathChanger *changer, int vertex) {
    Worker *worker = changer->worker;
    if (changer->neighbours[vertex])
        return changer->neighbours[vertex];
    worker_charge(worker, 60 * (int64_t)worker->instance->n);
    int *nearest = SCRATCH(worker, int, changer->neighbour_count), count = 0;
    ArenaMark mark = arena_mark(worker->scratch);
    Keyed *order = SCRATCH(worker, Keyed, worker->instance->n);
    FOR_EACH_BIT (v, changer->allowed, worker->instance->vertex_words)
        order[count++] = (Keyed){v == vertex ? HUGE_VAL : distance(worker->instance, vertex, v), v};
    sort_keyed(order, count);
    for (int i = 0; i < changer->neighbour_count; i++)
        nearest[i] = order[i].item;
    arena_release(worker->scratch, mark);
    return changer->neighbours[vertex] = nearest;
}

static void reverse_stops(int *vertices, int from, int end) {
    for (end--; from < end; from++, end--) {
        int vertex = vertices[from];
        vertices[from] = vertices[end];
        vertices[end] = vertex;
    }
}

/* Exchanges the stretches before and from `middle`. */
static void rotate_stops(int *vertices, int from, int middle, int end) {
    reverse_stops(vertices, from, middle);
    reverse_stops(vertices, middle, end);
    reverse_stops(vertices, from, end);
}

static void move_stops(int *vertices, int from, int end, int place) {
    if (place < from)
        rotate_stops(vertices, place, from, end);
    else if (place > end)
        rotate_stops(vertices, from, end, place);
}

static void insert_near(const PathChanger *changer, int *vertices, int *count, int near,
                        int place) {
    int rank =
        random_below(changer->random, 1 + random_below(changer->random, changer->neighbour_count));
    int vertex = neighbours_of(changer, near)[rank], at = 0;
    while (at < *count && vertices[at] != vertex)
        at++;
    if (at == *count)
        vertices[(*count)++] = vertex;
    move_stops(vertices, at, at + 1, place);
}

/* Of a few random stops, the nearest to `vertex`. */
static int stop_near(const PathChanger *changer, const int *vertices, int count, int vertex) {
    const double *out = distances_from(changer->worker, vertex);
    int nearest = random_below(changer->random, count);
    for (int left = random_below(changer->random, PLACES_SAMPLED); left > 0; left--) {
        int other = random_below(changer->random, count);
        nearest = out[vertices[other]] < out[vertices[nearest]] ? other : nearest;
    }
    return nearest;
}

static void change_at(const PathChanger *changer, int *vertices, int *count, int at) {
    Random *random = changer->random;
    int vertex = vertices[at];
    Change change = (Change)random_below(random, CHANGE_COUNT);
    if (change == REPLACE || change == REMOVE)
        memmove(vertices + at, vertices + at + 1, (--*count - at) * sizeof *vertices);
    if (change == INSERT || change == REPLACE)
        insert_near(changer, vertices, count, vertex,
                    at + (change == INSERT ? random_below(random, 2) : 0));
    if (change == REVERSE) {
        int other = stop_near(changer, vertices, *count, at ? vertices[at - 1] : changer->start);
        if (other >= at)
            reverse_stops(vertices, at, other + 1);
        else
            reverse_stops(vertices, other + 1, at);
    }
    if (change == MOVE) {
        int end = at + 1 + random_below(random, min_int(LONGEST_MOVED, *count - at));
        if (random_below(random, 2))
            reverse_stops(vertices, at, end);
        move_stops(vertices, at, end, 1 + stop_near(changer, vertices, *count, vertices[at]));
    }
}

/* Further changes are made close by, where they can mend the gap that the first has left. */
void path_change(const PathChanger *changer, int *vertices, int *count) {
    for (int at = *count ? random_below(changer->random, *count) : 0; *count > 0;) {
        worker_charge(changer->worker, 100 + *count);
        change_at(changer, vertices, count, min_int(at, *count - 1));
        if (random_below(changer->random, 2))
            return;
        at = max_int(0, at + random_below(changer->random, 3) - 1);
    }
}
