/* Where a strategy may stop, and what becomes of one that cannot. */
#include "core/evaluator.h"
#include "solvers/exact/quick_bound.h"
#include "tests/questions/questions.h"

/* The root, one test, and a leaf for each of its two outcomes. */
static bool one_test_is_valid(const Instance *instance, int vertex, int on_0, int on_1,
                              Error *error) {
    Strategy *strategy = strategy_new(test_arena());
    int root = strategy_add_visit(strategy, 0), test = strategy_add_visit(strategy, vertex);
    strategy_link(strategy, root, 0, test);
    strategy_link(strategy, test, 0, strategy_add_leaf(strategy, on_0));
    if (on_1 != NONE)
        strategy_link(strategy, test, 1, strategy_add_leaf(strategy, on_1));
    double cost;
    return evaluate(instance, strategy, &cost, NULL, error);
}

Test(stopping, a_leaf_holds_one_class_and_names_a_scenario_that_reaches_it) {
    const Instance *instance = table_of((const char *[]){"00", "01", "10", "11", NULL}, "aabb");
    Error error;
    cr_assert(one_test_is_valid(instance, 1, 1, 2, &error), "%s", error.message);
    cr_assert_not(one_test_is_valid(instance, 2, 0, 1, &error));
    assert_contains(error.message, "different classes, and vertex 1 tells them apart");
    cr_assert_not(one_test_is_valid(instance, 1, 2, 3, &error));
    assert_contains(error.message, "names scenario 2, which never ends there");
}

Test(stopping, every_outcome_that_may_show_needs_a_branch) {
    const Instance *instance = table_of((const char *[]){"0", "?", NULL}, NULL);
    Error error;
    cr_assert(one_test_is_valid(instance, 1, 0, 1, &error), "%s", error.message);
    cr_assert_not(one_test_is_valid(instance, 1, 0, NONE, &error));
    assert_contains(error.message, "scenario 1 sees outcome 1");
}

Test(stopping, the_entropy_of_the_classes_is_no_bound_where_they_cannot_be_told_apart) {
    const Instance *instance = table_of((const char *[]){"0?", "?1", "??", NULL}, "abc");
    cr_assert_eq(solve_with("exact", instance).cost, 0);
    cr_assert_eq(instance_lower_bound(instance), 0);
}

Test(stopping, a_cap_saved_with_15_digits_is_met) {
    Instance *instance = generated("star:n=9,m=12");
    Error error;
    cr_assert(instance_pose(instance, OBJECTIVE_WORST, INFINITY, &error));
    double least = solve_with("dp", instance).cost;
    cr_assert(instance_pose(instance, OBJECTIVE_EXPECTED, least * (1 - 5e-15), &error));
    cr_assert_eq(solve_with("exact", instance).status, STATUS_OPTIMAL);
    cr_assert(instance_pose(instance, OBJECTIVE_EXPECTED, least * (1 - 1e-12), &error));
    cr_assert_eq(solve_with("exact", instance).status, STATUS_INFEASIBLE);
}

Test(stopping, what_the_problem_rules_out_is_refused) {
    Instance *repairman = generated("star:n=5,m=4,problem=adaptrp");
    Error error;
    cr_assert_not(instance_pose(repairman, OBJECTIVE_WORST, INFINITY, &error));
    cr_assert_not(instance_pose(repairman, OBJECTIVE_EXPECTED, 3, &error));
    cr_assert(question_is_classic(repairman));
    repairman->scenario_classes[0] = "a";
    cr_assert_not(instance_finish(repairman, NULL, &error));
    assert_contains(error.message, "takes no classes");
    Instance *blurred = table_of((const char *[]){"0?", "11", NULL}, NULL);
    cr_assert_not(instance_pose(blurred, OBJECTIVE_EXPECTED, -1, &error));
    blurred->problem = PROBLEM_ISOLATION;
    cr_assert_not(instance_finish(blurred, NULL, &error));
    assert_contains(error.message, "scenarios[0] has several outcomes at vertex 2");
}

/* Each pair of scenarios has one test of its own, at which all the others may show anything. */
static Instance *one_test_for_each_pair(int m) {
    const char **rows = ALLOC(test_arena(), const char *, m + 1);
    for (int s = 0; s < m; s++) {
        char *row = ALLOC(test_arena(), char, m *m), *cell = row;
        for (int one = 0; one < m; one++)
            for (int other = 0; other < one; other++)
                *cell++ = s == one ? '0' : s == other ? '1' : '?';
        rows[s] = row;
    }
    return table_of(rows, NULL);
}

Test(stopping, a_strategy_that_grows_exponentially_ends_at_the_memory_limit) {
    const Instance *instance = one_test_for_each_pair(30);
    SolveOptions options = solve_options_default();
    options.memory_limit = BYTES_PER_MEGABYTE / 2;
    for (int i = 0; solver_at(i); i++) {
        Result result = solver_run(test_arena(), (SolverChoice){solver_at(i)}, instance, &options);
        cr_assert_eq(result.status,
                     solver_at(i)->takes_uncertain ? STATUS_OUT_OF_MEMORY : STATUS_UNSUPPORTED,
                     "%s: %s", solver_at(i)->name, result.reason.message);
        cr_assert_leq(result.peak_bytes, 2 * options.memory_limit);
    }
}

Test(stopping, the_quick_bound_hears_the_memory_limit_and_the_interrupt) {
    const Instance *instance = generated("euclidean:n=60,m=200,problem=adaptsp");
    SolveOptions limits = solve_options_default();
    double full = instance_lower_bound_within(instance, &limits);
    limits.memory_limit = 1000;
    cr_assert_lt(instance_lower_bound_within(instance, &limits), full);
    Interrupt interrupt = {true};
    limits = solve_options_default();
    limits.interrupt = &interrupt;
    cr_assert_lt(instance_lower_bound_within(instance, &limits), full);
}
