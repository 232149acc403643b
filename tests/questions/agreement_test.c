/* Every solver and bound against dp, on every combination of the questions. */
#include "solvers/exact/quick_bound.h"
#include "tests/exact/tables.h"
#include "tests/questions/questions.h"

enum { REGION_SEEDS = 6000 };

typedef struct {
    int solved, infeasible, raised_by_cap;
} Coverage;

static void check_prover(const char *name, const Instance *instance, int first, const Result *dp,
                         uint64_t seed) {
    Arena *arena = arena_new();
    Result result = run_named(arena, name, instance, first);
    bool refused = question_watches_worst(instance) && !instance_is_star(instance);
    bool agrees = refused
                      ? result.status == STATUS_UNSUPPORTED && strstr(result.reason.message, "dp")
                      : result.status == dp->status &&
                            (!dp->strategy || is_close(result.cost, dp->cost, 1e-11));
    /* On these the little work that goes to breaking ties is enough. */
    if (agrees && result.strategy && instance->n <= 8 && instance->m <= 14 &&
        question_minimises_worst(instance))
        agrees = is_close(result.expected_cost, dp->expected_cost, 1e-9);
    if (!agrees)
        cr_assert_fail("seed %d: %s is %s at %.17g (%.17g expected), dp %s at %.17g (%.17g). %s",
                       (int)seed, name, status_names[result.status], result.cost,
                       result.expected_cost, status_names[dp->status], dp->cost, dp->expected_cost,
                       result.reason.message);
    arena_free(arena);
}

/* Frees the instance. */
static void check_against_dp(Instance *instance, uint64_t seed, Coverage *coverage) {
    Arena *arena = arena_new();
    int first = seed % 5 == 0 ? (int)(seed / 5 % instance->n) : NONE;
    Result dp = run_named(arena, "dp", instance, first);
    if (dp.status != STATUS_OPTIMAL && dp.status != STATUS_INFEASIBLE)
        cr_assert_fail("seed %d: dp is %s: %s", (int)seed, status_names[dp.status],
                       dp.reason.message);
    check_prover(seed % 64 == 1 ? "best" : "exact", instance, first, &dp, seed);
    double bound = instance_lower_bound(instance);
    if (clearly_less(dp.cost, bound, 1e-12))
        cr_assert_fail("seed %d: the bound %.17g is above the optimum %.17g", (int)seed, bound,
                       dp.cost);
    coverage->solved += dp.status == STATUS_OPTIMAL;
    coverage->infeasible += dp.status == STATUS_INFEASIBLE;
    if (question_has_cap(instance) && !instance->weightless && coverage->raised_by_cap < 20) {
        instance->question.cap = INFINITY;
        coverage->raised_by_cap +=
            clearly_less(run_named(arena, "dp", instance, first).cost, dp.cost, 1e-9);
    }
    arena_free(arena);
    instance_free(instance);
}

static void check_combination(Problem problem, int asked, int seeds, int max_n, int max_m) {
    Coverage coverage = {0};
    for (int seed = 0; seed < SEEDS(seeds); seed++)
        check_against_dp(awkward_question(seed, problem, asked, max_n, max_m), seed, &coverage);
    cr_assert_gt(coverage.solved, SEEDS(seeds) / 2);
    if (asked & ASK_CAP)
        cr_assert_gt(coverage.infeasible, 0);
    if (asked & ASK_CAP && !(asked & (ASK_WORST | WITH_ZEROS)))
        cr_assert_gt(coverage.raised_by_cap, 5, "the caps hardly ever bind");
}

#define TEST_ON_TABLES(name, asked, max_n, max_m)                                                  \
    Test(agreement, exact_equals_dp_with_##name) {                                                 \
        check_combination(PROBLEM_ODT, asked, 20000, max_n, max_m);                                \
    }

TEST_ON_TABLES(classes, ASK_CLASSES, 8, 14)
TEST_ON_TABLES(worst, ASK_WORST, 7, 10)
TEST_ON_TABLES(worst_classes, ASK_WORST | ASK_CLASSES, 7, 12)
TEST_ON_TABLES(cap, ASK_CAP, 7, 9)
TEST_ON_TABLES(cap_classes, ASK_CAP | ASK_CLASSES, 7, 10)
TEST_ON_TABLES(cap_worst, ASK_CAP | ASK_WORST, 6, 8)
TEST_ON_TABLES(cap_worst_classes, ASK_CAP | ASK_WORST | ASK_CLASSES, 6, 9)
TEST_ON_TABLES(several, ASK_UNCERTAIN, 6, 7)
TEST_ON_TABLES(several_classes, ASK_UNCERTAIN | ASK_CLASSES, 6, 8)
TEST_ON_TABLES(several_worst, ASK_UNCERTAIN | ASK_WORST, 6, 6)
TEST_ON_TABLES(several_worst_classes, ASK_UNCERTAIN | ASK_WORST | ASK_CLASSES, 6, 7)
TEST_ON_TABLES(several_cap, ASK_UNCERTAIN | ASK_CAP, 6, 6)
TEST_ON_TABLES(several_cap_classes, ASK_UNCERTAIN | ASK_CAP | ASK_CLASSES, 6, 6)
TEST_ON_TABLES(several_cap_worst, ASK_UNCERTAIN | ASK_CAP | ASK_WORST, 5, 6)
TEST_ON_TABLES(everything, COMBINATIONS - 1, 5, 6)

