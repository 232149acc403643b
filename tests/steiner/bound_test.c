#include "solvers/exact/quick_bound.h"
#include "solvers/ratios.h"
#include "solvers/steiner/tour_bound.h"
#include "tests/cli/checks.h"
#include "tests/metric/searches.h"

/* Forgetting the bound between turns keeps the tours wanted until all are known. */
static void bound_to_the_end(Job *job, void *context) {
    TourBound *tours = tour_bound_new(job, NULL);
    for (int turn = 0; turn < 3; turn++) {
        job->lower_bound = 0;
        tour_bound_advance(tours, 1e12, job->deadline, INFINITY);
        *(double *)context = fmax(*(double *)context, job->lower_bound);
    }
}

static double bound_by_tours(const Instance *instance) {
    Job job;
    SolveOptions options = solve_options_default();
    job_open(&job, instance, &options);
    double bound = 0;
    cr_assert(job_attempt(&job, bound_to_the_end, &bound));
    arena_free(job.arena);
    return bound;
}

Test(steiner_bound, never_exceeds_dp) {
    int count = SEEDS(1500), tight = 0;
    for (int seed = 0; seed < count; seed++) {
        Instance *instance =
            awkward_instance(seed, seed % 2 ? PROBLEM_ISOLATION : PROBLEM_ADAPTSP, 9, 9);
        if (seed % 5 == 0)
            instance->question.objective = OBJECTIVE_WORST;
        Arena *arena = arena_new();
        SolveOptions options = solve_options_default();
        double optimum = run_dp(arena, instance, &options).cost, bound = bound_by_tours(instance);
        if (!(bound <= optimum * (1 + 1e-14)))
            cr_assert_fail("seed %d: a bound of %.17g on %.17g", seed, bound, optimum);
        tight += optimum > 0 && bound > 0.999 * optimum;
        arena_free(arena);
        instance_free(instance);
    }
    cr_assert_gt(tight, count / 4);
}

Test(steiner_bound, serves_the_quick_bound) {
    Instance *instance = generated("group-steiner:height=7,arity=2,groups=128,scale=1e6");
    assert_close(instance_lower_bound(instance), 11.90625, 2e-6);
}

Test(steiner_bound, keeps_to_the_memory_limit) {
    Instance *instance = generated("group-steiner:height=3,arity=6,groups=64,scale=1e6");
    SolveOptions options = solve_options_default();
    for (int kilobytes = 64; kilobytes <= 4096; kilobytes *= 2) {
        options.memory_limit = (size_t)kilobytes << 10;
        cr_assert_leq(instance_lower_bound_within(instance, &options), 11.2501);
        Result result = run_metric_exact(test_arena(), instance, &options);
        cr_assert_leq(result.peak_bytes, options.memory_limit);
        cr_assert(result.status == STATUS_OUT_OF_MEMORY || result.lower_bound <= 11.2501);
    }
}

Test(steiner_bound, is_reported_with_its_lp_even_after_a_quick_proof) {
    /* Each two of three leaves are a group, so the LP takes half of each, and a tour two. */
    json_t *line =
        json_of(COMMAND("solve", "group-steiner:height=1,arity=3,groups=3,draw=uniform,size=2",
                        "-s", "exact", "--json"));
    cr_assert_str_eq(text_at(line, "status"), "optimal");
    assert_close(number_at(line, "bracket"), 0, 0);
    assert_close(number_at(line, "steiner_tour"), 2, 0);
    assert_close(number_at(line, "steiner_lp"), 1.5, 1e-9);
    assert_close(number_at(line, "integrality_gap"), 4.0 / 3, 1e-9);
}

/* The quick bound is T (1 - 1/L), and one heuristic's strategy follows a shortest tour. */
Test(steiner_bound, brackets_an_optimum_without_proving_it) {
    const char *solvers = "isoalg,greedy-split+polish";
    const char *narrow = "group-steiner:height=3,arity=4,groups=3,scale=2e4";
    Finished run = succeeded(COMMAND("solve", narrow, "-s", solvers, "--json"));
    json_t *line = json_at_line(&run, 0);
    cr_assert_str_eq(text_at(line, "status"), "feasible");
    cr_assert(json_is_null(json_object_get(line, "optimum")));
    double bracket = number_at(line, "bracket"), ratio = number_at(line, "ratio");
    cr_assert(bracket > 0 && bracket <= 1e-4);
    double truth = number_at(line, "cost") / solve_with("dp", generated("%s", narrow)).cost;
    cr_assert(ratio <= truth * (1 + 1e-12) && truth <= ratio * (1 + bracket + 1e-12));
    assert_contains(COMMAND("solve", narrow, "-s", solvers).out, "not proved, but bracketed");

    run = succeeded(
        COMMAND("solve", "group-steiner:height=3,arity=4,groups=48", "-s", solvers, "--json"));
    cr_assert(json_is_null(json_object_get(json_at_line(&run, 0), "ratio")));
}

Test(steiner_bound, a_bracket_limits_the_digits) {
    cr_assert_eq(decimals_within(0, 7.8, 4), 4);
    cr_assert_eq(decimals_within(2e-6, 7.8, 4), 4);
    cr_assert_eq(decimals_within(1e-4, 1, 4), 3);
    cr_assert_eq(decimals_within(1e-4, 7.8, 4), 2);
    cr_assert(isnan(bracket_of(1, 1.00011)) && isnan(bracket_of(0, 1)) &&
              isnan(bracket_of(1, NAN)));
    assert_close(bracket_of(1, 1.00009), 9e-5, 1e-9);
}
