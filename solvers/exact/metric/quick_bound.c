/* Bounds on what each scenario must pay, and a short search, within a fixed amount of work. */
#include "solvers/exact/metric/metric_search.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "solvers/exact/metric/search.h"
#include "solvers/metric/routes/one_tree.h"
#include "solvers/metric/routes/walks.h"
#include "solvers/steiner/tour_bound.h"

#include <string.h>

/* The allowance, in steps, grows with the table of outcomes. */
#define LEAST_WORK 2e4
#define WORK_PER_CELL 400
#define MOST_WORK 3e8

#define TABLES_SHARE 0.7
#define BUDGET_GROWTH 1.03
#define ROUNDING_ALLOWED 1e-11

enum {
    MOST_ROUNDS = 150,
    FEWEST_TREE_ROUNDS = 10,
    MOST_SAMPLED = 2000,
    STEPS_PER_SORTED = 30,
    MOST_SCENARIOS_SEARCHED = 20000,
    MOST_CELLS_SEARCHED = 20000000,
    MOST_SEARCH_BYTES = 128 << 20,
};

typedef struct {
    double allowance;
    double isolating; /* a bound on the cost of that alone */
    double *costs;    /* by scenario */
} Bounds;

/* A run of scenarios that agree on the `rank` vertices nearest to the root. */
typedef struct {
    int start, count, rank;
} AgreeingRun;

/* The horizon bound at the root, for any number of vertices: each scenario goes at least as far as
 * the vertex at which it comes to stand alone. */
static double *trips_to_isolate(Worker *worker) {
    const Instance *instance = worker->instance;
    Keyed *ranking = SCRATCH(worker, Keyed, instance->n);
    for (int v = 0; v < instance->n; v++)
        ranking[v] = (Keyed){distance(instance, instance->root, v), v};
    sort_keyed(ranking, instance->n);
    double *trips = SCRATCH(worker, double, instance->m);
    AgreeingRun *groups = SCRATCH(worker, AgreeingRun, instance->m);
    int *live = SCRATCH(worker, int, instance->m), open = 0;
    for (int s = 0; s < instance->m; s++)
        live[s] = s;
    if (!question_is_decided(instance, live, instance->m))
        groups[open++] = (AgreeingRun){0, instance->m, 0};
    while (open > 0) {
        AgreeingRun group = groups[--open];
        ArenaMark mark = arena_mark(worker->scratch);
        State state = {.count = group.count, .live = live + group.start};
        StateSplit split = state_split(worker, &state, ranking[group.rank].item);
        for (int p = 0, start = group.start; p < split.count; p++) {
            const State *part = &split.states[p];
            memcpy(live + start, part->live, part->count * sizeof *live);
            for (int i = 0; i < part->count; i++)
                trips[part->live[i]] = 2 * ranking[group.rank].key;
            if (!state_is_decided(instance, part))
                groups[open++] = (AgreeingRun){start, part->count, group.rank + 1};
            start += part->count;
        }
        arena_release(worker->scratch, mark);
    }
    return trips;
}

/* Leaving vertices out never lengthens the shortest tour, so a sample will do for many. */
static double tour_bound(Worker *worker, int *vertices, int count, double allowance) {
    const Instance *instance = worker->instance;
    double farthest = 0;
    for (int i = 0; i < count; i++)
        farthest = max_double(farthest, distance(instance, instance->root, vertices[i]));
    int sample = (int)min_double(count, sqrt(allowance / FEWEST_TREE_ROUNDS));
    sample = min_int(sample, MOST_SAMPLED);
    if (sample < 2)
        return 2 * farthest;
    for (int i = 0; i < sample; i++)
        vertices[i] = vertices[(int64_t)i * count / sample];
    int rounds = (int)min_double(allowance / one_tree_round_work(sample), MOST_ROUNDS);
    return max_double(2 * farthest,
                      one_tree_bound(worker, instance->root, vertices, sample, max_int(rounds, 1)));
}

/* The k-th arrival is no earlier than the k-th least distance from the root, nor than the sum of
 * the k shortest edges by which the vertices can be entered. */
static double arrivals_bound(Worker *worker, const int *vertices, const double *direct, int count) {
    double *entries = SCRATCH(worker, double, count);
    for (int i = 0; i < count; i++) {
        worker_charge(worker, 4 * (int64_t)i);
        entries[i] = distance(worker->instance, worker->instance->root, vertices[i]);
        for (int j = 0; j < i; j++) {
            double length = distance(worker->instance, vertices[i], vertices[j]);
            entries[i] = min_double(entries[i], length);
            entries[j] = min_double(entries[j], length);
        }
    }
    sort_doubles(entries, count);
    double walked = 0, latency = 0;
    for (int i = 0; i < count; i++) {
        walked += entries[i];
        latency += max_double(walked, direct[i]);
    }
    return latency;
}

