/* Values are proved from below and never from a budget. Budgets are differences and may be inexact,
 * but they only decide where the search gives up. */
#include "solvers/exact/metric/search.h"

#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/sort.h"
#include "core/support/vectorise.h"
#include "solvers/metric/routes/one_tree.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/metric/sensing/separating_tours.h"
#include "solvers/metric/sensing/subsets.h"

/* A smaller part is cheaper to search, so it is asked for more than its share by mass. */
#define SMALLER_PART_CLAIM 1.4

enum {

    FEWEST_WORTH_SHARING = 5, /* scenarios; smaller parts are asked for the whole rise at once */

    FEWEST_WITH_SUBSETS = 12, /* smaller states are quicker to search than to look up */

    /* Threads mark their moves only in states that are large or near the start. */
    FEWEST_MARKED = 10,
    MARKED_DEPTH = 4,
};

Search search_new(BoundSetup setup, const Instance *instance, OwnRoutes *routes, BusyMarks busy) {
    Arena *arena = setup.job->arena;
    Search search = {.space = space_of(arena, instance), .busy = busy};
    search.space.routes = routes;
    bounds_open(&setup, &search.space);
    search.memo = memo_new(arena, search.space.key_words, busy != NULL);
    return search;
}

static bool is_solved(Known known) {
    return known.choice != UNSOLVED;
}

static Known stronger(Known old, Known new) {
    return is_solved(new) || new.value > old.value ? new : old;
}

/* Improves on an unsolved `known` from the table. */
static Known recall(Worker *worker, const Search *search, StateKey key, Known known) {
    worker_charge(worker, 60);
    Known stored;
    return memo_find(search->memo, key.words, key.hash, &stored) ? stronger(known, stored) : known;
}

static void remember(Worker *worker, const Search *search, StateKey key, Known known) {
    if (!memo_store(search->memo, key.words, key.hash, known))
        worker_stop(worker, STOP_MEMORY);
}

int search_choice(Worker *worker, const Search *search, const State *state) {
    StateKey key = state_key(worker, &search->space, state);
    Known known = recall(worker, search, key, (Known){0, UNSOLVED, false});
    if (!is_solved(known) && state_has_formula(worker->instance, state))
        known = bounds_of_state(worker, &search->space, state);
    return known.choice;
}

/* Stores the states along a route from its end, so that a solved state leads to solved states. */
static Known remember_route(Worker *worker, const Search *search, const State *start,
                            const int *route, int count) {
    const Instance *instance = worker->instance;
    State state = *start;
    state.served = SCRATCH(worker, Word, instance->vertex_words);
    memcpy(state.served, demand_of(instance, state.live[0]), instance->vertex_words * sizeof(Word));
    double length = 0;
    Known known = {0};
    for (int i = count; i >= 0; i--) {
        int next = i < count ? route[i] : instance->root;
        state.position = i > 0 ? route[i - 1] : start->position;
        if (i < count)
            bits_remove(state.served, next);
        length += distance(instance, state.position, next);
        known = (Known){state.mass * length, next, false};
        remember(worker, search, state_key(worker, &search->space, &state), known);
    }
    return known;
}

/* A lone scenario's tour is a plain travelling salesman problem. Its estimate caps the budget. */
static Known solve_tour(Worker *worker, const Search *search, const State *state, double budget) {
    int scenario = state->live[0], count, first_stop;
    RouteStarts starts = own_routes_estimate(worker, search->space.routes, scenario, state->served);
    double estimate =
        route_starts_cost_from(worker->instance, &starts, state->position, &first_stop);
    double length = min_double(budget / state->mass, estimate * (1 + CHECK_TOLERANCE));
    int *route = unserved_demand(worker, scenario, state->served, &count);
    if (count < 2 || estimate == 0 ||
        one_tree_solve(worker, state->position, route, count, &length))
        return remember_route(worker, search, state, route, count);
    return (Known){state->mass * length, UNSOLVED, false};
}

static SplitValue solve_split(Worker *worker, const Search *search, const StateSplit *split,
                              double budget, int depth);

/* The bound from revealing the scenario for free, with a search for each route that its table
 * bounds poorly. It is 0 if there is no such route. */
static double bound_if_revealed(Worker *worker, const Search *search, const State *state,
                                double budget, int depth) {
    const OwnRoutes *routes = search->space.routes;
    if (!routes || state_is_decided(worker->instance, state) ||
        !own_routes_are_loose(routes, state))
        return 0;
    StateSplit revealed = {SCRATCH(worker, State, state->count), state->count, 0};
    for (int i = 0; i < state->count; i++)
        revealed.states[i] = (State){state->position, 1,
                                     &state->live[i], worker->instance->weights[state->live[i]],
                                     state->served,   NULL};
    return solve_split(worker, search, &revealed, budget, depth + 1).value;
}

