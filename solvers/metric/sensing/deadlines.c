#include "solvers/metric/sensing/deadlines.h"

#include <string.h>

/* The ascent's lengths, as shares of the span. Stride and blur are halved after so many rounds, and
 * go on falling as one over their number. */
#define FIRST_WAIT 0.25
#define FIRST_STRIDE 0.02
#define FIRST_BLUR 0.04
#define HALVING_ROUNDS 30.0

/* Strides shrink further whenever the bound falls to below this share of the best. */
#define OVERSHOOT 0.95
#define SLOWING 0.7

#define MOMENTUM 0.5
#define STEEPEST_FALL 1.5 /* in strides */

/* The bound is a difference, and heavy scenarios that are no longer live have their rounding errors
 * in it. So it gives way by this share of all the weighted deadlines. */
#define ROUNDING_MARGIN 1e-10

/* The clock may start at any tick. The best is where a walk earns from as much weight as is live.
 */
static int best_tick(const Deadlines *deadlines, const State *state, int n) {
    int tick = deadlines->earnings.earliest[state->position];
    for (int last = deadlines->earnings.last; tick < last;) {
        int middle = (tick + last) / 2;
        const double *earned = deadlines->earnings.values + (size_t)middle * n + state->position;
        if (earned[0] - earned[n] > state->mass * deadlines->graph->tick)
            tick = middle + 1;
        else
            last = middle;
    }
    return tick;
}

/* Whether the walks account for the scenario. */
static inline bool waits(const QuietGraph *graph, const State *state, int scenario) {
    return !bits_has(graph->vertices[state->position].seen, scenario) &
           !(graph->inner[scenario] & ~state->history->duties[scenario]);
}

double deadlines_bound(Worker *worker, const Deadlines *deadlines, const State *state,
                       const double *lengths) {
    const Instance *instance = worker->instance;
    int tick = best_tick(deadlines, state, instance->n);
    if (tick >= deadlines->earnings.last)
        return 0;
    worker_charge(worker, 50 + 3 * (int64_t)state->count);
    double sum = 0, time = tick * deadlines->graph->tick;
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i];
        double left = (deadlines->times[s] - time) * waits(deadlines->graph, state, s);
        sum += instance->weights[s] * max_double(lengths[i], left);
    }
    double earned = deadlines->earnings.values[(size_t)tick * instance->n + state->position];
    return sum - earned - deadlines->margin;
}

static Deadlines deadlines_new(Worker *worker, const QuietGraph *graph, const int *earliest) {
    size_t cells = (size_t)(graph->ticks + 1) * worker->instance->n;
    return (Deadlines){.graph = graph,
                       .times = KEEP(worker, double, worker->instance->m),
                       .earnings = {KEEP(worker, double, cells), earliest, 0}};
}

Ascent ascent_open(Worker *worker, const QuietGraph *graph, const State *start) {
    const int *earliest = quiet_walks_earliest(worker, graph, start->position);
    Ascent ascent = {deadlines_new(worker, graph, earliest),
                     deadlines_new(worker, graph, earliest),
                     KEEP(worker, double, worker->instance->m),
                     0,
                     1,
                     0};
    for (int i = 0; i < start->count; i++) {
        int s = start->live[i];
        if (waits(graph, start, s))
            ascent.trial.times[s] = graph->soonest[s] + FIRST_WAIT * graph->span;
    }
    return ascent;
}

static void keep_trial(Ascent *ascent, int m) {
    Deadlines spare = ascent->best;
    ascent->best = ascent->trial;
    ascent->trial = spare;
    memcpy(spare.times, ascent->best.times, m * sizeof(double));
}

/* A scenario that is paid for less than once gets a later deadline. */
static void move_deadlines(Ascent *ascent, const State *start, const double *payments,
                           double stride) {
    const QuietGraph *graph = ascent->trial.graph;
    for (int i = 0; i < start->count; i++) {
        int s = start->live[i];
        double slope = (1 - payments[s]) * waits(graph, start, s), *time = &ascent->trial.times[s];
        ascent->drift[s] = slope + (ascent->rounds ? MOMENTUM * (ascent->drift[s] - slope) : 0);
        *time += stride * max_double(ascent->drift[s], -STEEPEST_FALL);
        *time = max_double(0, min_double(*time, graph->soonest[s] + graph->span));
    }
}

void ascent_step(Worker *worker, const Space *space, Ascent *ascent, const State *start) {
    Deadlines *trial = &ascent->trial;
    ArenaMark mark = arena_mark(worker->scratch);
    double *lengths = SCRATCH(worker, double, start->count);
    separating_tours_bound(worker, space, start, lengths);
    double scale = trial->graph->span / (1 + ascent->rounds / HALVING_ROUNDS);
    const double *payments = quiet_walks_solve(worker, trial->graph, start, trial->times,
                                               FIRST_BLUR * scale * start->mass, &trial->earnings);
    trial->margin = 0;
    for (int s = 0; s < worker->instance->m; s++)
        trial->margin += ROUNDING_MARGIN * worker->instance->weights[s] * trial->times[s];
    trial->bound = deadlines_bound(worker, trial, start, lengths);
    if (trial->bound < min_double(OVERSHOOT * ascent->best.bound, ascent->last_bound))
        ascent->pace *= SLOWING;
    ascent->last_bound = trial->bound;
    if (trial->bound > ascent->best.bound)
        keep_trial(ascent, worker->instance->m);
    move_deadlines(ascent, start, payments, FIRST_STRIDE * scale * ascent->pace);
    ascent->rounds++;
    arena_release(worker->scratch, mark);
}
