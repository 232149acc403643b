#include "solvers/common/branch.h"
#include "tests/baselines/tables.h"

/* Any vertex at any time, the root and repeats included, and links that no scenario takes. */
static void wander(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        frontier_visit(&frontier, &branch, random_below(&job->random, job->instance->n));
        int node = job->strategy->node_count - 1;
        if (random_below(&job->random, 8) == 0)
            strategy_link(job->strategy, node, 1 << 20, strategy_add_leaf(job->strategy, 0));
    }
}

static Result run(void (*solve)(Job *job), bool polished, const Instance *instance, int first) {
    Solver solver = {.name = "test", .kind = SOLVER_HEURISTIC, .solve = solve};
    SolveOptions options = solve_options_default();
    options.first = first;
    Result result = solver_run(test_arena(), (SolverChoice){&solver, polished}, instance, &options);
    cr_assert_eq(result.status, STATUS_FEASIBLE, "%s", result.reason.message);
    return result;
}

/* Whether each visit of the scenario, the forced one aside, splits or serves. */
static bool wastes_no_visit(const Instance *instance, const Strategy *strategy, int scenario,
                            int first) {
    unsigned visited = 0;
    for (int node = 0, depth = 0; strategy->nodes[node].vertex != NONE; depth++) {
        StrategyNode visit = strategy->nodes[node];
        bool serves = problem_serves_demand(instance->problem) && !(visited >> visit.vertex & 1) &&
                      is_demanded(instance, scenario, visit.vertex);
        bool forced = depth == 0 || (depth == 1 && first != NONE);
        if (depth == 1 && forced && visit.vertex != first)
            return false;
        if (!forced && !serves && visit.first_link == visit.last_link)
            return false;
        visited |= 1U << visit.vertex;
        node = strategy_child(strategy, node, outcomes_at(instance, visit.vertex)[scenario]);
    }
    return true;
}

Test(polish, cleans_any_valid_strategy_and_never_raises_its_cost) {
    enum { ROUNDS = 3000 };
    int left_as_it_was = 0;
    for (uint64_t seed = 0; seed < ROUNDS; seed++) {
        ArenaMark mark = arena_mark(test_arena());
        Instance *instance = kept(awkward_instance(seed, seed % 4, 10, 8), NULL);
        int first = seed % 3 == 0 ? (int)(seed / 3 % instance->n) : NONE;
        Result plain = run(wander, false, instance, first);
        Result polished = run(wander, true, instance, first);
        cr_assert_leq(polished.cost, plain.cost);
        bool clean = true;
        for (int s = 0; s < instance->m; s++)
            clean &= wastes_no_visit(instance, polished.strategy, s, first);
        /* Where a shortcut saves nothing, rounding may favour the old strategy. */
        cr_assert(clean || polished.cost == plain.cost, "seed %d", (int)seed);
        left_as_it_was += !clean;
        arena_release(test_arena(), mark);
    }
    cr_assert_leq(left_as_it_was, ROUNDS / 100);
}

static void visit_in_turn(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, branch.position + 1);
}

Test(polish, untangles_a_final_tour) {
    const double *places = NUMBERS(4, 1, 3, 2);
    assert_close(
        run(visit_in_turn, true, road_of(PROBLEM_ADAPTSP, ROWS("1111"), places, NULL), NONE).cost,
        8, 0);
    assert_close(
        run(visit_in_turn, true, road_of(PROBLEM_ADAPTRP, ROWS("1111"), places, NULL), NONE).cost,
        10, 0);
}

/* Going by way of vertex 1 is shorter than going straight, within a metric's tolerance. */
Test(polish, keeps_a_detour_that_is_shorter_by_rounding) {
    double distances[] = {0, 1, 2 + 1e-14, 1, 0, 1, 2 + 1e-14, 1, 0};
    Instance *instance = road_of(PROBLEM_ISOLATION, ROWS("01", "00"), NUMBERS(1, 2), NULL);
    Error error;
    cr_assert(metric_from_matrix(&instance->metric, 3, distances, &error), "%s", error.message);
    cr_assert_eq(run(visit_in_turn, true, instance, NONE).cost,
                 run(visit_in_turn, false, instance, NONE).cost);
}

static void dither(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    frontier_next(&frontier, &branch);
    for (int step = 0; step < 150000; step++)
        frontier_follow(&frontier, &branch, (const int[]){1, 0}, 2);
    do
        frontier_visit(&frontier, &branch, 2);
    while (frontier_next(&frontier, &branch));
}

Test(polish, takes_a_strategy_of_any_depth) {
    Instance *instance = star_of(PROBLEM_ODT, ROWS("01", "00"), NULL, NULL);
    assert_close(run(dither, true, instance, NONE).cost, 1, 0);
}
