/* The three solvers of the IsoAlg family, which differ only in their LPGST routine. */
#include "solvers/isoalg/isoalg.h"

#define CITATION "Gupta, Nagarajan and Ravi, ICALP 2010 (arXiv 1003.0722)"

enum { EXTEND };
static const Option parameters[] = {
    [EXTEND] = NUMBER_PARAMETER(
        "extend", "1", 1, 1000,
        "lengthen each tour while its latency stays within this factor; 1 does not"),
    {0},
};

bool isoalg_setup_of(const SolverChoice *choice, IsoAlgSetup *setup) {
    *setup = (IsoAlgSetup){.partition = partition,
                           .stretch = choice->given[EXTEND] ? choice->values[EXTEND] : 1};
    if (choice->solver == &isoalg_solver)
        setup->lpgst = lpgst_proved;
    else if (choice->solver == &isoalg_exact_solver)
        setup->lpgst = lpgst_exact;
    else if (choice->solver == &isoalg_fast_solver)
        setup->lpgst = lpgst_fast;
    return setup->lpgst != NULL;
}

/* The repairman's ratio has no explicit constant. */
static double guarantee_with(double rho, const Instance *instance) {
    if (question_charges_waiting(instance))
        return NAN;
    double final_tours = question_tours_demand(instance) ? FINAL_TOUR_RATIO : 0;
    return fmax(1, isolation_guarantee(rho, instance->m) + final_tours);
}

/* `least_rho` is the routine's rho if no phase needs more; NaN if it has none. */
static void solve_with_routine(Job *job, LpgstRoutine lpgst, double least_rho) {
    if (question_charges_waiting(job->instance)) {
        isoalg_repairman(job, lpgst);
        return;
    }
    IsoAlgSetup setup = {
        .partition = partition, .lpgst = lpgst, .stretch = job->parameters[EXTEND]};
    double rho = fmax(least_rho, isoalg(job, &setup));
    if (question_is_classic(job->instance)) /* Claim 1 holds for no other */
        job->rho = rho;
    if (!isnan(job->rho))
        job->guarantee = guarantee_with(job->rho, job->instance);
}

static void solve_proved(Job *job) {
    bool star = instance_is_star(job->instance);
    solve_with_routine(job, lpgst_proved, star ? STAR_RHO : lpgst_rho(lp_orienteering.gamma, 1));
}

static void solve_exact(Job *job) {
    solve_with_routine(job, lpgst_exact, 1);
}

static void solve_fast(Job *job) {
    solve_with_routine(job, lpgst_fast, NAN);
}

/* Off a star, or with extended tours, only the run itself can prove a guarantee. */
static double proved_guarantee(const Instance *instance) {
    return instance_is_star(instance) ? guarantee_with(STAR_RHO, instance) : (double)NAN;
}

static double exact_guarantee(const Instance *instance) {
    return guarantee_with(1, instance);
}

const Solver isoalg_solver = {
    .name = "isoalg",
    .summary = "the paper's algorithm: greedy coverage on stars, LP rounding elsewhere",
    .citation = CITATION,
    .guarantee_text = "2 rho log_{8/7} m, plus 3/2 for adaptsp; rho is 29.3 on a star, and "
                      "elsewhere proved by the run; extend multiplies it by a measured factor",
    .kind = SOLVER_HEURISTIC,
    .parameters = parameters,
    .guarantee = proved_guarantee,
    .solve = solve_proved,
};

const Solver isoalg_exact_solver = {
    .name = "isoalg-exact",
    .summary = "IsoAlg with an optimal tour in each phase; exponential time",
    .citation = CITATION,
    .guarantee_text = "2 log_{8/7} m, plus 3/2 for adaptsp",
    .kind = SOLVER_HEURISTIC,
    .guarantee = exact_guarantee,
    .solve = solve_exact,
};

const Solver isoalg_fast_solver = {
    .name = "isoalg-fast",
    .summary = "IsoAlg with greedy orienteering, for large metrics",
    .citation = CITATION,
    .kind = SOLVER_HEURISTIC,
    .parameters = parameters,
    .solve = solve_fast,
};
