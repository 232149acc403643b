/* Generalised binary search: the gain is the sum over outcomes of p(M_o) p(M \ M_o). */
#include "core/support/compare.h"
#include "solvers/baselines/greedy/greedy.h"

static double gain(const WeighedSplit *split) {
    double earlier = 0, products = 0;
    if (split->overlaps) {
        for (int p = 0; p < split->part_count; p++)
            products += split->parts[p].mass * split->details[p].ruled_out;
        return products;
    }
    for (int p = 0; p < split->part_count; p++) {
        products += split->parts[p].mass * earlier;
        earlier += split->parts[p].mass;
    }
    return 2 * products;
}

static double ceiling(const WeighedSplit *finest, int ways) {
    return min_double(gain(finest), finest->mass * finest->mass * (ways - 1) / ways);
}

static double guarantee(const Instance *instance) {
    if (!question_is_odt(instance))
        return NAN;
    double lightest = 1;
    for (int s = 0; s < instance->m; s++)
        lightest = min_double(lightest, instance->weights[s]);
    return -12 * log(lightest);
}

static void solve(Job *job) {
    greedy_solve(job, &(GreedyRule){.gain = gain, .ceiling = ceiling});
}

const Solver greedy_split_solver = {
    .name = "greedy-split",
    .summary = "greedy: the most even split of the probability, per cost",
    .citation = "Guillory and Bilmes, Average-case active learning with costs, 2009",
    .guarantee_text = "12 ln(1/p_min) for odt",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .guarantee = guarantee,
    .solve = solve,
};
