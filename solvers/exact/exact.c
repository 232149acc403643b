#include "solvers/exact/incumbent.h"
#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/star/star_search.h"

static void solve(Job *job) {
    job->guarantee = start_from_heuristic(job).guarantee;
    search_anytime(job, question_ignores_position(job->instance) ? star_exact : metric_exact);
}

const Solver exact_solver = {
    .name = "exact",
    .summary = "branch and bound; at a limit, its best strategy and a proved lower bound",
    .guarantee_text = "optimal",
    .kind = SOLVER_EXACT,
    .takes_uncertain = true,
    .takes_start = true,
    .refuses = search_refuses,
    .solve = solve,
};