/* The moves of one state, as they are being tried. */
typedef struct {
    Keyed *moves; /* nearest first, since each bounds those that lie behind it */
    int count;
    double *bounds; /* by vertex */
    Known best;     /* until a move wins, the budget */
    double refuted; /* the least bound of a move that has lost */
} Contest;

static bool is_still_in(Contest *contest, int vertex) {
    if (!reaches(contest->bounds[vertex], contest->best.value))
        return true;
    contest->refuted = min_double(contest->refuted, contest->bounds[vertex]);
    return false;
}

static Contest contest_open(Worker *worker, const Search *search, const State *state,
                            double budget) {
    int words = worker->instance->vertex_words;
    const Word *useful = state_moves(worker, &search->space, state);
    const double *out = distances_from(worker, state->position);
    Contest contest = {.moves = SCRATCH(worker, Keyed, bits_count(useful, words)),
                       .bounds = bounds_of_moves(worker, &search->space, state),
                       .best = {budget, UNSOLVED, false},
                       .refuted = INFINITY};
    for (int w = 0; w < words; w++) {
        for (Word rest = useful[w]; rest; rest &= rest - 1) { /* no branch here is predictable */
            int v = w * WORD_BITS + __builtin_ctzll(rest);
            bool is_in = !reaches(contest.bounds[v], budget);
            contest.moves[contest.count] = (Keyed){out[v], v};
            contest.count += is_in;
            contest.refuted = min_double(contest.refuted, is_in ? HUGE_VAL : contest.bounds[v]);
        }
    }
    worker_charge(worker, 10 * (int64_t)contest.count);
    sort_keyed(contest.moves, contest.count);
    return contest;
}

/* Given that going to `vertex` costs at least `cost`. Any strategy that starts at u could call at
 * `vertex` on the way, for the price of the detour. */
VECTORISED static void raise_by_detours(Worker *worker, const State *state, int vertex, double cost,
                                        double *restrict bounds) {
    int n = worker->instance->n;
    worker_charge(worker, 10 + n / 4);
    const double *out = distances_from(worker, state->position);
    const double *onward = distances_from(worker, vertex);
    double rate = state_rate(worker->instance, state), step = out[vertex];
    for (int u = 0; u < n; u++)
        bounds[u] = max_double(bounds[u], cost - rate * (step + onward[u] - out[u]));
}

static void try_move(Worker *worker, const Search *search, const State *state, Contest *contest,
                     int vertex, int depth) {
    ArenaMark mark = arena_mark(worker->scratch);
    StateSplit split = state_split(worker, state, vertex);
    if (state->history)
        history_extend(worker, &search->space, state->history, vertex, &split);
    SplitValue answer = solve_split(worker, search, &split, contest->best.value, depth + 1);
    arena_release(worker->scratch, mark);
    if (answer.solved && answer.value < contest->best.value)
        contest->best = (Known){answer.value, vertex, false};
    else
        contest->refuted = min_double(contest->refuted, answer.value);
    raise_by_detours(worker, state, vertex, answer.value, contest->bounds);
}

/* Every thread takes the nearest move, busy or not, since it bounds the most. */
static Known solve_by_moves(Worker *worker, const Search *search, const State *state, StateKey key,
                            double budget, int depth) {
    Contest contest = contest_open(worker, search, state, budget);
    bool shared = search->busy && (state->count >= FEWEST_MARKED || depth < MARKED_DEPTH);
    int postponed = 0;
    for (int i = 0; i < contest.count; i++) {
        int vertex = contest.moves[i].item;
        if (!is_still_in(&contest, vertex))
            continue;
        uint64_t mark = shared ? hash_mix(key.hash + vertex) : 0;
        if (shared && busy_enter(search->busy, mark) && i > 0) {
            contest.moves[postponed++].item = vertex;
            continue;
        }
        try_move(worker, search, state, &contest, vertex, depth);
        if (shared)
            busy_leave(search->busy, mark);
    }
    for (int i = 0; i < postponed; i++)
        if (is_still_in(&contest, contest.moves[i].item))
            try_move(worker, search, state, &contest, contest.moves[i].item, depth);
    return is_solved(contest.best) ? contest.best : (Known){contest.refuted, UNSOLVED, false};
}