/* The strongest of these bounds that the allowance pays for. On a star the latency is known. */
static double latency_bound(Worker *worker, const int *vertices, int count, double allowance) {
    const Instance *instance = worker->instance;
    double *direct = SCRATCH(worker, double, count), bound = 0;
    for (int i = 0; i < count; i++) {
        direct[i] = distance(instance, instance->root, vertices[i]);
        bound += direct[i];
    }
    if (count < 2 ||
        (double)count * (instance_is_star(instance) ? STEPS_PER_SORTED : count) > allowance)
        return bound;
    sort_doubles(direct, count);
    if (instance_is_star(instance)) {
        for (int i = 0; i < count; i++)
            bound += 2 * direct[i] * (count - 1 - i);
        return bound;
    }
    bound = arrivals_bound(worker, vertices, direct, count);
    int rounds = (int)min_double(allowance / walks_round_work(count), MOST_ROUNDS);
    return rounds > 0 ? max_double(bound, walks_bound(worker, vertices, count, rounds).bound)
                      : bound;
}

/* Half of the work is shared out evenly, and half by weight. */
static double own_route_bound(Worker *worker, int scenario, double allowance) {
    const Instance *instance = worker->instance;
    ArenaMark mark = arena_mark(worker->scratch);
    Word *served = SCRATCH(worker, Word, instance->vertex_words);
    bits_add(served, instance->root);
    int count, *vertices = unserved_demand(worker, scenario, served, &count);
    worker_charge(worker, instance->vertex_words + 20 * (int64_t)count);
    allowance *= (1.0 / instance->m + instance->weights[scenario]) / 2;
    double bound = question_charges_waiting(instance)
                       ? latency_bound(worker, vertices, count, allowance)
                       : tour_bound(worker, vertices, count, allowance);
    arena_release(worker->scratch, mark);
    return bound;
}

/* Every scenario has a rough bound before any has a good one, in case a limit comes. */
static void bound_scenarios(Worker *worker, void *context) {
    Bounds *bounds = context;
    const Instance *instance = worker->instance;
    const double *trips = question_charges_waiting(instance) ? NULL : trips_to_isolate(worker);
    for (int s = 0; trips && s < instance->m; s++) {
        bounds->costs[s] = trips[s];
        bounds->isolating += instance->weights[s] * trips[s];
    }
    for (int pass = 0; pass < 2 && question_serves_demand(instance); pass++)
        for (int s = 0; s < instance->m; s++)
            bounds->costs[s] =
                max_double(bounds->costs[s], own_route_bound(worker, s, pass * bounds->allowance));
}

typedef struct {
    Search search;
    double bound;
} Deepening;

static void deepen(Worker *worker, void *context) {
    Deepening *deepening = context;
    StateSplit opening = opening_split(worker, NONE);
    for (SplitValue answer = {0}; !answer.solved;) {
        ArenaMark mark = arena_mark(worker->scratch);
        answer = search_split(worker, &deepening->search, &opening, answer.value * BUDGET_GROWTH);
        deepening->bound = answer.value;
        arena_release(worker->scratch, mark);
        worker_charge(worker, 100);
    }
}

static Worker *worker_for(Job *job, const Instance *instance) {
    Worker *worker = metric_worker_new(job->arena, instance);
    worker->deadline = job->deadline;
    worker->interrupt = job->options.interrupt;
    return worker;
}

/* A strategy for `adaptsp` also isolates, so this bounds both problems. */
static double search_isolation(Job *job, double allowance) {
    ArenaMark mark = arena_mark(job->arena);
    Instance *isolation = COPY(job->arena, Instance, job->instance, 1);
    isolation->problem = PROBLEM_ISOLATION;
    double share = TABLES_SHARE * allowance;
    Deepening deepening = {.search = search_new(bound_setup(job, share), isolation, NULL, NULL)};
    Worker *worker = worker_for(job, isolation);
    if (arena_headroom(job->arena) > MOST_SEARCH_BYTES)
        arena_set_limit(job->arena, arena_peak(job->arena) + MOST_SEARCH_BYTES, NULL, NULL);
    bounds_strengthen(worker, &deepening.search.space, (int64_t)share);
    double left = max_double(allowance - (double)worker->work, LEAST_WORK);
    worker_run(worker, (int64_t)left, deepen, &deepening);
    arena_release(job->arena, mark);
    return deepening.bound;
}

/* One scenario has few cells, but its route takes time that is quadratic or cubic in them. */
static double allowance_for(const Instance *instance) {
    double n = instance->n, cells = n * max_double(instance->m, n / 4);
    return min_double(LEAST_WORK + WORK_PER_CELL * cells * max_double(1, n / 20), MOST_WORK);
}

void metric_quick_bound(Job *job) {
    const Instance *instance = job->instance;
    Bounds bounds = {allowance_for(instance), 0, ALLOC(job->arena, double, instance->m)};
    worker_run(worker_for(job, instance), UNLIMITED_WORK, bound_scenarios, &bounds);
    double total = 0, dearest = 0;
    for (int s = 0; s < instance->m; s++) {
        total += instance->weights[s] * bounds.costs[s];
        dearest = max_double(dearest, bounds.costs[s]);
    }
    job->lower_bound =
        (question_minimises_worst(instance) ? dearest : total) * (1 - ROUNDING_ALLOWED);
    job_checkpoint(job);
    bool searchable =
        instance->m <= MOST_SCENARIOS_SEARCHED && instance->n * instance->m <= MOST_CELLS_SEARCHED;
    if (searchable && bounds.isolating > total / 2)
        job->lower_bound = max_double(job->lower_bound, search_isolation(job, bounds.allowance) *
                                                            (1 - ROUNDING_ALLOWED));
    tour_bound_quickly(job, bounds.costs, bounds.allowance);
}
