#include "solvers/isoalg/isoalg.h"
#include "solvers/isoalg/measured_rho.h"
#include "solvers/lp/simplex.h"
#include "tests/isoalg/brute_force.h"
#include "tests/support/support.h"

/* Sparse demand makes for long tours and large LPs. */
#define HARD_SPEC "euclidean:n=1500,m=1500,density=0.003"

static Result run_within(const Solver *solver, const char *spec, double seconds, double megabytes) {
    SolveOptions options = solve_options_default();
    options.time_limit = seconds;
    options.memory_limit = (size_t)(megabytes * BYTES_PER_MEGABYTE);
    return solver_run(test_arena(), (SolverChoice){.solver = solver}, generated("%s", spec),
                      &options);
}

static void assert_glpk_is_freed(void) {
    cr_assert_eq(glp_free_env(), 1); /* which means that there was nothing to free */
}

Test(isoalg_limits, running_out_of_time_gives_a_status_and_no_strategy) {
    const Solver *const solvers[] = {&isoalg_solver, &isoalg_exact_solver};
    for (int i = 0; i < 2; i++) {
        Result result = run_within(solvers[i], HARD_SPEC, 0.1, 1000);
        cr_assert_eq(result.status, STATUS_TIMEOUT);
        cr_assert_null(result.strategy);
        assert_contains(result.reason.message, "time limit");
        assert_glpk_is_freed();
    }
}

Test(isoalg_limits, the_lp_counts_against_the_memory_limit) {
    Result result = run_within(&isoalg_solver, "euclidean:n=400,m=400,density=0.01", INFINITY, 1);
    cr_assert_eq(result.status, STATUS_OUT_OF_MEMORY);
    assert_contains(result.reason.message, "memory limit of 1 MB");
    assert_glpk_is_freed();
}

Test(isoalg_limits, threads_get_the_same_answers_as_one) {
    enum { RUNS = 24 };
    const Instance *instances[RUNS];
    double costs[RUNS];
    for (int i = 0; i < RUNS; i++)
        instances[i] = generated("%s:n=25,m=20,density=0.1,seed=%d", i % 2 ? "tree" : "graph", i);
#pragma omp parallel for num_threads(4) schedule(dynamic)
    for (int i = 0; i < RUNS; i++) {
        Arena *arena = arena_new();
        SolveOptions options = solve_options_default();
        SolverChoice choice = {&isoalg_solver, false};
        costs[i] = solver_run(arena, choice, instances[i], &options).cost;
        arena_free(arena);
    }
    for (int i = 0; i < RUNS; i++)
        cr_assert_eq(costs[i], solve_with("isoalg", instances[i]).cost);
}

Test(isoalg_limits, rho_is_measured_in_full_or_not_at_all) {
    const Instance *instance = kept_member("euclidean:n=16,m=60");
    SolveOptions options = solve_options_default();
    double whole = measure_rho((SolverChoice){&isoalg_fast_solver}, instance, &options);
    for (int doublings = 0; doublings < 10; doublings++) {
        options.time_limit = ldexp(2e-5, doublings);
        double part = measure_rho((SolverChoice){&isoalg_fast_solver}, instance, &options);
        cr_assert(isnan(part) || part == whole, "%g, and %g without a limit", part, whole);
    }
}
