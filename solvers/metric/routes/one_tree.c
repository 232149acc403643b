/* A route is a spanning tree of the vertices, with an edge to each end, in which every vertex has
 * degree 2. Prices on the vertices change every route's length alike, so the cheapest tree under
 * any prices gives a bound. Subgradient steps raise it, and branching on edges closes the gap. */
#include "solvers/metric/routes/one_tree.h"

#include "core/support/compare.h"

#include <string.h>

/* The ascent only converges, so a route that ties with the best needs more room than rounding. */
#define ROUTE_TOLERANCE 1e-11

/* How much of each subgradient step carries on into the next. */
#define MOMENTUM 0.45

typedef struct {
    Worker *worker;
    int count;       /* of inner vertices; the start is number `count`, and the root the next */
    double *lengths; /* (count + 2) squared; infinite on a forbidden edge */
    bool whole;      /* every length is an integer, so bounds round up */
    int (*forced)[2];
    int *forced_count;

    /* The latest tree: every vertex but 0 has an edge to its parent. */
    int *parents, *degrees;
    int *waiting;
    double *keys, *open_prices;

    double limit;   /* only shorter routes are wanted */
    double refuted; /* the least bound of a closed branch */
    int *best_route;
    bool found;
} Ascent;

static double *length_of(const Ascent *ascent, int u, int v) {
    return &ascent->lengths[(size_t)u * (ascent->count + 2) + v];
}

/* Prim's algorithm. Forced edges go first; false if the vertices cannot be connected. */
static bool span_inner_vertices(Ascent *ascent) {
    int left = ascent->count - 1, *waiting = ascent->waiting, *parents = ascent->parents;
    double *keys = ascent->keys;
    const double *prices = ascent->open_prices;
    for (int i = 0; i < left; i++) {
        waiting[i] = i + 1;
        keys[i + 1] = INFINITY;
    }
    keys[0] = -INFINITY;
    for (int added = 0; left > 0;) {
        for (int f = 0; f < ascent->forced_count[added]; f++) {
            int v = ascent->forced[added][f];
            if (v < ascent->count && keys[v] != -INFINITY) {
                keys[v] = -INFINITY;
                parents[v] = added;
            }
        }
        const double *row = length_of(ascent, added, 0);
        double least = INFINITY;
        int nearest = NONE;
        for (int i = 0; i < left; i++) {
            int v = waiting[i];
            double key = row[v] + prices[added] + prices[v];
            parents[v] = key < keys[v] ? added : parents[v];
            keys[v] = min_double(key, keys[v]);
            nearest = keys[v] < least ? i : nearest;
            least = min_double(keys[v], least);
        }
        if (nearest == NONE)
            return false;
        added = waiting[nearest];
        keys[added] = -INFINITY;
        waiting[nearest] = waiting[--left];
    }
    return true;
}

/* The cheapest edge from an end to a vertex other than `taken`. */
static double attach_end(const Ascent *ascent, int end, int taken, int *vertex) {
    if (ascent->forced_count[end]) {
        *vertex = ascent->forced[end][0];
        return *vertex == taken ? HUGE_VAL : 0;
    }
    double least = INFINITY;
    for (int v = 0; v < ascent->count; v++) {
        double key = *length_of(ascent, end, v) + ascent->open_prices[v];
        if (key < least && v != taken) {
            least = key;
            *vertex = v;
        }
    }
    return least;
}

/* The two ends never share a neighbour, and in the best pair one of them has its first choice. */
static bool attach_ends(Ascent *ascent) {
    double least = INFINITY;
    for (int turn = 0; turn < 2; turn++) {
        int end = ascent->count + turn, other_end = ascent->count + 1 - turn, u = NONE, v = NONE;
        double sum = attach_end(ascent, end, NONE, &u);
        sum += attach_end(ascent, other_end, u, &v);
        if (sum < least) {
            least = sum;
            ascent->parents[end] = u;
            ascent->parents[other_end] = v;
        }
    }
    return least < INFINITY;
}

/* The bound under these prices; infinite if no route obeys the branching decisions. */
static double cheapest_tree(Ascent *ascent, const double *prices) {
    int count = ascent->count;
    worker_charge(ascent->worker, (int64_t)one_tree_round_work(count));
    for (int v = 0; v < count; v++)
        ascent->open_prices[v] = ascent->forced_count[v] == 2 ? HUGE_VAL : prices[v];
    if (!span_inner_vertices(ascent) || !attach_ends(ascent))
        return INFINITY;
    double bound = 0;
    for (int v = 0; v < count + 2; v++)
        ascent->degrees[v] = v > 0;
    for (int v = 1; v < count + 2; v++) {
        bound += *length_of(ascent, v, ascent->parents[v]);
        ascent->degrees[ascent->parents[v]]++;
    }
    for (int v = 0; v < count; v++)
        bound += prices[v] * (ascent->degrees[v] - 2);
    return bound;
}

