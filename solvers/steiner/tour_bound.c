#include "solvers/steiner/tour_bound.h"

#include "solvers/steiner/branching.h"
#include "solvers/steiner/relaxation.h"
#include "solvers/tours/tours.h"

#include <float.h>
#include <string.h>

#define LEADING_WEIGHT (0.5 - TIE_TOLERANCE)

/* A first try at a scenario gets this many steps. Each try starts afresh, so the next gets more. */
#define LEAST_WORK 3e5
#define WORK_PER_CELL 10
#define RETRY_GROWTH 2

/* Shares of the allowance: until enough tours are known to forecast the bound, and for the LP. */
#define SAMPLING_SHARE (1.0 / 64)
#define RELAXATION_SHARE 0.25
enum { SAMPLE_SIZE = 4 };

/* The first turn of a quick bound, which only a leader takes in full. */
#define QUICK_FACTOR 4
#define MOST_QUICK_WORK 5e8

typedef struct {
    double bound, length;
    double next_work; /* infinite once there is no more to do */
} Knowledge;

struct TourBound {
    Job *job;
    Knowledge *scenarios;
    int leader; /* the scenario with half the weight, or NONE */
    SteinerTour leading, spare;
    bool *seen;      /* per vertex */
    double followed; /* the length of the leader's path in the strategy */
    double credit, relaxation_work;
};

static SteinerTour no_tour(Job *job) {
    return (SteinerTour){ALLOC(job->arena, int, job->instance->n), 0, INFINITY};
}

TourBound *tour_bound_new(Job *job, const double *floors) {
    const Instance *instance = job->instance;
    if (!tour_groups_apply(instance))
        return NULL;
    double first_work = LEAST_WORK + WORK_PER_CELL * (double)instance->n * instance->m;
    TourBound self = {job,
                      ALLOC(job->arena, Knowledge, instance->m),
                      NONE,
                      no_tour(job),
                      no_tour(job),
                      ALLOC(job->arena, bool, instance->n),
                      .relaxation_work = first_work};
    for (int s = instance->m - 1; s >= 0; s--) {
        self.scenarios[s] =
            (Knowledge){floors ? floors[s] * (1 - TOUR_TOLERANCE) : 0, INFINITY, first_work};
        if (instance->weights[s] >= LEADING_WEIGHT)
            self.leader = s;
    }
    return COPY(job->arena, TourBound, &self, 1);
}

bool tour_bound_has_leader(const TourBound *self) {
    return self->leader != NONE;
}

/* The leader's path in the strategy is a tour to start from. */
static void learn_from_strategy(TourBound *self) {
    const Instance *instance = self->job->instance;
    const Strategy *strategy = self->job->strategy;
    if (self->leader == NONE || strategy->node_count == 0)
        return;
    bool *seen = memset(self->seen, 0, instance->n * sizeof(bool));
    seen[instance->root] = true;
    SteinerTour path = {self->spare.stops, 0, 0};
    for (int node = 0; strategy->nodes[node].vertex != NONE;) {
        int vertex = strategy->nodes[node].vertex;
        if (!seen[vertex])
            path.stops[path.count++] = vertex;
        seen[vertex] = true;
        node = strategy_child(strategy, node, outcomes_at(instance, vertex)[self->leader]);
    }
    self->followed = path.length = route_length(instance, instance->root, path.stops, path.count);
    if (path.length < self->leading.length) {
        self->spare = self->leading;
        self->leading = path;
    }
}

/* Gives the steps that it took. `next_work` becomes infinite unless more work or time would help.
 */
static double attempt(TourBound *self, double allowance, void (*step)(Effort *, void *),
                      void *context, double *next_work) {
    Effort effort = {self->job, allowance, 0};
    ArenaMark mark = arena_mark(self->job->arena);
    bool finished = effort_attempt(&effort, step, context);
    arena_release(self->job->arena, mark);
    bool was_cut_short = !finished && (effort.spent > allowance || job_expired(self->job));
    *next_work = was_cut_short ? RETRY_GROWTH * allowance : HUGE_VAL;
    return min_double(effort.spent, allowance) + self->job->instance->m;
}

typedef struct {
    int scenario;
    SteinerTour *tour;
    double *bound;
} Try;

static void find_tour(Effort *effort, void *context) {
    const Try *try = context;
    shortest_tour(effort, try->scenario, try->tour, try->bound);
}

static void try_scenario(TourBound *self, int scenario, double allowance) {
    Knowledge *known = &self->scenarios[scenario];
    self->spare.length = INFINITY;
    Try try = {scenario, scenario == self->leader ? &self->leading : &self->spare, &known->bound};
    self->credit -= attempt(self, allowance, find_tour, &try, &known->next_work);
    known->length = min_double(known->length, try.tour->length);
}

