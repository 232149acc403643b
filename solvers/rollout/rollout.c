#include "solvers/rollout/rollout.h"

#include "core/support/compare.h"
#include "solvers/metric/bounds/bounds.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/rollout/dominant_path.h"
#include "solvers/rollout/greedy_moves.h"
#include "solvers/rollout/quiet_path.h"
#include "solvers/tours/tours.h"

#include <string.h>

/* The level at which annealing plays what branches off the quiet path. */
enum { SIDE_LEVEL = 1 };

enum { NOT_PLAYED = -1, LAST_LEVEL = 24, PLANS_PER_PAGE = 1 << 12, MAX_PAGES = 1 << 13 };

/* The best that is known for a state. Its later states only improve, so `cost` can be achieved. */
typedef struct {
    double cost;
    int choice;
    int level; /* the highest that has been played to its end */
} Play;

struct Rollouts {
    Job *job;
    const Space *space;
    int level;
    Memo *numbers; /* of the states' plans, which lie in pages so that they never move */
    Play *pages[MAX_PAGES];
    int plan_count;
    DominantPath path;
    QuietPath quiet;
    int64_t path_allowance;
    double offered_length; /* of that path, when there was last news of it */
};

Rollouts *rollouts_new(Job *job, const Space *space) {
    Rollouts *rollouts = ALLOC(job->arena, Rollouts, 1);
    rollouts->job = job;
    rollouts->space = space;
    rollouts->numbers = memo_new(job->arena, rollouts->space->key_words, false);
    rollouts->path = (DominantPath){ALLOC(job->arena, int, job->instance->n), 0, INFINITY};
    rollouts->offered_length = INFINITY;
    rollouts->quiet = (QuietPath){ALLOC(job->arena, int, job->instance->n), 0, NONE, INFINITY};
    return rollouts;
}

static Play *find_plan(Rollouts *rollouts, StateKey key) {
    Known number;
    if (!memo_find(rollouts->numbers, key.words, key.hash, &number))
        return NULL;
    return &rollouts->pages[number.choice / PLANS_PER_PAGE][number.choice % PLANS_PER_PAGE];
}

static Play *plan_for(Worker *worker, Rollouts *rollouts, const State *state) {
    worker_charge(worker, 200);
    StateKey key = state_key(worker, rollouts->space, state);
    Play *plan = find_plan(rollouts, key);
    if (plan)
        return plan;
    int number = rollouts->plan_count, page = number / PLANS_PER_PAGE;
    if (page < MAX_PAGES && !rollouts->pages[page])
        rollouts->pages[page] = KEEP(worker, Play, PLANS_PER_PAGE);
    if (page == MAX_PAGES ||
        !memo_store(rollouts->numbers, key.words, key.hash, (Known){0, number, false}))
        worker_stop(worker, STOP_MEMORY);
    rollouts->plan_count++;
    plan = &rollouts->pages[page][number % PLANS_PER_PAGE];
    *plan = (Play){INFINITY, NONE, NOT_PLAYED};
    return plan;
}

static double play_split(Worker *worker, Rollouts *rollouts, const StateSplit *split, int level,
                         int depth);

static void hold_tournament(Worker *worker, Rollouts *rollouts, const State *state, Play *plan,
                            int level, int depth) {
    Keyed *moves;
    int count = greedy_moves(worker, rollouts->space, state, 1 << level, &moves);
    bool champion_entered = plan->choice == NONE;
    for (int i = 0; i < count; i++)
        champion_entered |= moves[i].item == plan->choice;
    if (!champion_entered)
        moves[count++].item = plan->choice;
    for (int round = 0; round <= level; round++) {
        for (int i = 0; i < count; i++) {
            ArenaMark mark = arena_mark(worker->scratch);
            StateSplit split = state_split(worker, state, moves[i].item);
            moves[i].key = play_split(worker, rollouts, &split, round, depth + 1);
            arena_release(worker->scratch, mark);
            if (moves[i].key < plan->cost)
                *plan = (Play){moves[i].key, moves[i].item, plan->level};
        }
        sort_keyed(moves, count);
        count = min_int(count, (1 << (level - round)) / 2);
    }
    plan->level = level;
}

static Known solve_by_formula(Worker *worker, const Space *space, const State *state) {
    if (space->routes || !state_has_formula(worker->instance, state))
        return (Known){0, UNSOLVED, false};
    return bounds_of_state(worker, space, state);
}

static double play_state(Worker *worker, Rollouts *rollouts, const State *state, int level,
                         int depth) {
    const Space *space = rollouts->space;
    if (space->routes && state_is_decided(worker->instance, state)) {
        int first_stop;
        RouteStarts starts =
            own_routes_estimate(worker, space->routes, state->live[0], state->served);
        return state->mass *
               route_starts_cost_from(worker->instance, &starts, state->position, &first_stop);
    }
    Known known = solve_by_formula(worker, space, state);
    if (known.choice != UNSOLVED)
        return known.value;
    worker_check_depth(worker, depth);
    Play *plan = plan_for(worker, rollouts, state);
    if (plan->level < level)
        hold_tournament(worker, rollouts, state, plan, level, depth);
    return plan->cost;
}

static double play_split(Worker *worker, Rollouts *rollouts, const StateSplit *split, int level,
                         int depth) {
    double cost = split->cost;
    for (int p = 0; p < split->count; p++)
        cost += play_state(worker, rollouts, &split->states[p], level, depth);
    return cost;
}

