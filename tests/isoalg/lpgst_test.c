#include "solvers/isoalg/lpgst/latency_bounds.h"
#include "solvers/isoalg/lpgst/lpgst.h"
#include "tests/isoalg/brute_force.h"
#include "tests/support/support.h"

static void for_small_instances(int seeds, void (*check)(Job *job, Groups *groups)) {
    for (int seed = 0; seed < seeds; seed++) {
        Job *job = test_job(kept(awkward_instance(seed, PROBLEM_ISOLATION, 7, 1), NULL), seed);
        Groups *groups = random_groups(job);
        if (groups)
            check(job, groups);
    }
}

static void check_exact_at_target(Job *job, const Groups *groups) {
    Tour tour = lpgst_exact(job, groups).tour;
    Judgement found = judge_tour(groups, tour);
    cr_assert_geq(found.covered, groups->target);
    assert_close(found.latency, least_latency(groups), 1e-12);
    assert_close(tour_score(job->arena, groups, tour).latency, found.latency, 1e-12);
    if (instance_is_star(job->instance))
        cr_assert_leq(latency_bound_by_rate(job->arena, groups, groups_all(job->arena, groups)),
                      found.latency * (1 + 1e-12));
}

/* All but one group; all of them; and all but an empty one, as Partition often asks. */
static void check_exact(Job *job, Groups *groups) {
    check_exact_at_target(job, groups);
    groups->target++;
    check_exact_at_target(job, groups);
    groups->target--;
    for (int v = 0; v < job->instance->n; v++)
        bits_remove(groups_at(groups, v), 0);
    check_exact_at_target(job, groups);
}

Test(lpgst, exact_equals_the_best_of_all_tours) {
    for_small_instances(600, check_exact);
}

static void check_bicriteria(Job *job, Groups *groups) {
    groups->target = 1 + random_below(&job->random, groups->count - 1);
    LpgstAnswer answer = lpgst_proved(job, groups);
    Judgement found = judge_tour(groups, answer.tour);
    cr_assert_geq(4 * found.covered, groups->target);
    cr_assert_leq(found.latency, answer.rho * least_latency(groups));
    cr_assert(instance_is_star(job->instance) ? answer.rho == STAR_RHO : answer.rho >= 50);
    cr_assert_geq(4 * judge_tour(groups, lpgst_fast(job, groups).tour).covered, groups->target);
}

Test(lpgst, covers_a_quarter_within_rho_of_the_best_of_all_tours) {
    for_small_instances(1000, check_bicriteria);
}

static void check_full_cover(Job *job, Groups *groups) {
    groups->target = groups->count;
    for (int group = 0; group < groups->count; group += 3)
        groups->weights[group] = 0;
    LpgstAnswer answer = lpgst_proved(job, groups);
    Judgement found = judge_tour(groups, answer.tour);
    cr_assert_eq(found.covered, groups->count);
    cr_assert_leq(found.latency, answer.rho * least_latency(groups));
    cr_assert_eq(judge_tour(groups, lpgst_fast(job, groups).tour).covered, groups->count);
    cr_assert_eq(judge_tour(groups, lpgst_exact(job, groups).tour).covered, groups->count);
}

Test(lpgst, a_full_target_is_met_even_with_weightless_groups) {
    for_small_instances(400, check_full_cover);
}

static Tour visit_everything(Job *job, const Groups *groups, void *memory, Quest quest) {
    (void)job, (void)memory, (void)quest;
    return (Tour){groups->useful, groups->useful_count};
}

static void check_measured_overrun(Job *job, Groups *groups) {
    double nearest = INFINITY;
    for (int i = 0; i < groups->useful_count; i++)
        nearest = fmin(nearest, distance(job->instance, job->instance->root, groups->useful[i]));
    if (nearest == 0)
        return;
    LpgstAnswer answer =
        lpgst_by_orienteering(job, groups, &(Orienteering){0.25, NULL, visit_everything});
    double length = judge_tour(groups, (Tour){groups->useful, groups->useful_count}).length;
    assert_close(answer.overrun, length / nearest, 1e-12);
    assert_close(answer.rho, 50 * length / nearest, 1e-12);
    cr_assert_leq(judge_tour(groups, answer.tour).latency, answer.rho * least_latency(groups));
}

Test(lpgst, rho_grows_with_the_overrun_of_a_wasteful_routine) {
    for_small_instances(100, check_measured_overrun);
}

Test(lpgst, constants_follow_from_the_formula) {
    double star = lpgst_rho(1 - exp(-1), 2);
    cr_assert(star <= STAR_RHO && star > STAR_RHO - 0.1);
    assert_close(lpgst_rho(0.25, 1), 50, 1e-12);
    assert_close(lpgst_rho(0.25, 3), 150, 1e-12);
}

/* The worst case of the derivation: the optimal tour reaches all the weight just after one of the
 * times t_i, and each step takes its full length for no more than its share gamma. */
static double worst_ratio(double gamma, double b, int reached_after) {
    double waiting = 1, latency = 0;
    for (int i = 0; i < 1500; i++) {
        latency += 2 * b * pow(1.25, i) * waiting;
        waiting = (1 - gamma) * waiting + gamma * (i <= reached_after);
    }
    return latency / pow(1.25, reached_after);
}

Test(lpgst, rho_bounds_the_recurrence) {
    for (int step = 0; step < 60; step++) {
        cr_assert_leq(worst_ratio(0.25, 1, step), lpgst_rho(0.25, 1) * (1 + 1e-9));
        cr_assert_leq(worst_ratio(1 - exp(-1), 2, step), STAR_RHO);
    }
    assert_close(worst_ratio(0.25, 1, 60), lpgst_rho(0.25, 1), 1e-3);
}
