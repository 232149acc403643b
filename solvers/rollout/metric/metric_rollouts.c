#include "solvers/rollout/metric/metric_rollouts.h"

#include "solvers/metric/bounds/bounds.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/rollout/metric/dominant_path.h"
#include "solvers/rollout/metric/greedy_moves.h"
#include "solvers/rollout/metric/quiet_path.h"
#include "solvers/rollout/rollout.h"
#include "solvers/tours/tours.h"

#include <string.h>

/* The level at which annealing plays what branches off the quiet path. */
enum { SIDE_LEVEL = 1 };

struct MetricRollouts {
    Job *job;
    Team *team;
    const Space *space;
    Rollouts *rollouts;
    bool has_plans;
    atomic_int level; /* the lowest that no thread has finished */
    DominantPath path;
    QuietPath quiet;
    int64_t path_allowance;
};

static State state_of(const Situation *situation) {
    return (State){situation->position, situation->count,   situation->live,
                   situation->mass,     situation->visited, NULL};
}

static Situation situation_of(const State *state) {
    return (Situation){.position = state->position,
                       .count = state->count,
                       .live = state->live,
                       .mass = state->mass,
                       .visited = state->served};
}

static int list_moves(Worker *worker, const Situation *situation, int level, int **vertices,
                      void *context) {
    State state = state_of(situation);
    Keyed *moves;
    int count =
        greedy_moves(worker, ((MetricRollouts *)context)->space, &state, 1 << level, &moves);
    *vertices = SCRATCH(worker, int, count);
    for (int i = 0; i < count; i++)
        (*vertices)[i] = moves[i].item;
    return count;
}

static Known solve_by_formula(Worker *worker, const Space *space, const State *state) {
    if (space->routes || !state_has_formula(worker->instance, state))
        return (Known){0, UNSOLVED, false};
    return bounds_of_state(worker, space, state);
}

static double settle(Worker *worker, const Situation *situation, void *context) {
    const Space *space = ((MetricRollouts *)context)->space;
    State state = state_of(situation);
    if (space->routes && state_is_decided(worker->instance, &state)) {
        int first_stop;
        RouteStarts starts =
            own_routes_estimate(worker, space->routes, state.live[0], state.served);
        return state.mass *
               route_starts_cost_from(worker->instance, &starts, state.position, &first_stop);
    }
    Known known = solve_by_formula(worker, space, &state);
    return known.choice == UNSOLVED ? (double)NAN : known.value;
}

static const int *lightest_first(Arena *arena, const Instance *instance) {
    Keyed *by_weight = ALLOC(arena, Keyed, instance->m);
    for (int s = 0; s < instance->m; s++)
        by_weight[s] = (Keyed){instance->weights[s], s};
    sort_keyed(by_weight, instance->m);
    int *order = ALLOC(arena, int, instance->m);
    for (int i = 0; i < instance->m; i++)
        order[i] = by_weight[i].item;
    return order;
}

MetricRollouts *metric_rollouts_new(Job *job, Team *team, const Space *space) {
    MetricRollouts *self = ALLOC(job->arena, MetricRollouts, 1);
    self->job = job;
    self->team = team;
    self->space = space;
    self->rollouts =
        rollouts_new(job, team,
                     (RolloutPlayer){.moves = list_moves,
                                     .settle = settle,
                                     .order = lightest_first(job->arena, job->instance),
                                     .context = self});
    self->path = (DominantPath){ALLOC(job->arena, int, job->instance->n), 0, INFINITY};
    self->quiet = (QuietPath){ALLOC(job->arena, int, job->instance->n), 0, NONE, INFINITY};
    return self;
}

static void learn(Worker *worker, void *context) {
    rollouts_learn(worker, ((MetricRollouts *)context)->rollouts);
}

static void play_levels(Worker *worker, void *context) {
    MetricRollouts *self = context;
    for (int level; (level = self->level) <= LAST_LEVEL;) {
        rollouts_sweep(worker, self->rollouts, level);
        atomic_compare_exchange_strong(&self->level, &level, level + 1);
    }
}

static double play_side(Worker *worker, const State *state, void *context) {
    Situation situation = situation_of(state);
    return rollouts_play(worker, ((MetricRollouts *)context)->rollouts, &situation, SIDE_LEVEL)
        .outlay.expected;
}

static void follow(Worker *worker, MetricRollouts *self, const State *state, Course course) {
    Situation situation = situation_of(state);
    rollouts_follow(worker, self->rollouts, &situation, course);
}

