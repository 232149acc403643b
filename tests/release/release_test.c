/* The files beside this one were written by release 1.0.0, and nearest.c is from its manual. Never
 * write them anew. */
#include "tests/release/stored.h"

TestSuite(release, .init = hide_gnuplot);

Test(release, a_run_folder_opens_whole) {
    assert_reports_as_stored("sharded-run");
}

Test(release, a_suite_names_the_same_instances_and_optima) {
    assert_runs_as_stored("sharded-run/suite.ini", "sharded-run");
}

Test(release, instances_and_strategies_open_whole) {
    assert_instance_and_strategy("table", 3.475);
    assert_instance_and_strategy("plane", 190.97014858100937);
    assert_instance_and_strategy("graph", 9.447669160710813);
    assert_instance_and_strategy("matrix", 104.03993055555556);
}

extern const Solver nearest_solver;

Test(release, the_manuals_c_solver_runs_unchanged) {
    SolveOptions options = solve_options_default();
    for (int seed = 0; seed < SEEDS(200); seed++) {
        Instance *instance = kept(awkward_instance(seed, seed % 4, 7, 6), NULL);
        Result result =
            solver_run(test_arena(), (SolverChoice){.solver = &nearest_solver}, instance, &options);
        cr_assert_eq(result.status, STATUS_FEASIBLE, "seed %d: %s", seed, result.reason.message);
        cr_assert_geq(result.cost, solve_with("dp", instance).cost * (1 - 1e-9));
    }
}

Test(release, a_run_folder_gives_a_table_to_order) {
    Finished table = ISOBENCH("table", source_path("tests/release/sharded-run"), "--where",
                              "prior=zipf", "-s", "isoalg-exact");
    cr_assert_eq(table.status, 0, "%s", table.err);
    assert_contains(table.out, "4  zipf          1.079\n6  zipf          1.106\n");
}