static double rounded(const Ascent *ascent, double bound) {
    return ascent->whole ? max_double(bound, ceil(bound * (1 - ROUTE_TOLERANCE))) : bound;
}

/* With whole lengths a tie is pruned by rounding up, and needs no such room. */
static bool beats_limit(const Ascent *ascent, double length) {
    return clearly_less(length, ascent->limit, ascent->whole ? SEARCH_TOLERANCE : ROUTE_TOLERANCE);
}

static bool is_hopeless(const Ascent *ascent, double bound) {
    return !beats_limit(ascent, rounded(ascent, bound));
}

static int squared_excess(const Ascent *ascent) {
    int sum = 0;
    for (int v = 0; v < ascent->count; v++)
        sum += (ascent->degrees[v] - 2) * (ascent->degrees[v] - 2);
    return sum;
}

/* Takes the latest tree, which is a route. Each vertex gets the exclusive or of its two neighbours,
 * which gives either from the other. */
static void accept_tree(Ascent *ascent, double length) {
    int count = ascent->count, *neighbours = SCRATCH(ascent->worker, int, count + 2);
    for (int v = 1; v < count + 2; v++) {
        neighbours[v] ^= ascent->parents[v];
        neighbours[ascent->parents[v]] ^= v;
    }
    for (int i = 0, previous = count, v = neighbours[count]; i < count; i++) {
        ascent->best_route[i] = v;
        int next = neighbours[v] ^ previous;
        previous = v;
        v = next;
    }
    ascent->limit = length;
    ascent->found = true;
}

/* Raises the bound, aiming at the limit, and leaves `prices` at the best. A tree that is a route
 * becomes the new limit. The step halves after `patience` rounds without progress. */
static double ascend(Ascent *ascent, double *prices, int rounds, int patience) {
    Worker *worker = ascent->worker;
    ArenaMark mark = arena_mark(worker->scratch);
    int count = ascent->count, idle = 0;
    double *trial = memcpy(SCRATCH(worker, double, count), prices, count * sizeof *prices);
    double *direction = SCRATCH(worker, double, count), best = -INFINITY, scale = 1;
    for (int round = 0; round < rounds && scale > 1e-3; round++) {
        double bound = cheapest_tree(ascent, trial);
        if (bound > best) {
            best = bound;
            idle = 0;
            memcpy(prices, trial, count * sizeof *prices);
        } else if (++idle == patience) {
            idle = 0;
            scale /= 2;
        }
        if (is_hopeless(ascent, best))
            break;
        if (squared_excess(ascent) == 0) {
            best = bound;
            accept_tree(ascent, bound);
            break;
        }
        double norm = 0;
        for (int v = 0; v < count; v++) {
            direction[v] = ascent->degrees[v] - 2 + MOMENTUM * direction[v];
            norm += direction[v] * direction[v];
        }
        double target = isfinite(ascent->limit) ? ascent->limit : 1.1 * best;
        for (int v = 0; v < count; v++)
            trial[v] += scale * (target - bound) / max_double(norm, 1) * direction[v];
    }
    arena_release(worker->scratch, mark);
    return rounded(ascent, best);
}

/* Where many routes tie, the cheapest tree is seldom one of them. Going to the nearest vertex under
 * the prices often is. */
static void try_nearest_first(Ascent *ascent, const double *prices) {
    int count = ascent->count, at = count, *waiting = ascent->waiting;
    worker_charge(ascent->worker, (int64_t)one_tree_round_work(count));
    for (int v = 0; v < count; v++)
        waiting[v] = v;
    double length = 0;
    for (int left = count; left > 0; left--) {
        const double *row = length_of(ascent, at, 0);
        int nearest = 0;
        for (int i = 1; i < left; i++)
            if (row[waiting[i]] + prices[waiting[i]] <
                row[waiting[nearest]] + prices[waiting[nearest]])
                nearest = i;
        at = waiting[nearest];
        length += row[at];
        waiting[nearest] = waiting[left - 1];
        waiting[left - 1] = at;
    }
    length += *length_of(ascent, at, count + 1);
    if (!beats_limit(ascent, length))
        return;
    ascent->limit = length;
    ascent->found = true;
    for (int i = 0; i < count; i++)
        ascent->best_route[i] = waiting[count - 1 - i];
}

/* These prices make the bound exact on a tree or a star, where the ascent would only approach it.
 */
static double bound_as_on_a_tree(Ascent *ascent) {
    double *prices = SCRATCH(ascent->worker, double, ascent->count);
    for (int v = 0; v < ascent->count; v++)
        prices[v] = -*length_of(ascent, ascent->count + 1, v);
    if (isfinite(ascent->limit))
        try_nearest_first(ascent, prices);
    return rounded(ascent, cheapest_tree(ascent, prices));
}

