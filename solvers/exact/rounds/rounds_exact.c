/* The cheapest strategy of at most r rounds. What it proves is about those strategies alone, so it
 * sets neither `proved` nor `lower_bound`, which speak of the instance. */
#include "core/evaluator.h"
#include "solvers/baselines/rounds.h"
#include "solvers/common/branch.h"
#include "solvers/exact/rounds/best_order.h"
#include "solvers/exact/rounds/round_search.h"
#include "solvers/solver.h"

extern const Solver nonadaptive_solver;

enum { ROUND_COUNT };
enum { WIDEST_TRIAL = 4, FEW_ROUNDS = 4 };

static const Option parameters[] = {
    [ROUND_COUNT] =
        INTEGER_PARAMETER("r", "3", 1, MAX_SCENARIOS, "the most rounds that a scenario takes"),
    {0},
};

typedef struct {
    int rounds;
    Strategy *best; /* or null */
    double cost;
    Parts parts;
    RoundSearch search;
    RoundState **starts; /* by the root's outcome; null where that decides */
    RoundState *last;    /* of them, while it is being solved; or null */
} Planner;

static void keep_if_cheaper(Job *job, Planner *planner) {
    double cost;
    Error error;
    if (!evaluate(job->instance, job->strategy, &cost, NULL, &error))
        job_abandon(job, STATUS_ERROR, "%s", error.message);
    if (cost < planner->cost) {
        planner->best = job->strategy;
        planner->cost = cost;
        job_report(job, cost, NAN);
    }
}

/* None is polished, which would add rounds. `rounds` makes a forced visit before its first. */
static void try_heuristics(Job *job, Planner *planner) {
    int rounds = min_int(planner->rounds, job->instance->n) - (job->options.first != NONE);
    for (; rounds > 0; rounds = rounds > 2 * FEW_ROUNDS ? rounds / 2 : rounds - 1) {
        ArenaMark mark = arena_mark(job->arena);
        play_rounds(job, rounds);
        arena_release(job->arena, mark);
        keep_if_cheaper(job, planner);
    }
    nonadaptive_solver.solve(job);
    keep_if_cheaper(job, planner);
}

/* A branch's note is the place of its state in `states`. */
static void write_strategy(Job *job, void *context) {
    Planner *planner = context;
    const Instance *instance = job->instance;
    const RoundState **states = NULL;
    int count = 0, first = job->options.first;
    APPEND(job->arena, const RoundState *, states, count, NULL); /* the note of a new frontier */
    Frontier frontier = frontier_open(job);
    frontier.ignores_clock = true;
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        Set set = {branch.live, branch.count};
        const RoundState *state =
            branch.note > 0
                ? states[branch.note]
                : planner->starts[outcomes_at(instance, instance->root)[branch.live[0]]];
        if (branch.note > 0 || first != NONE)
            state = round_search_next(&planner->search, state, set);
        branch.note = count;
        APPEND(job->arena, const RoundState *, states, count, state);
        frontier_visit(&frontier, &branch, state->vertex);
    }
    keep_if_cheaper(job, planner);
}

/* The root's outcome is known before the first round, so each of its parts is planned alone. */
static void search_once(Job *job, Planner *planner, const Split *at_root, int width) {
    const Instance *instance = job->instance;
    ArenaMark mark = arena_mark(job->arena);
    planner->search = round_search_new(&planner->parts, arena_child(job->arena), width);
    RoundState *start = NULL;
    for (int p = 0; p < at_root->count; p++) {
        Set set = split_part(at_root, p);
        if (question_is_decided(instance, set.scenarios, set.count))
            continue;
        if (start)
            round_search_solve(&planner->search, start, INFINITY);
        start = planner->starts[outcomes_at(instance, instance->root)[set.scenarios[0]]] =
            round_search_start(&planner->search, part_of(&planner->parts, set), planner->rounds,
                               job->options.first);
    }
    planner->last = start;
    if (start)
        round_search_solve(&planner->search, start, at_root->count > 1 ? HUGE_VAL : planner->cost);
    planner->last = NULL;
    if (start && isfinite(start->upper))
        write_strategy(job, planner);
    arena_release(job->arena, mark);
}

/* Narrow searches come first, for a good strategy soon. The table or the full width proves. */
static void plan(Job *job, void *context) {
    Planner *planner = context;
    const Instance *instance = job->instance;
    try_heuristics(job, planner);
    planner->parts = parts_new(job);
    planner->starts = ALLOC(job->arena, RoundState *, instance->outcome_limit);
    int *everyone = ALLOC(job->arena, int, instance->m);
    for (int s = 0; s < instance->m; s++)
        everyone[s] = s;
    Split at_root = split_new(job->arena, instance->m);
    split_set(&planner->parts.splitter, (Set){everyone, instance->m}, instance->root, &at_root);
    bool by_table = planner->rounds == 1 && best_order_fits(job);
    for (int width = 1; width <= (by_table ? WIDEST_TRIAL / 2 : WIDEST_TRIAL); width++)
        search_once(job, planner, &at_root, width);
    if (by_table) {
        follow_best_order(job, &at_root);
        keep_if_cheaper(job, planner);
    } else {
        search_once(job, planner, &at_root, instance->n);
    }
}

static void solve(Job *job) {
    Planner planner = {.rounds = (int)job->parameters[ROUND_COUNT], .cost = INFINITY};
    bool proved = job_attempt(job, plan, &planner);
    if (!proved && planner.last && isfinite(planner.last->upper))
        job_attempt(job, write_strategy, &planner);
    if (!proved && (!planner.best || job->failure == STATUS_ERROR))
        job_abandon(job, job->failure, "%s", job->reason.message);
    job->strategy = planner.best;
    job->hit_limit = !proved;
    const char *unit = planner.rounds == 1 ? "round" : "rounds";
    if (proved)
        error_write(&job->reason, "proved the cheapest in %d %s", planner.rounds, unit);
    else
        error_prepend(&job->reason, "unproved for %d %s", planner.rounds, unit);
}

static const char *refuses(const Instance *instance) {
    if (question_serves_demand(instance))
        return "rounds-exact identifies the scenario but serves no demand; try nonadaptive";
    return question_has_cap(instance) ? "it takes no cap; try rounds, which ignores it, or dp"
                                      : NULL;
}

const Solver rounds_exact_solver = {
    .name = "rounds-exact",
    .summary = "the cheapest strategy of at most r rounds; with r=1, the best fixed order",
    .kind = SOLVER_ANYTIME,
    .parameters = parameters,
    .refuses = refuses,
    .solve = solve,
};
