/* Both searches take turns between rollouts, stronger bounds and the proof. They differ in the
 * shares. */
#include "solvers/exact/metric/metric_search.h"

#include "core/support/clock.h"
#include "solvers/exact/metric/proof.h"
#include "solvers/metric/bounds/bounds.h"
#include "solvers/rollout/metric/metric_rollouts.h"
#include "solvers/rollout/metric/route_search.h"
#include "solvers/runtime/schedule.h"
#include "solvers/steiner/branching.h"
#include "solvers/steiner/tour_bound.h"

enum { FIRST_ALLOWANCE = 1 << 22 };
static const Pace doubling = {FIRST_ALLOWANCE, 2, INFINITY};

#define MINOR_SHARE 0.0625
#define OPEN_TOUR_SHARE 0.5

/* In `best`, the proof's share depends on what it can do: end the search, or narrow a wide gap. */
#define NEAR_PROOF_SHARE 2
#define WIDE_GAP 1.1
#define ANYTIME_PASS_GROWTH 1.5 /* the last pass is cut short, and so is lost */

/* Parts of the time of `best`: for the orders behind the estimates, and kept back at the end. */
#define OWN_ROUTES_TIME 0.2
#define FINAL_ROUTES_TIME 0.25
#define LAST_OFFER_TIME 0.03

/* What `exact` spends on those orders, in steps. */
#define OWN_ROUTES_WORK 2e7

/* The most that the group Steiner tours get, and the least for describing one after a proof. */
#define TOURS_SHARE 4
#define DESCRIBING_WORK 5e8

/* If no scenario leads, `exact` gives the tours a part of their share that grows with the turn. */
#define MOST_LEADERLESS_PART 0.125
#define FULL_TOURS_TURN 8e9

typedef struct {
    Proof proof;
    TourBound *tours; /* or null */
    MetricRollouts *rollouts;
    double deadline;
    Stop playing, proving; /* each goes on while it is STOP_WORK */
} MetricSearch;

/* What the proof has solved is played optimally. */
static void follow_best(Worker *worker, Frontier *frontier, Branch *branch, void *context) {
    MetricSearch *self = context;
    State state = state_of_branch(worker, frontier->job, branch);
    int choice = search_choice(worker, &self->proof.search, &state);
    if (choice != UNSOLVED)
        frontier_visit(frontier, branch, choice);
    else
        metric_rollouts_extend(worker, frontier, branch, self->rollouts);
}

static bool play(void *context, Turn turn) {
    MetricSearch *self = context;
    Worker *worker = self->proof.team->workers[0];
    bool has_news = false;
    if (self->playing == STOP_WORK)
        self->playing =
            metric_rollouts_advance(self->rollouts, turn.work, self->deadline, &has_news);
    if (has_news)
        offer_strategy(self->proof.job, worker, follow_best, self, &self->proof.cost);
    return false;
}

/* While the heaviest scenario's tour is open, a shorter one is the likeliest gain. */
static bool play_aside(void *context, Turn turn) {
    SteinerSummary steiner = ((MetricSearch *)context)->proof.job->steiner;
    bool is_open = clearly_less(steiner.bound, steiner.tour, CHECK_TOLERANCE);
    turn.work = (int64_t)((is_open ? OPEN_TOUR_SHARE : MINOR_SHARE) * (double)turn.work);
    return play(context, turn);
}

/* A turn that only one thread can take. */
typedef struct {
    MetricSearch *search;
    int64_t work;
} LoneTurn;

static void take_alone(MetricSearch *self, void (*take)(void *lone_turn), Turn turn) {
    metric_rollouts_accompany(self->rollouts, (Errand){take, &(LoneTurn){self, turn.work}},
                              self->deadline);
}

static void strengthen_bounds(void *context) {
    const LoneTurn *turn = context;
    Proof *proof = &turn->search->proof;
    bounds_strengthen(proof->team->workers[0], &proof->search.space, turn->work);
}

static bool strengthen(void *context, Turn turn) {
    MetricSearch *self = context;
    take_alone(self, strengthen_bounds, turn);
    if (self->proof.search.space.deadlines)
        proof_reprice(&self->proof);
    return false;
}

static void follow_tour(Worker *worker, Frontier *frontier, Branch *branch, void *context) {
    (void)worker;
    const SteinerTour *tour = context;
    frontier_follow(frontier, branch, tour->stops, tour->count);
    frontier_push(frontier, branch);
}

/* A lone scenario's tour is a whole strategy; otherwise the rollouts add what branches off it. */
static void take_shortcut(MetricSearch *self) {
    Job *job = self->proof.job;
    const SteinerTour *tour = tour_bound_shortcut(self->tours);
    if (!tour || job->options.first != NONE)
        return;
    if (job->instance->m == 1)
        offer_strategy(job, self->proof.team->workers[0], follow_tour,
                       &(SteinerTour){tour->stops, tour->count, tour->length}, &self->proof.cost);
    else
        metric_rollouts_suggest_path(self->rollouts, tour->stops, tour->count, tour->length);
}

