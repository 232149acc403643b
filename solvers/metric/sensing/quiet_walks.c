#include "solvers/metric/sensing/quiet_walks.h"

#include "core/support/sort.h"

#define LEAST_FLOW 1e-3

/* What a step earns at time t is `prize - rate * t`, from the first `counted` that are due. */
typedef struct {
    double prize, rate;
    int counted;
} Takings;

/* The best step and the next best, where NONE ends the walk. */
typedef struct {
    int steps[2];
    int barred;   /* a walk that comes from this vertex is not paid for the best step; or NONE */
    bool returns; /* whether it takes that step all the same */
    double second_share;
    double second; /* at least what it earns */
} Fork;

typedef struct {
    Worker *worker;
    const QuietGraph *graph;
    const State *state;
    const double *deadlines;
    Earnings *earnings;
    double blur;
    Keyed **due;       /* per vertex, its scenarios by minus the last time that they earn there */
    Takings **takings; /* per vertex, for each step and then for arriving from afar */
    double *arrivals;  /* laid out like the earnings: the most that arriving earns, then or later */
    double *ceilings;  /* per tick, the most of those */
    Fork *forks;

    int end_ticks;
    double *endings; /* per tick, the most that one class earns by being home then */
    int *ending_classes;
} Walks;

int *quiet_walks_earliest(Worker *worker, const QuietGraph *graph, int position) {
    int n = worker->instance->n, *earliest = KEEP(worker, int, n);
    for (int v = 0; v < n; v++)
        earliest[v] = v == position ? 0 : graph->ticks + 1;
    for (int tick = 0, reached = 0; tick < graph->ticks && reached < n; tick++) {
        worker_charge(worker, n);
        for (int v = 0; v < n; v++) {
            if (earliest[v] != tick)
                continue;
            const QuietVertex *here = &graph->vertices[v];
            reached++;
            worker_charge(worker, 2 * (int64_t)here->step_count);
            for (const QuietStep *step = here->steps; step < here->steps + here->step_count; step++)
                earliest[step->to] = min_int(earliest[step->to], tick + step->ticks);
        }
    }
    return earliest;
}

/* Returns the last time that anything is earned at the vertex. */
static double list_due(Walks *walks, int vertex) {
    const QuietVertex *here = &walks->graph->vertices[vertex];
    Keyed *due = walks->due[vertex] = SCRATCH(walks->worker, Keyed, here->sighting_count + 1);
    double earliest = walks->earnings->earliest[vertex] * walks->graph->tick;
    int count = 0;
    for (int i = 0; i < here->sighting_count; i++) {
        int s = here->sightings[i].scenario;
        due[count] = (Keyed){here->sightings[i].onward - walks->deadlines[s], s};
        count += -due[count].key > earliest;
    }
    worker_charge(walks->worker, 40 + here->sighting_count + here->step_count + 20 * count);
    sort_keyed(due, count);
    due[count].key = INFINITY;
    walks->takings[vertex] = SCRATCH(walks->worker, Takings, here->step_count + 1);
    return -due[0].key;
}

static void price_endings(Walks *walks) {
    Worker *worker = walks->worker;
    const Instance *instance = worker->instance;
    const State *state = walks->state;
    double latest = 0, *by_class = SCRATCH(worker, double, question_class_count(instance));
    for (int i = 0; i < state->count; i++)
        latest = max_double(latest, walks->deadlines[state->live[i]]);
    walks->end_ticks = (int)min_double(ceil(latest / walks->graph->tick), 4 * walks->graph->ticks);
    walks->endings = SCRATCH(worker, double, walks->end_ticks + 2);
    walks->ending_classes = SCRATCH(worker, int, walks->end_ticks + 1);
    for (int tick = 0; tick <= walks->end_ticks; tick++) {
        worker_charge(worker, 3 * (int64_t)state->count);
        for (int i = 0; i < state->count; i++)
            by_class[question_classes(instance)[state->live[i]]] = 0;
        for (int i = 0; i < state->count; i++) {
            int s = state->live[i], class = question_classes(instance)[s];
            by_class[class] += instance->weights[s] *
                               max_double(0, walks->deadlines[s] - tick * walks->graph->tick);
            if (by_class[class] > walks->endings[tick]) {
                walks->endings[tick] = by_class[class];
                walks->ending_classes[tick] = class;
            }
        }
    }
}