static void relax(Effort *effort, void *context) {
    TourGroups groups = tour_groups_of(effort, ((TourBound *)context)->leader, INFINITY);
    effort->job->steiner.lp = cut_relaxation(effort, &groups).value;
}

static void try_relaxation(TourBound *self, double allowance) {
    if (self->leader != NONE && allowance >= self->relaxation_work)
        attempt(self, allowance, relax, self, &self->relaxation_work);
}

static void publish(const TourBound *self) {
    const Instance *instance = self->job->instance;
    double sum = 0, dearest = 0;
    for (int s = 0; s < instance->m; s++) {
        sum += instance->weights[s] * self->scenarios[s].bound;
        dearest = max_double(dearest, self->scenarios[s].bound);
    }
    if (self->leader != NONE && isfinite(self->leading.length)) {
        self->job->steiner.tour = self->leading.length;
        self->job->steiner.bound =
            min_double(self->scenarios[self->leader].bound, self->leading.length);
    }
    double bound = question_minimises_worst(instance) ? dearest : sum;
    self->job->lower_bound =
        max_double(self->job->lower_bound, bound * (1 - (instance->n + instance->m) * DBL_EPSILON));
}

/* What the bound may come to, if the tours not yet known are like the others; NaN while too few
 * are. */
static double forecast(const TourBound *self) {
    const Instance *instance = self->job->instance;
    double sum = 0, mass = 0, longest = 0;
    int count = 0;
    for (int s = 0; s < instance->m; s++) {
        if (isinf(self->scenarios[s].length))
            continue;
        sum += instance->weights[s] * self->scenarios[s].length;
        longest = max_double(longest, self->scenarios[s].length);
        mass += instance->weights[s];
        count++;
    }
    if (count < SAMPLE_SIZE && mass < LEADING_WEIGHT)
        return NAN;
    return question_minimises_worst(instance) ? longest : sum / mass;
}

/* The part of the gap between the job's bound and `cost` that the tours may close. */
static double share_deserved(const TourBound *self, double cost) {
    double hope = forecast(self), bound = self->job->lower_bound;
    if (isnan(hope))
        return self->leader == NONE ? SAMPLING_SHARE : 1;
    if (!clearly_less(bound, hope, TIE_TOLERANCE))
        return 0;
    return isinf(cost) || cost <= hope ? 1 : (hope - bound) / (cost - bound);
}

/* The scenario with the most to gain for its work, or NONE. `share` is its part of all there is. */
static int most_promising(const TourBound *self, double *share) {
    const Instance *instance = self->job->instance;
    int best = NONE;
    double total = 0, best_gain = 0, best_rate = 0;
    for (int s = 0; s < instance->m; s++) {
        const Knowledge *known = &self->scenarios[s];
        if (isinf(known->next_work) || known->bound >= known->length)
            continue;
        double gain = instance->weights[s] * (1 - known->bound / known->length);
        total += gain;
        if (gain / known->next_work > best_rate) {
            best = s;
            best_gain = gain;
            best_rate = gain / known->next_work;
        }
    }
    *share = best == NONE ? 0 : best_gain / total;
    return best;
}

void tour_bound_advance(TourBound *self, double allowance, double deadline, double cost) {
    Job *job = self->job;
    learn_from_strategy(self);
    publish(self);
    double own_deadline = job->deadline, share;
    job->deadline = deadline;
    self->credit += allowance * share_deserved(self, cost);
    for (int next; (next = most_promising(self, &share)) != NONE && !job_expired(job);) {
        double work = max_double(self->scenarios[next].next_work, share * self->credit);
        if (work > self->credit || share_deserved(self, cost) == 0)
            break;
        try_scenario(self, next, work);
        publish(self);
    }
    if (isfinite(cost))
        try_relaxation(self, RELAXATION_SHARE * allowance);
    job->deadline = own_deadline;
}

void tour_bound_describe(TourBound *self, double allowance) {
    if (self->leader == NONE)
        return;
    learn_from_strategy(self);
    if (allowance >= self->scenarios[self->leader].next_work)
        try_scenario(self, self->leader, allowance);
    try_relaxation(self, allowance);
    publish(self);
}

/* The first turn shows whether a second can help. */
void tour_bound_quickly(Job *job, const double *floors, double allowance) {
    TourBound *self = tour_bound_new(job, floors);
    if (!self)
        return;
    tour_bound_advance(self, min_double(QUICK_FACTOR * allowance, MOST_QUICK_WORK), job->deadline,
                       INFINITY);
    if (self->leader == NONE && !isnan(forecast(self)))
        tour_bound_advance(self, allowance / 2, job->deadline, INFINITY);
}

const SteinerTour *tour_bound_shortcut(const TourBound *self) {
    return clearly_less(self->leading.length, self->followed, TIE_TOLERANCE) ? &self->leading
                                                                             : NULL;
}