static void advance_tours(void *context) {
    const LoneTurn *turn = context;
    const MetricSearch *self = turn->search;
    tour_bound_advance(self->tours, (double)turn->work, self->deadline, self->proof.cost);
}

static bool bound_by_tours(void *context, Turn turn) {
    MetricSearch *self = context;
    Job *job = self->proof.job;
    if (!self->tours)
        return false;
    take_alone(self, advance_tours, turn);
    take_shortcut(self);
    job_report(job, NAN, job->lower_bound);
    double margin = job->instance->m == 1 ? 2 * TOUR_TOLERANCE : 0;
    job->proved = reaches(job->lower_bound, self->proof.cost * (1 - margin));
    self->proving = job->proved ? STOP_NONE : self->proving;
    return job->proved;
}

/* Without a leader the tours seldom end a proof, so it spends little on them. */
static bool bound_by_tours_aside(void *context, Turn turn) {
    const MetricSearch *self = context;
    double work = (double)turn.work;
    if (self->tours && !tour_bound_has_leader(self->tours))
        turn.work = (int64_t)(work * min_double(MOST_LEADERLESS_PART, work / FULL_TOURS_TURN));
    return bound_by_tours(context, turn);
}

static MetricSearch search_open(Job *job, double deadline) {
    return (MetricSearch){proof_open(job), tour_bound_new(job, NULL), NULL, deadline, STOP_WORK,
                          STOP_WORK};
}

/* A proof may end before the tours have had their turn. */
static void describe_tour(const MetricSearch *self) {
    if (self->tours && self->proof.job->proved)
        tour_bound_describe(self->tours, DESCRIBING_WORK + (double)self->proof.work);
}

static bool prove(void *context, Turn turn) {
    MetricSearch *self = context;
    self->proving = proof_advance(&self->proof, turn.work, self->deadline);
    return self->proving != STOP_WORK;
}

/* The rollouts go on after the proof has met a limit. */
static bool prove_aside(void *context, Turn turn) {
    MetricSearch *self = context;
    bool is_wide = self->proof.cost > WIDE_GAP * self->proof.job->lower_bound;
    double share = proof_is_near(&self->proof) ? NEAR_PROOF_SHARE : is_wide ? 1 : MINOR_SHARE;
    turn.work = (int64_t)(share * (double)turn.work);
    if (self->proving == STOP_WORK)
        prove(self, turn);
    return self->proof.job->proved || (self->playing != STOP_WORK && self->proving != STOP_WORK);
}

void metric_exact(Job *job) {
    static const Activity activities[] = {{bound_by_tours_aside, TOURS_SHARE},
                                          {play_aside, 1},
                                          {strengthen, 1},
                                          {prove, 1},
                                          {NULL, 0}};
    MetricSearch self = search_open(job, job->deadline);
    const Space *space = &self.proof.search.space;
    if (!prove(&self, (Turn){FIRST_ALLOWANCE, 0})) {
        if (has_long_routes(job->instance))
            improve_own_routes(job, space->routes, OWN_ROUTES_WORK, job->deadline);
        self.rollouts = metric_rollouts_new(job, self.proof.team, space);
        schedule_run(activities, doubling, &self);
    }
    describe_tour(&self);
    job_leave_if_stopped(job, self.proving);
}

void metric_best(Job *job) {
    static const Activity activities[] = {
        {bound_by_tours, TOURS_SHARE}, {play, 1}, {strengthen, 2}, {prove_aside, 1}, {NULL, 0}};
    double seconds = job_seconds_left(job);
    bool long_routes = has_long_routes(job->instance);
    double deadline = job->deadline - seconds * (long_routes ? FINAL_ROUTES_TIME : LAST_OFFER_TIME);
    MetricSearch self = search_open(job, deadline);
    self.proof.pass_growth = ANYTIME_PASS_GROWTH;
    const Space *space = &self.proof.search.space;
    prove(&self, (Turn){FIRST_ALLOWANCE, 0});
    if (!job->proved) {
        if (long_routes)
            improve_own_routes(job, space->routes, INFINITY,
                               clock_seconds() + seconds * OWN_ROUTES_TIME);
        self.rollouts = metric_rollouts_new(job, self.proof.team, space);
        schedule_run(activities, doubling, &self);
    }
    describe_tour(&self);
    if (job->proved)
        return;
    job->hit_limit = true;
    if (long_routes)
        improve_final_routes(job);
    job_leave_if_stopped(job, self.proving == STOP_MEMORY ? self.proving : STOP_TIME);
}
