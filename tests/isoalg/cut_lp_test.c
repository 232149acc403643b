#include "solvers/isoalg/lp/cut_lp.h"
#include "solvers/lp/simplex.h"
#include "tests/isoalg/brute_force.h"
#include "tests/support/support.h"

static const double SLACK = 1 + 1e-9;

/* The LP's objective at x, by trying every cut. */
static double fractional_profit(const Groups *groups, FractionalTour tour) {
    const Instance *instance = groups->instance;
    double profit = 0;
    for (int group = 0; group < groups->count; group++) {
        unsigned members = 0;
        for (int v = 0; v < instance->n; v++)
            members |= (unsigned)bits_has(groups_at(groups, v), group) << v;
        double least = 2;
        for (unsigned side = 0; side < 1U << instance->n; side++) {
            if ((side & members) != members || side >> instance->root & 1)
                continue;
            double cut = 0;
            for (int i = 0; i < tour.count; i++)
                if ((side >> tour.loads[i].from ^ side >> tour.loads[i].to) & 1)
                    cut += tour.loads[i].amount;
            least = fmin(least, cut);
        }
        profit += groups->weights[group] * least / 2;
    }
    return profit;
}

static double fractional_length(const Instance *instance, FractionalTour tour) {
    double length = 0;
    for (int i = 0; i < tour.count; i++)
        length += tour.loads[i].amount * distance(instance, tour.loads[i].from, tour.loads[i].to);
    return length;
}

typedef struct {
    double patience;
    int trees, unsolved_rounds;
} Trial;

static void check_every_round(Job *job, void *context) {
    Trial *trial = context;
    const Groups *groups = random_groups(job);
    CutLp *lp = groups ? cut_lp_new(job, groups, trial->patience) : NULL;
    for (const double *budget = awkward_budgets; lp && *budget > 0; budget++) {
        double best = best_within(groups, *budget).profit;
        Relaxation relaxed =
            cut_lp_pose(lp, (Quest){groups_all(job->arena, groups), groups->weights, *budget});
        cr_assert_geq(relaxed.in_reach * SLACK, best);
        while (!relaxed.solved) {
            cut_lp_improve(lp, &relaxed);
            cr_assert_geq(relaxed.bound * SLACK, best, "seed %d", (int)job->options.seed);
            cr_assert_leq(fractional_length(job->instance, relaxed.tour), *budget * 1.00001);
            trial->unsolved_rounds += !relaxed.solved;
        }
        cr_assert_geq(fractional_profit(groups, relaxed.tour) * SLACK,
                      (1 - CUT_LP_GAP) * relaxed.bound, "seed %d", (int)job->options.seed);
        trial->trees += relaxed.tree != NULL;
    }
}

Test(cut_lp, bound_is_above_every_tour_in_every_round_and_nearly_reached_in_the_last) {
    Trial trials[] = {{.patience = INFINITY}, {.patience = 0}};
    for (Trial *trial = trials; trial < trials + 2; trial++) {
        for (int seed = 0; seed < 400; seed++)
            simplex_session(
                test_job(kept(awkward_instance(seed, PROBLEM_ISOLATION, 7, 1), NULL), seed),
                check_every_round, trial);
        cr_assert(trial->trees > 0 && trial->unsolved_rounds > 1000);
    }
}