static inline double tick_at_home(const Walks *walks, int vertex, int tick) {
    return min_double(tick + walks->graph->vertices[vertex].ticks_home, walks->end_ticks);
}

/* Earnings are convex in time, so this is never too little. */
static inline double between(double early, double late, double fraction) {
    return early + fraction * (late - early);
}

/* Times must fall from one call to the next. `known` may be null. */
static inline double take(Takings *takings, const Keyed *due, const Word *known,
                          const double *weights, double time) {
    for (; - due[takings->counted].key > time; takings->counted++) {
        const Keyed *next = &due[takings->counted];
        double weight = weights[next->item] * !(known && bits_has(known, next->item));
        takings->prize -= weight * next->key;
        takings->rate += weight;
    }
    return takings->prize - takings->rate * time;
}

/* What the batch earns on arriving at `time`, and from which subset. */
static Keyed best_of_batch(const Walks *walks, const Batch *batch, double time) {
    const double *weights = walks->worker->instance->weights;
    double margins[1 << LARGEST_BATCH];
    margins[0] = 0;
    Keyed best = {0, 0};
    for (int subset = 1; subset < 1 << batch->count; subset++) {
        int s = batch->scenarios[__builtin_ctz(subset)];
        margins[subset] =
            margins[subset & (subset - 1)] + weights[s] * (walks->deadlines[s] - time);
        if (margins[subset] - batch->costs[subset] > best.key)
            best = (Keyed){margins[subset] - batch->costs[subset], subset};
    }
    return best;
}

/* The most that a walk earns from a cell of the table, if it has come there from `from`. */
static inline double earned_after(const Walks *walks, size_t cell, int from) {
    return walks->forks[cell].barred == from ? walks->forks[cell].second
                                             : walks->earnings->values[cell];
}

static double best_step(Walks *walks, int vertex, int tick) {
    const Instance *instance = walks->worker->instance;
    const QuietVertex *here = &walks->graph->vertices[vertex];
    int n = instance->n, last = walks->earnings->last, i = 0, priced = 0;
    double home = tick_at_home(walks, vertex, tick), time = tick * walks->graph->tick;
    const double *ending = walks->endings + (int)home;
    double first = between(ending[0], ending[1], home - (int)home), second = first - walks->blur;
    Fork fork = {.steps = {NONE, NONE}};
    double unpaid = 0; /* what follows the best step */
    for (; i < here->step_count; i++) {
        const QuietStep *step = &here->steps[i];
        int arrival = tick + step->ticks;
        if (arrival >= last || walks->ceilings[arrival] <= second)
            break;
        size_t cell = (size_t)arrival * n + step->to;
        if (walks->arrivals[cell] <= second)
            continue;
        priced++;
        double onward = between(earned_after(walks, cell, vertex),
                                earned_after(walks, cell + n, vertex), step->fraction);
        double earned =
            onward + (step->batch ? best_of_batch(walks, step->batch, time + step->length).key
                                  : take(&walks->takings[vertex][i], walks->due[step->to],
                                         here->seen, instance->weights, time + step->length));
        if (earned > first) {
            second = max_double(first, earned - walks->blur);
            first = earned;
            unpaid = onward;
            fork = (Fork){.steps = {i, fork.steps[0]}};
        } else if (earned > second) {
            second = earned;
            fork.steps[1] = i;
        }
    }
    worker_charge(walks->worker, 30 + 2 * i + 15 * priced);
    fork.barred = fork.steps[0] == NONE ? NONE : here->steps[fork.steps[0]].to;
    fork.returns =
        fork.barred != NONE && walks->graph->vertices[fork.barred].is_passed && unpaid > second;
    fork.second = fork.returns ? unpaid : second;
    fork.second_share = (1 - (first - second) / walks->blur) / 2;
    walks->forks[(size_t)tick * n + vertex] = fork;
    return first;
}

static void find_earnings(Walks *walks) {
    const Instance *instance = walks->worker->instance;
    for (int tick = walks->earnings->last; tick >= 0; tick--) {
        double *row = walks->earnings->values + (size_t)tick * instance->n;
        double *arrivals = walks->arrivals + (size_t)tick * instance->n;
        double ceiling = walks->ceilings[tick + 1];
        for (int v = 0; v < instance->n; v++) {
            if (tick < walks->earnings->earliest[v])
                continue;
            row[v] = best_step(walks, v, tick);
            Takings *from_afar = &walks->takings[v][walks->graph->vertices[v].step_count];
            arrivals[v] = row[v] + take(from_afar, walks->due[v], NULL, instance->weights,
                                        tick * walks->graph->tick);
            arrivals[v] = max_double(arrivals[v], arrivals[instance->n + v]);
            ceiling = max_double(ceiling, arrivals[v]);
        }
        walks->ceilings[tick] = ceiling;
    }
}

