/* Equivalence class edge cutting. Each pair of different classes is an edge that weighs the product
 * of their masses, and the gain is the weight that is expected to be cut.
 *
 * It claims no guarantee: the published one rests on a theorem whose proof was found flawed (Nan
 * and Saligrama, 2017). */
#include "solvers/baselines/greedy/greedy.h"

/* The differences lose only what is far below the gain of cutting the heaviest edge. */
static double gain(const WeighedSplit *split) {
    double cut = 0;
    for (int p = 0; p < split->part_count; p++)
        cut += split->parts[p].mass / split->mass *
               (split->whole.weighted_pairs - split->details[p].weighted_pairs);
    return max_double(cut, 0);
}

static double ceiling(const WeighedSplit *finest, int ways) {
    (void)ways;
    return finest->whole.weighted_pairs;
}

const GreedyRule ec2_rule = {gain, ceiling, WEIGH_CLASS_PAIRS, NULL};

static void solve(Job *job) {
    greedy_solve(job, &ec2_rule);
}

const Solver ec2_solver = {
    .name = "ec2",
    .summary = "greedy: cuts the most weight of pairs of different classes, per cost",
    .citation = "Golovin, Krause and Ray, Near-optimal Bayesian active learning with noisy "
                "observations, 2010",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .solve = solve,
};
