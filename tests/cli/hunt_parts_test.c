#include "bench/analysis/hunt/digits.h"
#include "bench/analysis/hunt/probes.h"
#include "solvers/common/branch.h"
#include "tests/support/support.h"

static double optimum_of(const Candidate *candidate) {
    return solve_with("dp", kept(candidate_build(candidate), NULL)).cost;
}

Test(candidate, keeps_the_optimum_through_renumbering) {
    int converted = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = kept(awkward_instance(seed, seed % 4, 6, 5), NULL);
        Candidate candidate;
        Error error;
        if (instance->n < 2 || !candidate_from_instance(test_arena(), instance, &candidate, &error))
            continue;
        converted++;
        candidate_swap_vertices(&candidate, 1, candidate.n - 1);
        candidate_swap_scenarios(&candidate, 0, candidate.m - 1);
        assert_close(optimum_of(&candidate), solve_with("dp", instance).cost, 1e-9);
    }
    cr_assert_gt(converted, 150);
}

Test(candidate, removing_a_vertex_from_a_path_keeps_the_other_distances) {
    Candidate path = {plain_question(PROBLEM_ISOLATION),
                      METRIC_GRAPH,
                      .n = 4,
                      .m = 2,
                      .outcome_limit = 2,
                      .weights = {(double[]){1, 1}, 2},
                      .lengths = {(double[]){1, 2, 4}, 3},
                      .ends = (int[][2]){{0, 1}, {1, 2}, {3, 2}},
                      .outcomes = (Outcome[]){0, 1, 0, 0, 0, 0, 0, 1}};
    candidate_remove_vertex(&path, 1, true);
    Instance *instance = kept(candidate_build(&path), NULL);
    cr_assert(instance->n == 3 && metric_is_tree(&instance->metric));
    cr_assert(distance(instance, 0, 1) == 3 && distance(instance, 0, 2) == 7);
    cr_assert(!is_demanded(instance, 0, 1) && is_demanded(instance, 1, 2));
}

Test(digits, round_numbers_print_short) {
    cr_assert(count_digits(0) == 0 && count_digits(-3000) == 1 && count_digits(0.105) == 3);
    cr_assert_eq(count_digits(0.1 + 0.2), 1);
    cr_assert_eq(round_to_power(0.2789, -1, 0), 0.3);
    cr_assert_eq(round_to_power(2789, 2, -1), 2700);
    cr_assert_not(signbit(round_to_power(-0.2, 0, 0)));
}

/* Tests 1 and 2 each settle it, and 2 is twice as dear. The solvers below choose between them. */
static Candidate two_ways(double second_weight) {
    Candidate candidate = {plain_question(PROBLEM_ODT),
                           METRIC_STAR,
                           .n = 3,
                           .m = 2,
                           .outcome_limit = 2,
                           .weights = {(double[]){1, second_weight}, 2},
                           .lengths = {(double[]){1, 2}, 2},
                           .ends = (int[][2]){{0, 0}},
                           .outcomes = (Outcome[]){0, 1, 0, 0, 0, 1}};
    return candidate_clone(test_arena(), &candidate);
}

static void visit_only(Job *job, int vertex) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, vertex);
}

static void by_the_last_bit(Job *job) {
    visit_only(job, job->instance->weights[0] > job->instance->weights[1] ? 1 : 2);
}

static void with_a_tolerance(Job *job) {
    visit_only(job, job->instance->weights[0] > job->instance->weights[1] * (1 + 1e-12) ? 1 : 2);
}

static void by_number(Job *job) {
    visit_only(job, 2);
}

static void by_seed(Job *job) {
    visit_only(job, job->options.seed == 1 ? 2 : 1);
}

static Meter meter_for(void (*solve)(Job *job)) {
    Error error;
    Hunt *hunt = ALLOC(test_arena(), Hunt, 1);
    *hunt = (Hunt){.choice = {COPY(test_arena(), Solver, &(Solver){.solve = solve}, 1)},
                   .options = solve_options_default(),
                   .free_parts = PART_WEIGHTS | PART_LENGTHS,
                   .probe_pairs = 4};
    cr_assert(solver_find("dp", &hunt->prover, &error));
    return (Meter){.hunt = hunt};
}

Test(probes, tell_rounding_from_ties_from_neither) {
    Candidate tied = two_ways(1), clear = two_ways(1.001);
    Meter careless = meter_for(by_the_last_bit), careful = meter_for(with_a_tolerance);
    cr_assert_eq(measure_ratio(&careless, &tied), 2);
    cr_assert_not(survives_rounding(&careless, &tied, 2));
    cr_assert(survives_rounding(&careful, &tied, 2));
    cr_assert(ratio_fell(least_when_nudged(&careful, &tied, 1), 2));
    cr_assert(survives_rounding(&careless, &clear, 2));
    cr_assert_not(ratio_fell(least_when_nudged(&careless, &clear, 4), 2));
}

Test(probes, find_reliance_on_numbering_and_on_the_seed) {
    Candidate clear = two_ways(3);
    Meter numbered = meter_for(by_number), seeded = meter_for(by_seed);
    cr_assert_eq(least_when_renumbered(&numbered, &clear, 1), 1);
    cr_assert_eq(least_when_reseeded(&numbered, &clear, 2), 2);
    cr_assert_eq(least_when_reseeded(&seeded, &clear, 2), 1);
}
