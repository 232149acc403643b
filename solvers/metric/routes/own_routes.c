#include "solvers/metric/routes/own_routes.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "core/support/vectorise.h"
#include "solvers/metric/routes/walks.h"

#include <stdalign.h>
#include <string.h>

#define MOST_TABLE_BYTES 1.5e9

enum {
    MAX_CORE = 24,
    TOKEN_CORE = 12,
    MOST_OFF_TABLE = 8,
    STEPS_PER_CELL = 20,
    MOST_CELLS_KEPT = 2048,
    MAX_WALK_ROUNDS = 600
};

typedef struct {
    int count;
    int *order;  /* in which to serve the demand */
    int *ranked; /* the same vertices; the first `core` of them are in the table */
    int core;
    double *table; /* for each subset of the core and each member, the cost from that member */
    Walks walks;   /* over `ranked` */
    int walk_rounds;
    Arena *arena;
} Own;

struct OwnRoutes {
    const Instance *instance;
    Own *scenarios;
    int core_limit, walk_rounds; /* as planned */
    atomic_int next_to_build;
    uint32_t *offsets; /* where each subset's cells begin in a table */
    Arena *offsets_arena;
};

static size_t cells_for(int core) {
    return ((size_t)core << core) / 2;
}

static bool is_latency(const OwnRoutes *routes) {
    return question_charges_waiting(routes->instance);
}

/* On a star the cheapest vertex goes first, so that order needs no table. */
static bool order_is_optimal(const OwnRoutes *routes) {
    return is_latency(routes) && instance_is_star(routes->instance);
}

static void read_order(const Job *job, int scenario, int *order, Word *pending) {
    const Instance *instance = job->instance;
    const Strategy *strategy = job->strategy;
    memcpy(pending, demand_of(instance, scenario), instance->vertex_words * sizeof(Word));
    for (int node = 0; strategy->nodes[node].vertex != NONE;) {
        int vertex = strategy->nodes[node].vertex;
        if (bits_has(pending, vertex))
            *order++ = vertex;
        bits_remove(pending, vertex);
        node = strategy_child(strategy, node, outcomes_at(instance, vertex)[scenario]);
    }
}

static void sort_by_cost(Job *job, int *order, int count) {
    ArenaMark mark = arena_mark(job->arena);
    Keyed *sorted = ALLOC(job->arena, Keyed, count);
    for (int i = 0; i < count; i++)
        sorted[i] = (Keyed){job->instance->metric.costs[order[i]], order[i]};
    sort_keyed(sorted, count);
    for (int i = 0; i < count; i++)
        order[i] = sorted[i].item;
    arena_release(job->arena, mark);
}

/* Farthest insertion, so that a tour of the first few is nearly as long as a tour of all. */
static void rank_by_detour(const Instance *instance, int *ranked, int count) {
    int tour[MAX_CORE + 2] = {instance->root, instance->root};
    for (int size = 0; size < min_int(count, MAX_CORE); size++) {
        int farthest = size, its_place = 0;
        double greatest = -INFINITY;
        for (int i = size; i < count; i++) {
            double least = INFINITY;
            int place = 0;
            for (int p = 0; p <= size && least > greatest; p++) {
                double detour = distance(instance, tour[p], ranked[i]) +
                                distance(instance, ranked[i], tour[p + 1]) -
                                distance(instance, tour[p], tour[p + 1]);
                place = detour < least ? p : place;
                least = min_double(detour, least);
            }
            if (least > greatest) {
                greatest = least;
                farthest = i;
                its_place = place;
            }
        }
        int vertex = ranked[farthest];
        ranked[farthest] = ranked[size];
        memmove(tour + its_place + 2, tour + its_place + 1, (size + 1 - its_place) * sizeof *tour);
        tour[its_place + 1] = ranked[size] = vertex;
    }
}

