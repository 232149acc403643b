#include "solvers/exact/metric/proof.h"

#include "core/support/compare.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/runtime/offer.h"

/* Each pass repeats the one before, so it should be several times larger. */
#define PASS_GROWTH 4.0

#define MOST_BOUND_WORK 5e9

Proof proof_open(Job *job) {
    const Instance *instance = job->instance;
    Proof proof = {.job = job,
                   .team = team_new(job),
                   .cost = strategy_cost(job, job->strategy),
                   .pass_growth = PASS_GROWTH};
    OwnRoutes *routes = question_serves_demand(instance) ? own_routes_new(job) : NULL;
    proof.search =
        search_new(bound_setup(job, MOST_BOUND_WORK), instance, routes, proof.team->busy);
    for (int t = 0; t < proof.team->size; t++)
        metric_worker_equip(job->arena, proof.team->workers[t]);
    return proof;
}

static void follow_solution(Worker *worker, Frontier *frontier, Branch *branch, void *context) {
    State state = state_of_branch(worker, frontier->job, branch);
    frontier_visit(frontier, branch, search_choice(worker, context, &state));
}

typedef struct {
    const Proof *proof;
    double budget;
    SplitValue answer; /* of the first thread to finish */
} Pass;

/* Every thread searches from the start, and the table and the busy marks divide the work. */
static void search_from_start(Worker *worker, void *context) {
    Pass *pass = context;
    StateSplit opening = opening_split(worker, pass->proof->job->options.first);
    SplitValue answer = search_split(worker, &pass->proof->search, &opening, pass->budget);
    if (team_finish(pass->proof->team, worker))
        pass->answer = answer;
}

/* Work grows about exponentially with the budget, so the last pass shows how far to go next. */
static void set_stride(Proof *proof) {
    double growth = (double)proof->pass_work / (double)(proof->last_pass_work + 1);
    double factor = growth > 1 ? log(proof->pass_growth) / log(growth) : 2;
    double gap = proof->cost - proof->bound;
    if (proof->stride == 0)
        proof->stride = gap / 16;
    else
        proof->stride =
            max_double(proof->stride * max_double(0.5, min_double(factor, 2)), gap / 256);
    proof->last_pass_work = proof->pass_work;
    proof->pass_work = 0;
}

static void raise_bound(Proof *proof, double bound) {
    Job *job = proof->job;
    proof->bound = max_double(proof->bound, min_double(bound, proof->cost));
    job->lower_bound = max_double(job->lower_bound, proof->bound);
    job_report(job, NAN, job->lower_bound);
}

void proof_reprice(Proof *proof) {
    Pass pass = {.proof = proof, .budget = 0};
    proof->team->deadline = NAN;
    if (team_run(proof->team, 1, UNLIMITED_WORK, search_from_start, &pass) == STOP_NONE)
        raise_bound(proof, pass.answer.value);
}

static Stop run_pass(Proof *proof, int64_t allowance) {
    Job *job = proof->job;
    bool is_last = proof->bound + 1.5 * proof->stride >= proof->cost ||
                   !clearly_less(proof->bound, proof->cost, CHECK_TOLERANCE);
    Pass pass = {.proof = proof, .budget = is_last ? proof->cost : proof->bound + proof->stride};
    int64_t before = team_work(proof->team);
    Stop stop = team_run(proof->team, proof->team->size, allowance, search_from_start, &pass);

    proof->work += team_work(proof->team) - before;
    proof->pass_work += team_work(proof->team) - before;
    if (stop != STOP_NONE)
        return stop;

    raise_bound(proof, pass.answer.value);
    if (pass.answer.solved && pass.answer.value < proof->cost)
        offer_strategy(job, proof->team->workers[0], follow_solution, &proof->search, &proof->cost);
    job->proved = pass.answer.solved || is_last;
    set_stride(proof);
    return STOP_NONE;
}

Stop proof_advance(Proof *proof, int64_t allowance, double deadline) {
    proof->team->deadline = deadline;
    int64_t end = proof->work + allowance * proof->team->size;
    if ((double)proof->pass_work > PASS_GROWTH * PASS_GROWTH * (double)proof->last_pass_work)
        proof->stride /= 2; /* the open pass has overshot, and the bound waits for it */
    Stop stop = STOP_NONE;
    while (stop == STOP_NONE && !proof->job->proved) {
        stop = bounds_keep_pace(proof->team, &proof->search.space, (double)proof->work);
        if (stop == STOP_NONE)
            stop = run_pass(proof, (end - proof->work) / proof->team->size);
    }
    return stop;
}

bool proof_is_near(const Proof *proof) {
    return proof->bound + 5 * proof->stride >= proof->cost;
}
