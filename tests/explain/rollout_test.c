/* +rollout, on every heuristic and every question. */
#include "tests/explain/fuse.h"
#include "tests/questions/questions.h"

#include <limits.h>

static Result run_with(Arena *arena, const char *solver, const char *suffix,
                       const Instance *instance, int first) {
    return run_named(arena, arena_format(arena, "%s%s", solver, suffix), instance, first);
}

static const Solver *heuristic_for(uint64_t seed) {
    int count = 1;
    while (solver_at(count))
        count++;
    for (int at = (int)(seed % count);; at = (at + 1) % count)
        if (solver_at(at)->kind == SOLVER_HEURISTIC)
            return solver_at(at);
}

/* Gives whether it was cheaper than its base. */
static bool check_against_base(const Instance *instance, uint64_t seed) {
    Arena *arena = arena_new();
    int first = seed % 5 == 0 ? (int)(seed / 5 % instance->n) : NONE;
    const char *name =
        arena_format(arena, "%s%s", heuristic_for(seed)->name, seed % 3 == 0 ? "+polish" : "");
    Result base = run_with(arena, name, "", instance, first);
    Result ahead = run_with(arena, name, "+rollout", instance, first);
    bool is_sound = base.strategy ? ahead.strategy && ahead.cost <= base.cost &&
                                        !(ahead.guarantee != base.guarantee && base.guarantee > 0)
                    : base.status == STATUS_OVER_CAP ? ahead.worst_cost <= base.worst_cost
                                                     : ahead.status == base.status;
    if (!is_sound ||
        (ahead.strategy && strcmp(ahead.reason.message, base.reason.message) != 0 && base.strategy))
        cr_assert_fail("seed %d: %s is %s at %.17g, and then %s at %.17g. %s", (int)seed, name,
                       status_names[base.status], base.cost, status_names[ahead.status], ahead.cost,
                       ahead.reason.message);
    if (ahead.strategy && first != NONE)
        FOR_EACH_LINK (link, ahead.strategy, 0) {
            int vertex = ahead.strategy->nodes[ahead.strategy->links[link].child].vertex;
            cr_assert(vertex == first || vertex == NONE, "seed %d", (int)seed);
        }
    bool gains = ahead.strategy && (!base.strategy || clearly_less(ahead.cost, base.cost, 1e-9));
    arena_free(arena);
    return gains;
}

static int extras_for(int seed, int asked) {
    bool has_regions = seed % 2 && (asked & (ASK_CLASSES | ASK_UNCERTAIN)) == ASK_CLASSES;
    return (has_regions ? WITH_REGIONS : 0) | (seed % 7 == 0 ? WITH_ZEROS : 0);
}

Test(rollout, is_never_dearer_than_its_base_and_keeps_its_guarantee) {
    for (Problem problem = PROBLEM_ISOLATION; problem <= PROBLEM_ADAPTRP; problem++)
        for (int asked = 0; asked < COMBINATIONS; asked++) {
            int gains = 0;
            for (int seed = 0; may_ask(problem, asked) && seed < SEEDS(150); seed++) {
                Instance *instance =
                    awkward_question(seed, problem, asked | extras_for(seed, asked), 7, 9);
                gains += check_against_base(instance, seed);
                instance_free(instance);
            }
            cr_assert(SANITIZED || gains > 0 || !may_ask(problem, asked), "%s, question %d",
                      problem_names[problem], asked);
        }
}

/* A forced first vertex is one move, finished by the base. */
Test(rollout, beats_each_first_move_that_its_base_finishes) {
    static const char *const specs[] = {"star:n=12,m=20", "star:n=12,m=20,classes=4",
                                        "euclidean:n=12,m=16", "tree:n=12,m=12,problem=adaptsp",
                                        "graph:n=10,m=10,problem=adaptrp"};
    for (int seed = 0; seed < SEEDS(40); seed++) {
        Instance *instance = generated("%s,seed=%d", specs[seed % 5], seed);
        const char *base = seed % 2 ? "greedy-split" : "asr";
        double cost = run_with(test_arena(), base, "+rollout", instance, NONE).cost;
        for (int first = 0; first < instance->n; first++)
            cr_assert_not(
                clearly_less(run_named(test_arena(), base, instance, first).cost, cost, 1e-9),
                "seed %d, first %d", seed, first);
    }
}

Test(rollout, lowers_the_worst_case_and_finds_its_way_under_a_cap) {
    int lowered = 0, fitted = 0;
    for (int seed = 0; seed < 20; seed++) {
        Instance *instance =
            generated("%s:n=14,m=20,prior=zipf,seed=%d", seed % 2 ? "star" : "euclidean", seed);
        Result plain = solve_with("greedy-split+rollout", instance);
        Error error;
        cr_assert(instance_pose(instance, OBJECTIVE_WORST, INFINITY, &error));
        double worst = solve_with("greedy-split+rollout", instance).cost;
        lowered += worst < plain.worst_cost && worst < solve_with("greedy-split", instance).cost;
        cr_assert(instance_pose(instance, OBJECTIVE_EXPECTED, worst, &error));
        fitted += solve_with("greedy-split", instance).status == STATUS_OVER_CAP &&
                  solve_with("greedy-split+rollout", instance).status == STATUS_FEASIBLE;
    }
    cr_assert_geq(lowered, 14);
    cr_assert_geq(fitted, 14);
}

static Result run_under(const Instance *instance, SolveOptions options) {
    SolverChoice choice;
    Error error;
    cr_assert(solver_find("greedy-split+rollout", &choice, &error));
    return solver_run(test_arena(), choice, instance, &options);
}

Test(rollout, returns_what_it_has_at_a_limit) {
    Instance *instance = generated("euclidean:n=60,m=300");
    double base = solve_with("greedy-split", instance).cost;
    Fuse fuse = {{.poll = burn, .context = &fuse}, INT_MAX};
    SolveOptions interrupted = solve_options_default(), starved = solve_options_default();
    interrupted.interrupt = &fuse.interrupt;
    Result whole = run_under(instance, interrupted);
    fuse.polls_left = (INT_MAX - fuse.polls_left) / 4 * 3;
    starved.memory_limit = whole.peak_bytes / 32 * 31;
    Result results[] = {run_under(instance, interrupted), run_under(instance, starved)};
    for (int i = 0; i < 2; i++) {
        cr_assert(results[i].status == STATUS_FEASIBLE && results[i].hit_limit, "%d", i);
        assert_contains(results[i].reason.message, "the look-ahead was cut short");
        cr_assert(whole.cost <= results[i].cost && results[i].cost < base, "%d", i);
    }
}

Test(rollout, is_only_for_heuristics_and_comes_last) {
    SolverChoice choice;
    Error error;
    cr_assert_not(solver_find("exact+rollout", &choice, &error));
    assert_contains(error.message, "+rollout is for heuristics");
    cr_assert_not(solver_find("asr+rollout+polish", &choice, &error));
    assert_contains(error.message, "+polish, then +rollout");
}
