#include "solvers/isoalg/lpgst/orienteering.h"
#include "solvers/lp/simplex.h"
#include "tests/isoalg/brute_force.h"
#include "tests/support/support.h"

static const double SLACK = 1 + 1e-9;

typedef struct {
    const Orienteering *routine;
    double gamma;
    double overrun, least_share; /* the extremes so far */
    int tours, long_tours;       /* those of three vertices or more */
} Trial;

/* By weight on odd seeds, and by count on even ones. */
static void check_quest(Job *job, Trial *trial, const Groups *groups, void *memory, double budget,
                        Judgement best) {
    int seed = (int)job->options.seed;
    Quest quest = {groups_all(job->arena, groups), seed % 2 ? groups->weights : NULL, budget};
    Tour tour = trial->routine->find(job, groups, memory, quest);
    Judgement found = judge_tour(groups, tour);
    double share =
        quest.profits ? found.profit / best.profit : (double)found.covered / best.covered;
    cr_assert(best.covered == 0 || share * SLACK >= trial->gamma, "seed %d: %g", seed, share);
    trial->least_share = fmin(trial->least_share, share);
    trial->overrun = fmax(trial->overrun, found.length / budget);
    trial->tours++;
    trial->long_tours += tour.count >= 3;
}

static void check_awkward(Job *job, void *context) {
    Trial *trial = context;
    const Groups *groups = random_groups(job);
    void *memory = groups && trial->routine->open ? trial->routine->open(job, groups) : NULL;
    for (const double *budget = awkward_budgets; groups && *budget > 0; budget++)
        check_quest(job, trial, groups, memory, *budget, best_within(groups, *budget));
}

static double awkward_overrun(const Orienteering *routine, double gamma, Problem problem,
                              int seeds) {
    Trial trial = {routine, gamma};
    for (int seed = 0; seed < seeds; seed++)
        simplex_session(test_job(kept(awkward_instance(seed, problem, 7, 1), NULL), seed),
                        check_awkward, &trial);
    return trial.overrun;
}

Test(orienteering, star_routine_gets_its_share_within_twice_the_budget) {
    cr_assert_leq(awkward_overrun(&star_orienteering, 1 - exp(-1), PROBLEM_ODT, 400), 2 * SLACK);
}

/* The theorem's b is only O(log^2 n); on seven vertices the rounding stays within 2. */
Test(orienteering, lp_routine_gets_a_quarter_within_a_short_tour) {
    cr_assert_leq(awkward_overrun(&lp_orienteering, 0.25, PROBLEM_ISOLATION, 400), 2);
    cr_assert_leq(awkward_overrun(&early_lp_orienteering, 0.25, PROBLEM_ISOLATION, 400), 2);
}

Test(orienteering, greedy_routine_stays_within_twice_the_budget) {
    cr_assert_leq(awkward_overrun(&greedy_orienteering, 0, PROBLEM_ISOLATION, 200), 2 * SLACK);
}

/* Budgets from a third of the tour through every vertex, up to all of it. */
static void check_scattered(Job *job, void *context) {
    Trial *trial = context;
    const Groups *groups = scattered_groups(job);
    const Judgement *subsets = every_subset(job->arena, groups);
    int everything = (1 << (job->instance->n - 1)) - 1;
    void *memory = trial->routine->open(job, groups);
    for (int twelfths = 4; twelfths <= 12; twelfths++) {
        double budget = subsets[everything].length * twelfths / 12;
        Judgement best = {0};
        for (int set = 0; set <= everything; set++) {
            if (subsets[set].length > budget)
                continue;
            best.profit = fmax(best.profit, subsets[set].profit);
            best.covered = max_int(best.covered, subsets[set].covered);
        }
        check_quest(job, trial, groups, memory, budget, best);
    }
}

Test(orienteering, lp_routine_gets_a_quarter_where_tours_have_several_vertices) {
    static const char *const families[] = {"euclidean", "graph", "tree"};
    Trial trials[] = {{&lp_orienteering, 0.25, .least_share = 1},
                      {&early_lp_orienteering, 0.25, .least_share = 1}};
    for (Trial *trial = trials; trial < trials + 2; trial++) {
        for (int seed = 0; seed < SEEDS(18); seed++)
            simplex_session(test_job(generated("%s:n=15,seed=%d", families[seed % 3], seed), seed),
                            check_scattered, trial);
        cr_assert_gt(3 * trial->long_tours, trial->tours, "%d of %d", trial->long_tours,
                     trial->tours);
        cr_assert_lt(trial->least_share, 0.28); /* so the check of the quarter is a close one */
        cr_assert_leq(trial->overrun, 1.25, "%g", trial->overrun);
    }
}