/* What branches off the path is then played at rising levels, until the worker is stopped. */
static void improve_quiet_path(Worker *worker, void *context) {
    MetricRollouts *self = context;
    Job *job = self->job;
    StateSplit opening = opening_split(worker, job->options.first);
    if (opening.count == 0 || state_has_formula(job->instance, split_heaviest(&opening)))
        return;
    const State *start = split_heaviest(&opening);
    QuietPath *path = &self->quiet;
    quiet_path_improve(worker, self->space, start, (Player){play_side, self}, path, &job->random,
                       self->path_allowance);
    for (int level = 0; level <= LAST_LEVEL; level++)
        follow(worker, self, start, (Course){path->vertices, path->count, path->survivor, level});
}

static void improve_dominant_path(Worker *worker, void *context) {
    MetricRollouts *self = context;
    Job *job = self->job;
    StateSplit opening = opening_split(worker, job->options.first);
    for (const State *state = opening.states; state < opening.states + opening.count; state++) {
        int heaviest = state->live[state->count - 1];
        if (!state_has_formula(job->instance, state) &&
            job->instance->weights[heaviest] > DOMINANT_SHARE) {
            dominant_path_improve(worker, state, &self->path, &job->random, self->path_allowance);
            follow(worker, self, state,
                   (Course){self->path.vertices, self->path.count, heaviest, 0});
        }
    }
}

void metric_rollouts_suggest_path(MetricRollouts *self, const int *vertices, int count,
                                  double length) {
    DominantPath *path = &self->path;
    if (length < path->length)
        *path =
            (DominantPath){memcpy(path->vertices, vertices, count * sizeof(int)), count, length};
}

static void play_if_ready(Worker *worker, void *context) {
    if (((MetricRollouts *)context)->has_plans)
        play_levels(worker, context);
}

void metric_rollouts_accompany(MetricRollouts *self, Errand errand, double deadline) {
    self->team->deadline = deadline;
    team_run_beside(self->team, errand, play_if_ready, self);
}

/* Once there is a dominant path, what branches off it is played whatever that takes. */
static void anneal_paths(void *context) {
    MetricRollouts *self = context;
    Worker *worker = self->team->workers[0];
    int64_t most = isfinite(self->path.length) ? UNLIMITED_WORK : 2 * self->path_allowance;
    worker_run(worker, most, improve_dominant_path, self);
    if (self->level > 0 && self->space->tours)
        worker_run(worker, self->path_allowance * 5 / 4, improve_quiet_path, self);
}

Stop metric_rollouts_advance(MetricRollouts *self, int64_t allowance, double deadline,
                             bool *has_news) {
    Team *team = self->team;
    team->deadline = deadline;
    Stop stop = self->has_plans ? STOP_NONE : team_run(team, 1, UNLIMITED_WORK, learn, self);
    *has_news = self->has_plans = stop == STOP_NONE;
    if (stop != STOP_NONE)
        return stop;
    self->path_allowance = 2 * allowance;
    if ((self->level > 0 || isfinite(self->path.length)) &&
        !question_charges_waiting(self->job->instance))
        metric_rollouts_accompany(self, (Errand){anneal_paths, self}, deadline);
    return team_run(team, team->size, allowance, play_levels, self);
}

static void follow_estimate(Worker *worker, const MetricRollouts *self, Frontier *frontier,
                            Branch *branch, const State *state) {
    int first_stop;
    RouteStarts starts =
        own_routes_estimate(worker, self->space->routes, state->live[0], state->served);
    route_starts_cost_from(worker->instance, &starts, state->position, &first_stop);
    if (starts.exact) {
        frontier_visit(frontier, branch, first_stop);
        return;
    }
    int *route = route_starts_route(worker, &starts, first_stop);
    route_improve(self->job, state->position, route, starts.count);
    frontier_follow(frontier, branch, route, starts.count);
    frontier_push(frontier, branch);
}

void metric_rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *context) {
    const MetricRollouts *self = context;
    State state = state_of_branch(worker, frontier->job, branch);
    int choice = solve_by_formula(worker, self->space, &state).choice;
    if (choice != UNSOLVED)
        frontier_visit(frontier, branch, choice);
    else if (state_is_decided(worker->instance, &state))
        follow_estimate(worker, self, frontier, branch, &state);
    else
        rollouts_extend(worker, frontier, branch, self->rollouts);
}
