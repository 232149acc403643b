/* The gain is the number of pairs of scenarios separated, whatever their probabilities. */
#include "solvers/baselines/greedy/greedy.h"

/* The pairs separated by parts of equal size, as nearly as they can be. */
static double ceiling(const WeighedSplit *finest, int ways) {
    int size = finest->count / ways, larger = finest->count % ways;
    double count = finest->count;
    double squares = (double)ways * size * size + (double)larger * (2 * size + 1);
    return (count * count - squares) / 2;
}

static bool has_uniform_prior(const Instance *instance) {
    for (int s = 1; s < instance->m; s++)
        if (instance->weights[s] != instance->weights[0])
            return false;
    return true;
}

static bool has_equal_binary_tests(const Instance *instance) {
    const double *costs = instance->metric.costs;
    for (int v = 0, earlier = NONE; v < instance->n; v++) {
        if (v == instance->root)
            continue;
        if (instance->outcome_limits[v] > 2 || (earlier != NONE && costs[v] != costs[earlier]))
            return false;
        earlier = v;
    }
    return true;
}

static double guarantee(const Instance *instance) {
    bool proved = question_is_odt(instance) && has_uniform_prior(instance) &&
                  has_equal_binary_tests(instance);
    return proved ? log(instance->m) + 1 : (double)NAN;
}

static void solve(Job *job) {
    greedy_solve(job, &(GreedyRule){.gain = pairs_separated, .ceiling = ceiling});
}

const Solver greedy_count_solver = {
    .name = "greedy-count",
    .summary = "greedy: the most pairs of scenarios separated, per cost; ignores the prior",
    .citation = "Adler and Heeringa, Approximating optimal binary decision trees, 2008",
    .guarantee_text = "ln m + 1 for odt with a uniform prior and binary tests of equal cost",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .guarantee = guarantee,
    .solve = solve,
};