static void play_levels(Worker *worker, void *context) {
    Rollouts *rollouts = context;
    StateSplit opening = opening_split(worker, rollouts->job->options.first);
    for (; rollouts->level <= LAST_LEVEL; rollouts->level++)
        play_split(worker, rollouts, &opening, rollouts->level, 0);
}

static int heaviest_of(const State *state) {
    return state->live[state->count - 1];
}

/* Stops to follow for as long as `survivor` is live, and the level to play at off them. */
typedef struct {
    const int *vertices;
    int count, survivor, level;
} Course;

/* Enters the course, from its stop number `at`, in the plans. */
static double play_course(Worker *worker, Rollouts *rollouts, const State *state, Course course,
                          int at) {
    if (at == course.count || state_is_decided(worker->instance, state))
        return play_state(worker, rollouts, state, course.level, at);
    worker_check_depth(worker, at);
    int vertex = course.vertices[at];
    const Outcome *row = outcomes_at(worker->instance, vertex);
    StateSplit split = state_split(worker, state, vertex);
    double cost = split.cost;
    for (const State *part = split.states; part < split.states + split.count; part++)
        cost += row[part->live[0]] == row[course.survivor]
                    ? play_course(worker, rollouts, part, course, at + 1)
                    : play_state(worker, rollouts, part, course.level, at);
    Play *plan = plan_for(worker, rollouts, state);
    if (cost < plan->cost)
        *plan = (Play){cost, vertex, plan->level};
    return plan->cost;
}

static double play_side(Worker *worker, const State *state, void *rollouts) {
    return play_state(worker, rollouts, state, SIDE_LEVEL, 0);
}

/* What branches off the path is then played at rising levels, until the worker is stopped. */
static void improve_quiet_path(Worker *worker, void *context) {
    Rollouts *rollouts = context;
    Job *job = rollouts->job;
    StateSplit opening = opening_split(worker, job->options.first);
    if (opening.count == 0 || state_has_formula(job->instance, split_heaviest(&opening)))
        return;
    const State *start = split_heaviest(&opening);
    QuietPath *path = &rollouts->quiet;
    quiet_path_improve(worker, rollouts->space, start, (Player){play_side, rollouts}, path,
                       &job->random, rollouts->path_allowance);
    for (int level = 0; level <= LAST_LEVEL; level++)
        play_course(worker, rollouts, start,
                    (Course){path->vertices, path->count, path->survivor, level}, 0);
}

static void improve_path(Worker *worker, void *context) {
    Rollouts *rollouts = context;
    Job *job = rollouts->job;
    StateSplit opening = opening_split(worker, job->options.first);
    for (const State *state = opening.states; state < opening.states + opening.count; state++) {
        if (!state_has_formula(job->instance, state) &&
            job->instance->weights[heaviest_of(state)] > DOMINANT_SHARE) {
            dominant_path_improve(worker, state, &rollouts->path, &job->random,
                                  rollouts->path_allowance);
            Course course = {rollouts->path.vertices, rollouts->path.count, heaviest_of(state), 0};
            play_course(worker, rollouts, state, course, 0);
        }
    }
}

static void follow_estimate(Worker *worker, Rollouts *rollouts, Frontier *frontier, Branch *branch,
                            const State *state) {
    int first_stop;
    RouteStarts starts =
        own_routes_estimate(worker, rollouts->space->routes, state->live[0], state->served);
    route_starts_cost_from(worker->instance, &starts, state->position, &first_stop);
    if (starts.exact) {
        frontier_visit(frontier, branch, first_stop);
        return;
    }
    int *route = route_starts_route(worker, &starts, first_stop);
    route_improve(rollouts->job, state->position, route, starts.count);
    frontier_follow(frontier, branch, route, starts.count);
    frontier_push(frontier, branch);
}

void rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *rollouts) {
    const Space *space = ((Rollouts *)rollouts)->space;
    State state = state_of_branch(worker, frontier->job, branch);
    int choice = solve_by_formula(worker, space, &state).choice;
    if (choice != UNSOLVED)
        frontier_visit(frontier, branch, choice);
    else if (state_is_decided(worker->instance, &state))
        follow_estimate(worker, rollouts, frontier, branch, &state);
    else
        frontier_visit(frontier, branch,
                       find_plan(rollouts, state_key(worker, space, &state))->choice);
}

void rollouts_suggest_path(Rollouts *rollouts, const int *vertices, int count, double length) {
    DominantPath *path = &rollouts->path;
    if (length < path->length)
        *path =
            (DominantPath){memcpy(path->vertices, vertices, count * sizeof(int)), count, length};
}

Stop rollouts_advance(Worker *worker, Rollouts *rollouts, int64_t allowance, bool *has_news) {
    int level = rollouts->level;
    rollouts->path_allowance = 2 * allowance;
    if (level > 0 && !question_charges_waiting(worker->instance))
        worker_run(worker, 2 * rollouts->path_allowance, improve_path, rollouts);
    bool anneals = level > 0 && rollouts->space->tours;
    if (anneals)
        worker_run(worker, rollouts->path_allowance + allowance / 2, improve_quiet_path, rollouts);
    Stop stop = worker_run(worker, allowance, play_levels, rollouts);
    *has_news = anneals || rollouts->level > level ||
                (level > 0 && rollouts->path.length < rollouts->offered_length) ||
                (level > 0 && stop != STOP_WORK);
    if (level > 0)
        rollouts->offered_length = rollouts->path.length;
    return stop;
}
