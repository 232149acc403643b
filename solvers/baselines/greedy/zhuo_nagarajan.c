/* The gain is the expected number of scenarios ruled out: the sum of p(M_o) (|M| - |M_o|). */
#include "solvers/baselines/greedy/greedy.h"

static double ceiling(const WeighedSplit *finest, int ways) {
    (void)ways;
    return expected_eliminations(finest);
}

static double guarantee(const Instance *instance) {
    return question_is_odt(instance) ? 8 * (1 + log(instance->m)) : (double)NAN;
}

static void solve(Job *job) {
    greedy_solve(job, &(GreedyRule){.gain = expected_eliminations, .ceiling = ceiling});
}

const Solver zhuo_nagarajan_solver = {
    .name = "zhuo-nagarajan",
    .summary = "greedy: the most scenarios ruled out in expectation, per cost",
    .citation = "Zhuo and Nagarajan, arXiv 2505.15641, 2025",
    .guarantee_text = "8 (1 + ln m) for odt",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .guarantee = guarantee,
    .solve = solve,
};