Test(agreement, exact_equals_dp_with_classes_on_any_metric) {
    check_combination(PROBLEM_ISOLATION, ASK_CLASSES, 20000, 7, 11);
}

Test(agreement, exact_equals_dp_or_names_it_under_the_worst_case_and_caps) {
    for (int asked = ASK_WORST; asked < ASK_UNCERTAIN; asked++) {
        check_combination(PROBLEM_ISOLATION, asked, 2000, 6, 7);
        if (may_ask(PROBLEM_ADAPTSP, asked))
            check_combination(PROBLEM_ADAPTSP, asked, 8000, 5, 7);
    }
}

Test(agreement, exact_equals_dp_where_weights_of_zero_count) {
    for (int asked = 0; asked < COMBINATIONS; asked++)
        for (Problem problem = 0; problem < PROBLEM_ADAPTRP; problem++)
            if (asked & (ASK_WORST | ASK_CAP) && may_ask(problem, asked))
                check_combination(problem, asked | WITH_ZEROS, 1500, 6, 7);
}

Test(regions, exact_equals_dp_on_tables_and_on_any_metric) {
    check_combination(PROBLEM_ODT, WITH_REGIONS, REGION_SEEDS, 8, 14);
    check_combination(PROBLEM_ISOLATION, WITH_REGIONS, REGION_SEEDS, 7, 11);
}

Test(regions, exact_equals_dp_under_the_worst_case_and_caps) {
    for (int asked = ASK_WORST; asked < ASK_UNCERTAIN; asked += ASK_WORST)
        check_combination(PROBLEM_ODT, asked | WITH_REGIONS, REGION_SEEDS / 2, 7, 12);
    check_combination(PROBLEM_ODT, ASK_CAP | WITH_ZEROS | WITH_REGIONS, REGION_SEEDS / 4, 7, 10);
}

/* More than a word of tests, of regions or of scenarios, and many outcomes. */
Test(regions, exact_equals_dp_on_larger_instances) {
    static const char *const specs[] = {
        "star:n=70,m=9,regions=3",
        "star:n=135,m=8,regions=6,density=0.05,spread=1",
        "star:n=5,m=150,outcomes=90,regions=3,density=0.8",
        "star:n=9,m=150,regions=70,overlap=0.9,density=0.5,spread=1",
        "star:n=7,m=300,outcomes=3,regions=3,density=0.6",
        "star:n=12,m=40,regions=8,prior=zipf,overlap=0.7",
        "euclidean:n=9,m=100,regions=4,density=0.5",
        "sensors:n=12,m=14,regions=4,radius=30"};
    Coverage coverage = {0};
    for (int seed = 0; seed < SEEDS(REGION_SEEDS / 64); seed++) {
        Instance instance = *generated("%s,seed=%d", specs[seed % 8], seed);
        instance.arena = NULL; /* the test's own arena frees it */
        if (instance_is_star(&instance) && seed / 8 % 3 == 1)
            instance.question.objective = OBJECTIVE_WORST;
        if (instance_is_star(&instance) && seed / 8 % 3 == 2)
            draw_cap(&instance, seed);
        check_against_dp(&instance, seed, &coverage);
    }
    cr_assert_gt(coverage.solved, SEEDS(REGION_SEEDS / 64) / 2);
}

Test(agreement, exact_equals_dp_on_games_and_symmetric_tables) {
    Coverage coverage = {0};
    for (int seed = 0; seed < SEEDS(3000); seed++) {
        Instance *instance = symmetric_table(seed, 10);
        instance->question.objective = seed % 3 == 0 ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED;
        if (seed % 3 != 0)
            draw_cap(instance, seed);
        check_against_dp(instance, seed, &coverage);
    }
    cr_assert(coverage.infeasible > 0 && coverage.raised_by_cap > 0);
}