OwnRoutes *own_routes_new(Job *job) {
    const Instance *instance = job->instance;
    OwnRoutes *routes = ALLOC(job->arena, OwnRoutes, 1);
    *routes = (OwnRoutes){.instance = instance,
                          .scenarios = ALLOC(job->arena, Own, instance->m),
                          .offsets_arena = arena_child(job->arena)};
    Word *pending = ALLOC(job->arena, Word, instance->vertex_words);
    for (int s = 0; s < instance->m; s++) {
        job_checkpoint(job);
        Own *own = &routes->scenarios[s];
        own->count = bits_count(demand_of(instance, s), instance->vertex_words);
        own->order = ALLOC(job->arena, int, own->count);
        own->arena = arena_child(job->arena);
        read_order(job, s, own->order, pending);
        if (order_is_optimal(routes))
            sort_by_cost(job, own->order, own->count);
        own->ranked = COPY(job->arena, int, own->order, own->count);
        if (!is_latency(routes))
            rank_by_detour(instance, own->ranked, own->count);
    }
    return routes;
}

int *own_routes_order(const OwnRoutes *routes, int scenario, int *count) {
    *count = routes->scenarios[scenario].count;
    return routes->scenarios[scenario].order;
}

/* The recurrence of Bellman, Held and Karp. Each subset prices a start from every vertex at once,
 * which fills one cell in each subset that has one vertex more. */
VECTORISED static void fill_table(Worker *worker, const OwnRoutes *routes, const int *vertices,
                                  int core, double *table) {
    const Instance *instance = routes->instance;
    alignas(64) double lengths[MAX_CORE][MAX_CORE] = {{0}};
    for (int i = 0; i < core; i++) {
        for (int j = 0; j < core; j++)
            lengths[i][j] = distance(instance, vertices[i], vertices[j]);
        table[routes->offsets[1U << i]] =
            is_latency(routes) ? 0 : distance(instance, vertices[i], instance->root);
    }
    uint32_t all = (1U << core) - 1;
    for (uint32_t subset = 1; subset < all; subset++) {
        worker_charge(worker, STEPS_PER_CELL * core / 2);
        double rate = is_latency(routes) ? __builtin_popcount(subset) : 1, from[MAX_CORE];
        const double *cell = table + routes->offsets[subset];
        for (int v = 0; v < MAX_CORE; v++)
            from[v] = INFINITY;
        for (uint32_t rest = subset; rest; rest &= rest - 1) {
            const double *row = lengths[__builtin_ctz(rest)];
            double cost = *cell++;
#pragma omp simd
            for (int v = 0; v < MAX_CORE; v++)
                from[v] = min_double(from[v], rate * row[v] + cost);
        }
        for (uint32_t rest = all & ~subset; rest; rest &= rest - 1) {
            uint32_t bit = rest & -rest;
            table[routes->offsets[subset | bit] + __builtin_popcount(subset & (bit - 1))] =
                from[__builtin_ctz(rest)];
        }
    }
}

/* Most of the demand bounds a tour well. Any part bounds a latency poorly. */
static int core_under(const OwnRoutes *routes, const Own *own, int limit) {
    if (own->count <= limit)
        return own->count;
    if (is_latency(routes))
        return 0;
    bool repays = routes->instance->m > 1 && own->count <= MAX_CORE + MOST_OFF_TABLE;
    return repays ? limit : min_int(limit, TOKEN_CORE);
}

static int affordable_limit(const OwnRoutes *routes, double cells) {
    int limit = routes->core_limit;
    for (; limit < MAX_CORE; limit++) {
        double total = 0;
        for (int s = 0; s < routes->instance->m; s++)
            total += (double)cells_for(core_under(routes, &routes->scenarios[s], limit + 1));
        if (total > cells)
            break;
    }
    return limit;
}

/* Tables already built keep their meaning, as a longer list of offsets begins with the shorter. */
static void extend_offsets(Worker *worker, OwnRoutes *routes, int limit) {
    int core = 0;
    for (int s = 0; s < routes->instance->m; s++)
        core = max_int(core, core_under(routes, &routes->scenarios[s], limit));
    uint32_t *offsets = worker_alloc(worker, routes->offsets_arena, 1U << core, sizeof *offsets);
    for (uint32_t subset = 1; subset < 1U << core; subset++)
        offsets[subset] = offsets[subset - 1] + __builtin_popcount(subset - 1);
    routes->offsets = offsets;
    routes->core_limit = limit;
}