static Known solve_unless_dominated(Worker *worker, const Search *search, const State *state,
                                    StateKey key, double budget, int depth) {
    SubsetQuery query = subsets_query(worker, &search->space, state, key, budget);
    if (reaches(query.bound, budget))
        return (Known){query.bound, UNSOLVED, false};
    Known known = solve_by_moves(worker, search, state, key, budget, depth);
    subsets_add(worker, &search->space, &query, known.value);
    return known;
}

/* A subset bounds a state only if it has no more demand left. */
static bool has_subsets(const Worker *worker, const State *state) {
    const Instance *instance = worker->instance;
    return state->history && state->count >= FEWEST_WITH_SUBSETS &&
           (!state->served || bits_count(state->served, instance->vertex_words) ==
                                  bits_has(state->served, instance->root));
}

/* One state of a split. */
typedef struct {
    const State *state;
    StateKey key;
    Known known;
    double later_bounds, later_mass; /* of the parts after it; the mass only of unsolved ones */
} OpenState;

static void solve_part(Worker *worker, const Search *search, OpenState *part, double budget,
                       int depth) {
    worker_check_depth(worker, depth);
    ArenaMark mark = arena_mark(worker->scratch);
    const State *state = part->state;
    Known known = {bound_if_revealed(worker, search, state, budget, depth), UNSOLVED, false};
    if (question_tours_demand(worker->instance) && state_is_decided(worker->instance, state))
        known = solve_tour(worker, search, state, budget);
    else if (!reaches(known.value, budget))
        known = (has_subsets(worker, state) ? solve_unless_dominated : solve_by_moves)(
            worker, search, state, part->key, budget, depth);
    part->known = stronger(part->known, known);
    remember(worker, search, part->key, part->known);
    arena_release(worker->scratch, mark);
}

/* Smallest first, each priced by formula and then, unless that settles the split, by table. */
static OpenState *price_parts(Worker *worker, const Search *search, const StateSplit *split,
                              double budget) {
    int count = split->count;
    Keyed *order = worker_alloc(worker, worker->scratch, count, sizeof(Keyed) + sizeof(OpenState));
    OpenState *parts = (OpenState *)(order + count);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){split->states[i].count, i};
    sort_keyed(order, count);
    double total = split->cost;
    for (int i = 0; i < count; i++) {
        parts[i].state = &split->states[order[i].item];
        parts[i].known = bounds_of_state(worker, &search->space, parts[i].state);
        total += parts[i].known.value;
    }
    for (int i = 0; i < count && !reaches(total, budget); i++) {
        if (!is_solved(parts[i].known)) {
            parts[i].key = state_key(worker, &search->space, parts[i].state);
            parts[i].known = recall(worker, search, parts[i].key, parts[i].known);
        }
    }
    return parts;
}

static void sum_later_parts(OpenState *parts, int count) {
    double bounds = 0, mass = 0;
    for (int i = count - 1; i >= 0; i--) {
        parts[i].later_bounds = bounds;
        parts[i].later_mass = mass;
        bounds += parts[i].known.value;
        mass += is_solved(parts[i].known) ? 0 : parts[i].state->mass;
    }
}

static double share_of_rise(const OpenState *part) {
    double claim = SMALLER_PART_CLAIM * part->state->mass;
    return part->state->count < FEWEST_WORTH_SHARING ? 1 : claim / (claim + part->later_mass);
}

/* Work grows exponentially with how far a bound must rise, and most splits lose. So the first sweep
 * asks each part for only a share of the rise, and the second for all that is still missing. */
static SplitValue solve_split(Worker *worker, const Search *search, const StateSplit *split,
                              double budget, int depth) {
    OpenState *parts = price_parts(worker, search, split, budget);
    for (bool sharing = true;; sharing = false) {
        sum_later_parts(parts, split->count);
        SplitValue answer = {split->cost, true};
        for (OpenState *part = parts; part < parts + split->count; part++) {
            double total = answer.value + part->known.value + part->later_bounds;
            if (part->key.words && !is_solved(part->known) && !reaches(total, budget)) {
                double rise = (budget - total) * (sharing ? share_of_rise(part) : 1);
                solve_part(worker, search, part, part->known.value + rise, depth);
            }
            answer.value += part->known.value;
            answer.solved &= is_solved(part->known);
            if (!sharing && !answer.solved)
                return (SplitValue){answer.value + part->later_bounds, false};
        }
        if (answer.solved || reaches(answer.value, budget))
            return answer;
    }
}

SplitValue search_split(Worker *worker, const Search *search, const StateSplit *split,
                        double budget) {
    for (int p = 0; search->space.tours && p < split->count; p++)
        split->states[p].history = history_open(worker, &search->space, &split->states[p]);
    return solve_split(worker, search, split, budget, 0);
}