/* Wide, long and skewed enough for the paths that small tables never take. */
Test(agreement, exact_equals_dp_on_larger_instances) {
    static const char *const specs[] = {
        "star:n=70,m=9,classes=2",
        "star:n=135,m=8,classes=6,density=0.05,spread=1",
        "star:n=5,m=150,outcomes=90,classes=3,density=0.8",
        "star:n=10,m=200,classes=2,density=0.5,spread=1",
        "star:n=7,m=450,outcomes=3,classes=2,density=0.6",
        "star:n=11,m=40,classes=12,prior=zipf",
        "euclidean:n=9,m=150,classes=3,density=0.5",
        "graph:n=11,m=24,classes=5,spread=1,prior=geometric,decay=0.1",
        "star:n=11,m=36,density=0.2"};
    Coverage coverage = {0};
    for (int seed = 0; seed < SEEDS(108); seed++) {
        Instance instance = *generated("%s,seed=%d", specs[seed % 9], seed);
        instance.arena = NULL; /* the test's own arena frees it */
        if (instance_is_star(&instance) && seed / 9 % 3 == 1)
            instance.question.objective = OBJECTIVE_WORST;
        if (instance_is_star(&instance) && seed / 9 % 3 == 2)
            draw_cap(&instance, seed);
        check_against_dp(&instance, seed, &coverage);
    }
    cr_assert_gt(coverage.solved, SEEDS(108) / 2);
}

static void check_heuristic(const char *name, const Instance *instance, int first,
                            const Result *dp) {
    Result result = run_named(test_arena(), name, instance, first);
    if (result.status == STATUS_UNSUPPORTED)
        return;
    bool over_cap = result.worst_cost > instance->question.cap * (1 + 2e-9);
    cr_assert_eq(result.status, over_cap ? STATUS_OVER_CAP : STATUS_FEASIBLE, "%s: %s", name,
                 result.reason.message);
    cr_assert(over_cap || dp->status == STATUS_OPTIMAL, "%s meets a cap that dp calls infeasible",
              name);
    cr_assert(!over_cap || (isnan(result.cost) && strstr(result.reason.message, "worst case")),
              "%s", name);
    cr_assert_not(clearly_less(result.cost, dp->cost, CHECK_TOLERANCE), "%s beats dp", name);
    cr_assert(question_is_classic(instance) || isnan(result.guarantee), "%s claims a guarantee",
              name);
}

static void check_heuristics(const Instance *instance, int first) {
    Result dp = run_named(test_arena(), "dp", instance, first);
    for (int i = 0; solver_at(i); i++) {
        if (solver_at(i)->kind != SOLVER_HEURISTIC)
            continue;
        check_heuristic(solver_at(i)->name, instance, first, &dp);
        check_heuristic(arena_format(test_arena(), "%s+polish", solver_at(i)->name), instance,
                        first, &dp);
    }
}

Test(regions, no_heuristic_beats_dp_or_claims_a_guarantee) {
    for (int seed = 0; seed < SEEDS(REGION_SEEDS / 20); seed++) {
        const Instance *instance =
            kept(awkward_question(seed, seed % 2, WITH_REGIONS, 7, 10), NULL);
        int first = seed % 7 == 0 ? seed / 7 % instance->n : NONE;
        check_heuristics(instance, first);
        Result dp = run_named(test_arena(), "dp", instance, first);
        assert_close(run_named(test_arena(), "rounds-exact:r=7", instance, first).cost, dp.cost,
                     1e-11);
        check_heuristic("direct+rollout", instance, first, &dp);
        check_heuristic("nonadaptive+polish+rollout", instance, first, &dp);
        cr_assert_not(clearly_less(run_named(test_arena(), "direct", instance, first).cost,
                                   run_named(test_arena(), "direct+rollout", instance, first).cost,
                                   1e-12));
    }
}

Test(agreement, no_heuristic_beats_dp_or_claims_a_guarantee) {
    for (int seed = 0; seed < SEEDS(1500); seed++) {
        Problem problem = seed % 3;
        int asked = seed / 3 % COMBINATIONS;
        if (!may_ask(problem, asked))
            continue;
        ArenaMark mark = arena_mark(test_arena());
        const Instance *instance = kept(
            awkward_question(seed, problem, asked | (seed / 48 % 2 ? WITH_ZEROS : 0), 7, 8), NULL);
        int first = seed % 7 == 0 ? seed / 7 % instance->n : NONE;
        check_heuristics(instance, first);
        arena_release(test_arena(), mark);
    }
}

Test(agreement, best_tells_of_a_limit_that_it_reached_after_proving_the_worst_case) {
    Instance *instance = kept_member("star:n=16,m=300,density=0.5,spread=1");
    instance->question.objective = OBJECTIVE_WORST;
    Result unlimited = solve_with("best", instance);
    cr_assert_not(unlimited.hit_limit);
    SolverChoice best;
    Error error;
    cr_assert(solver_find("best", &best, &error));
    SolveOptions options = solve_options_default();
    int cut_short = 0;
    for (options.memory_limit = unlimited.peak_bytes; cut_short == 0;) {
        options.memory_limit -= options.memory_limit / 8;
        Result result = solver_run(test_arena(), best, instance, &options);
        cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
        if (result.expected_cost != unlimited.expected_cost) {
            cut_short++;
            cr_assert(result.hit_limit);
            assert_contains(result.reason.message, "memory limit");
        }
    }
}