/* Drops what the scenario has, and makes room for something larger. Small amounts are never freed,
 * since an arena in use takes a whole block. */
static double *start_afresh(Worker *worker, Own *own, size_t count) {
    own->core = own->walk_rounds = 0;
    arena_clear(own->arena);
    Arena *arena = count > MOST_CELLS_KEPT ? own->arena : worker->kept;
    double *cells = worker_alloc(worker, arena, count, sizeof *cells);
    arena_prefault(cells, count * sizeof *cells);
    return cells;
}

static void build_table(Worker *worker, const OwnRoutes *routes, Own *own, int core) {
    own->table = start_afresh(worker, own, cells_for(core));
    fill_table(worker, routes, own->ranked, core, own->table);
    own->core = core;
}

static void build_walks(Worker *worker, Own *own, int rounds) {
    ArenaMark mark = arena_mark(worker->scratch);
    Walks walks = walks_bound(worker, own->ranked, own->count, rounds);
    size_t count = own->count;
    own->walks.prizes = start_afresh(worker, own, count * (count + 1));
    own->walks.costs = own->walks.prizes + count;
    memcpy(own->walks.prizes, walks.prizes, count * sizeof(double));
    memcpy(own->walks.costs, walks.costs, count * count * sizeof(double));
    own->walk_rounds = rounds;
    arena_release(worker->scratch, mark);
}

static bool needs_table(const OwnRoutes *routes, const Own *own) {
    return core_under(routes, own, routes->core_limit) > own->core;
}

static bool needs_walks(const OwnRoutes *routes, const Own *own) {
    return own->count > routes->core_limit && routes->walk_rounds > 2 * own->walk_rounds;
}

bool own_routes_plan(Worker *worker, OwnRoutes *routes, double work) {
    if (order_is_optimal(routes))
        return false;
    double room = min_double((double)arena_headroom(worker->kept) / 3, MOST_TABLE_BYTES);
    int limit = affordable_limit(routes, min_double(work / STEPS_PER_CELL, room / sizeof(double)));
    if (limit > routes->core_limit)
        extend_offsets(worker, routes, limit);
    double round_work = 0;
    for (int s = 0; s < routes->instance->m; s++)
        if (is_latency(routes) && routes->scenarios[s].count > limit)
            round_work += walks_round_work(routes->scenarios[s].count);
    routes->walk_rounds =
        round_work > 0 ? (int)min_double(work / 4 / round_work, MAX_WALK_ROUNDS) : 0;
    routes->next_to_build = 0;
    for (int s = 0; s < routes->instance->m; s++)
        if (needs_table(routes, &routes->scenarios[s]) ||
            needs_walks(routes, &routes->scenarios[s]))
            return true;
    return false;
}

void own_routes_build(Worker *worker, OwnRoutes *routes) {
    for (int s = routes->next_to_build++; s < routes->instance->m; s = routes->next_to_build++) {
        Own *own = &routes->scenarios[s];
        if (needs_table(routes, own))
            build_table(worker, routes, own, core_under(routes, own, routes->core_limit));
        else if (needs_walks(routes, own))
            build_walks(worker, own, routes->walk_rounds);
    }
}

static RouteStarts new_starts(Worker *worker, const Own *own) {
    int room = max_int(own->count, 1);
    double *costs = worker_alloc(worker, worker->scratch, room, sizeof(double) + sizeof(int));
    return (RouteStarts){.vertices = (int *)(costs + room), .costs = costs};
}

/* Sets the rate, and gives empty starts the root. */
static RouteStarts finished(const OwnRoutes *routes, RouteStarts starts) {
    starts.rate = is_latency(routes) ? starts.count : 1;
    if (starts.count == 0) {
        starts.vertices[starts.count++] = routes->instance->root;
        starts.costs[0] = 0;
    }
    return starts;
}