static bool is_forced(const Ascent *ascent, int u, int v) {
    for (int f = 0; f < ascent->forced_count[u]; f++)
        if (ascent->forced[u][f] == v)
            return true;
    return false;
}

/* The longest free edge of the tree at a vertex that has too many. */
static Edge branching_edge(const Ascent *ascent) {
    Edge longest = {.length = -1};
    for (int v = 1; v < ascent->count + 2; v++) {
        int u = ascent->parents[v];
        bool crowded = ascent->degrees[u] > 2 || ascent->degrees[v] > 2;
        if (crowded && !is_forced(ascent, u, v) && *length_of(ascent, u, v) > longest.length)
            longest = (Edge){u, v, *length_of(ascent, u, v)};
    }
    return longest;
}

static void set_length(Ascent *ascent, Edge edge, double length) {
    *length_of(ascent, edge.from, edge.to) = *length_of(ascent, edge.to, edge.from) = length;
}

static void branch(Ascent *ascent, const double *inherited, int depth) {
    Worker *worker = ascent->worker;
    worker_check_depth(worker, depth);
    ArenaMark mark = arena_mark(worker->scratch);
    int count = ascent->count;
    double *prices = memcpy(SCRATCH(worker, double, count), inherited, count * sizeof *prices);
    double bound = depth == 0 ? ascend(ascent, prices, 50 * count, 5 + count / 4)
                              : ascend(ascent, prices, 20 + count / 4, 4);
    if (!is_hopeless(ascent, bound))
        try_nearest_first(ascent, prices);
    if (!is_hopeless(ascent, bound)) {
        cheapest_tree(ascent, prices);
        Edge edge = branching_edge(ascent);
        set_length(ascent, edge, INFINITY);
        branch(ascent, prices, depth + 1);
        set_length(ascent, edge, edge.length);

        ascent->forced[edge.from][ascent->forced_count[edge.from]++] = edge.to;
        ascent->forced[edge.to][ascent->forced_count[edge.to]++] = edge.from;
        branch(ascent, prices, depth + 1);
        ascent->forced_count[edge.from]--;
        ascent->forced_count[edge.to]--;
    } else {
        ascent->refuted = min_double(ascent->refuted, bound);
    }
    arena_release(worker->scratch, mark);
}

static Ascent ascent_new(Worker *worker, int start, const int *vertices, int count, double limit) {
    int size = count + 2, *all = memcpy(SCRATCH(worker, int, size), vertices, count * sizeof *all);
    all[count] = start;
    all[count + 1] = worker->instance->root;
    Ascent ascent = {.worker = worker,
                     .count = count,
                     .lengths = distances_among(worker, all, size),
                     .whole = true,
                     .forced = worker_alloc(worker, worker->scratch, size, sizeof(int[2])),
                     .forced_count = SCRATCH(worker, int, size),
                     .parents = SCRATCH(worker, int, size),
                     .degrees = SCRATCH(worker, int, size),
                     .waiting = SCRATCH(worker, int, count),
                     .keys = SCRATCH(worker, double, count),
                     .open_prices = SCRATCH(worker, double, count),
                     .limit = limit,
                     .refuted = INFINITY,
                     .best_route = SCRATCH(worker, int, size)};
    for (size_t i = 0; i < (size_t)size * size && ascent.whole; i++)
        ascent.whole = ascent.lengths[i] == floor(ascent.lengths[i]);
    return ascent;
}

double one_tree_bound(Worker *worker, int start, const int *vertices, int count, int rounds) {
    ArenaMark mark = arena_mark(worker->scratch);
    Ascent ascent = ascent_new(worker, start, vertices, count, INFINITY);
    double bound = ascend(&ascent, SCRATCH(worker, double, count), rounds, 2 + rounds / 30);
    bound = max_double(bound, bound_as_on_a_tree(&ascent));
    arena_release(worker->scratch, mark);
    return bound;
}

bool one_tree_solve(Worker *worker, int start, int *vertices, int count, double *length) {
    ArenaMark mark = arena_mark(worker->scratch);
    Ascent ascent = ascent_new(worker, start, vertices, count, *length);
    double bound = bound_as_on_a_tree(&ascent);
    if (is_hopeless(&ascent, bound))
        ascent.refuted = bound;
    else
        branch(&ascent, SCRATCH(worker, double, count), 0);
    if (ascent.found) {
        for (int i = 0; i < count; i++)
            ascent.best_route[i] = vertices[ascent.best_route[i]];
        memcpy(vertices, ascent.best_route, count * sizeof *vertices);
    }
    *length = ascent.found ? ascent.limit : ascent.refuted;
    arena_release(worker->scratch, mark);
    return ascent.found;
}
