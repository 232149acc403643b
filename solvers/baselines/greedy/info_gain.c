/* ID3's rule: the gain is the fall in the entropy of the class. It can be 0 for every test, as on
 * parity, and then ec2 chooses. */
#include "solvers/baselines/greedy/greedy.h"

static double gain(const WeighedSplit *split) {
    double fall = split->whole.class_entropy;
    for (int p = 0; p < split->part_count; p++)
        fall -= split->details[p].class_entropy;
    return fall > TIE_TOLERANCE * split->mass ? fall : 0; /* less is rounding */
}

static double ceiling(const WeighedSplit *finest, int ways) {
    double most = min_double(finest->whole.class_entropy, finest->mass * log(ways));
    return max_double(most, TIE_TOLERANCE * finest->mass);
}

static void solve(Job *job) {
    greedy_solve(job, &(GreedyRule){gain, ceiling, WEIGH_CLASS_ENTROPY, &ec2_rule});
}

const Solver info_gain_solver = {
    .name = "info-gain",
    .summary = "greedy: the greatest fall in the entropy of the class, per cost",
    .citation = "Quinlan, Induction of decision trees, 1986",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .solve = solve,
};