static int off_table(const Own *own, const Word *served) {
    int count = 0;
    for (int i = own->core; i < own->count; i++)
        count += !bits_has(served, own->ranked[i]);
    return count;
}

static RouteStarts from_table(Worker *worker, const OwnRoutes *routes, const Own *own,
                              const Word *served) {
    worker_charge(worker, 30 + 3 * own->core);
    RouteStarts starts = new_starts(worker, own);
    uint32_t subset = 0;
    for (int i = 0; i < own->core; i++) {
        bool waits = !bits_has(served, own->ranked[i]);
        subset |= (uint32_t)waits << i;
        starts.vertices[starts.count] = own->ranked[i];
        starts.count += waits;
    }
    if (subset)
        starts.costs = own->table + routes->offsets[subset];
    starts.exact = off_table(own, served) == 0;
    return finished(routes, starts);
}

/* Besides the walks, each vertex waits at least as long as the direct trip to it takes. */
static RouteStarts from_walks(Worker *worker, const OwnRoutes *routes, const Own *own,
                              const Word *served) {
    RouteStarts starts = new_starts(worker, own);
    int *ranks = SCRATCH(worker, int, own->count);
    double prizes = 0;
    for (int i = 0; i < own->count; i++) {
        if (bits_has(served, own->ranked[i]))
            continue;
        prizes += own->walk_rounds ? own->walks.prizes[i] : 0;
        ranks[starts.count] = i;
        starts.vertices[starts.count++] = own->ranked[i];
    }
    for (int h = 0; h < starts.count; h++) {
        worker_charge(worker, 4 + starts.count);
        for (int other = 0; other < starts.count; other++)
            starts.costs[h] +=
                distance(routes->instance, starts.vertices[h], starts.vertices[other]);
        if (own->walk_rounds && starts.count > 2) {
            double walk = own->walks.costs[(size_t)(starts.count - 1) * own->count + ranks[h]];
            starts.costs[h] =
                max_double(starts.costs[h], walk + (prizes - own->walks.prizes[ranks[h]]));
        }
    }
    starts.exact = starts.count <= 2;
    return finished(routes, starts);
}

RouteStarts own_routes_estimate(Worker *worker, const OwnRoutes *routes, int scenario,
                                const Word *served) {
    const Own *own = &routes->scenarios[scenario];
    if (off_table(own, served) == 0)
        return from_table(worker, routes, own, served);
    RouteStarts starts = new_starts(worker, own);
    for (int i = 0; i < own->count; i++)
        if (!bits_has(served, own->order[i]))
            starts.vertices[starts.count++] = own->order[i];
    route_starts_follow_order(worker, &starts);
    starts.exact = order_is_optimal(routes) || starts.count <= 3;
    return finished(routes, starts);
}

RouteStarts own_routes_bound(Worker *worker, const OwnRoutes *routes, int scenario,
                             const Word *served) {
    const Own *own = &routes->scenarios[scenario];
    if (order_is_optimal(routes))
        return own_routes_estimate(worker, routes, scenario, served);
    if (is_latency(routes) && own->core < own->count)
        return from_walks(worker, routes, own, served);
    return from_table(worker, routes, own, served);
}

void own_routes_add_costs(Worker *worker, const OwnRoutes *routes, const State *state,
                          OwnStarts starts_of, double *sums) {
    ArenaMark mark = arena_mark(worker->scratch);
    double *spare = SCRATCH(worker, double, routes->instance->n);
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i];
        RouteStarts starts = starts_of(worker, routes, s, state->served);
        route_starts_add_costs(worker, &starts, routes->instance->weights[s], sums, spare);
    }
    arena_release(worker->scratch, mark);
}

bool own_routes_are_loose(const OwnRoutes *routes, const State *state) {
    for (int i = 0; i < state->count && !is_latency(routes); i++)
        if (off_table(&routes->scenarios[state->live[i]], state->served) > MOST_OFF_TABLE)
            return true;
    return false;
}