/* The share of the walks at each vertex and tick, and what they have been paid for. */
typedef struct {
    double *shares, *ended; /* the second by the tick of getting home */
    double *barred;         /* shares that may not take the best step, apart from the others */
    double *payments;
} Flow;

static void follow_step(const Walks *walks, Flow *flow, int vertex, int tick, int choice,
                        double share, bool is_paid) {
    if (share == 0)
        return;
    if (choice == NONE) {
        flow->ended[(int)tick_at_home(walks, vertex, tick)] += share;
        return;
    }
    const QuietVertex *here = &walks->graph->vertices[vertex];
    const QuietStep *step = &here->steps[choice];
    double time = tick * walks->graph->tick + step->length;
    int subset = is_paid && step->batch ? best_of_batch(walks, step->batch, time).item : 0;
    for (; subset; subset &= subset - 1)
        flow->payments[step->batch->scenarios[__builtin_ctz(subset)]] += share;
    const Keyed *next = walks->due[step->to];
    for (; is_paid && !step->batch && -next->key > time; next++)
        flow->payments[next->item] += share * !bits_has(here->seen, next->item);
    worker_charge(walks->worker, 20 + 2 * (next - walks->due[step->to]));
    int n = walks->worker->instance->n;
    size_t cell = (size_t)(tick + step->ticks) * n + step->to;
    for (int late = 0; late < 2; late++, cell += n)
        (walks->forks[cell].barred == vertex ? flow->barred : flow->shares)[cell] +=
            share * (late ? step->fraction : 1 - step->fraction);
}

static double *count_payments(const Walks *walks) {
    Worker *worker = walks->worker;
    const Instance *instance = worker->instance;
    const State *state = walks->state;
    int n = instance->n, cells = (walks->earnings->last + 1) * n;
    worker_charge(worker, 2 * (int64_t)cells);
    Flow flow = {SCRATCH(worker, double, cells), SCRATCH(worker, double, walks->end_ticks + 1),
                 SCRATCH(worker, double, cells), SCRATCH(worker, double, instance->m)};
    flow.shares[state->position] = 1;
    for (int at = 0; at < cells; at++) {
        if (flow.shares[at] + flow.barred[at] < LEAST_FLOW)
            continue;
        const Fork *fork = &walks->forks[at];
        double second = flow.shares[at] * fork->second_share;
        follow_step(walks, &flow, at % n, at / n, fork->steps[0], flow.shares[at] - second, true);
        follow_step(walks, &flow, at % n, at / n, fork->steps[1], second, true);
        follow_step(walks, &flow, at % n, at / n, fork->steps[!fork->returns], flow.barred[at],
                    !fork->returns);
    }
    for (int tick = 0; tick <= walks->end_ticks; tick++)
        for (int i = 0; flow.ended[tick] > 0 && i < state->count; i++)
            if (question_classes(instance)[state->live[i]] == walks->ending_classes[tick] &&
                walks->deadlines[state->live[i]] > tick * walks->graph->tick)
                flow.payments[state->live[i]] += flow.ended[tick];
    return flow.payments;
}

double *quiet_walks_solve(Worker *worker, const QuietGraph *graph, const State *state,
                          const double *deadlines, double blur, Earnings *earnings) {
    int n = worker->instance->n;
    Walks walks = {worker,
                   graph,
                   state,
                   deadlines,
                   earnings,
                   blur,
                   .due = SCRATCH(worker, Keyed *, n),
                   .takings = SCRATCH(worker, Takings *, n)};
    double latest = 0;
    for (int v = 0; v < n; v++)
        latest = max_double(latest, list_due(&walks, v));
    earnings->last = min_int((int)ceil(latest / graph->tick), graph->ticks);
    walks.ceilings = SCRATCH(worker, double, earnings->last + 2);
    walks.arrivals = SCRATCH(worker, double, (size_t)(earnings->last + 2) * n);
    walks.forks = SCRATCH(worker, Fork, (size_t)(earnings->last + 1) * n);
    price_endings(&walks);
    find_earnings(&walks);
    return count_payments(&walks);
}
