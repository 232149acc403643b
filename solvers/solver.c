#include "solvers/solver.h"

#include "core/evaluator.h"
#include "core/support/clock.h"
#include "core/support/compare.h"

static Result unknown_result(Status status) {
    return (Result){.status = status,
                    .cost = NAN,
                    .expected_cost = NAN,
                    .worst_cost = NAN,
                    .lower_bound = NAN,
                    .guarantee = NAN,
                    .rho = NAN,
                    .phases = NO_PHASE_SUMMARY,
                    .steiner = NO_STEINER_SUMMARY};
}

Result result_of_failure(Status status, const char *format, ...) {
    Result result = unknown_result(status);
    result.hit_limit = status == STATUS_TIMEOUT || status == STATUS_OUT_OF_MEMORY;
    va_list arguments;
    va_start(arguments, format);
    error_write_list(&result.reason, format, arguments);
    va_end(arguments);
    return result;
}

Result result_of_strategy(const Instance *instance, Strategy *strategy) {
    Result result = unknown_result(STATUS_FEASIBLE);
    Costs costs;
    if (!evaluate_costs(instance, strategy, &costs, NULL, &result.reason)) {
        result.status = STATUS_INVALID;
    } else if (!costs.meets_cap) {
        result.status = STATUS_OVER_CAP;
        explain_broken_cap(instance, &costs, &result.reason);
    } else {
        result.cost = costs.cost;
        result.strategy = strategy;
    }
    result.expected_cost = costs.expected;
    result.worst_cost = costs.worst;
    return result;
}

bool check_given_strategy(const Instance *instance, Strategy *strategy, int first, Error *error) {
    Result result = result_of_strategy(instance, strategy);
    if (!result.strategy)
        return error_set(error, "%s: %s", status_names[result.status], result.reason.message);
    return strategy_obeys_first(strategy, first) ||
           error_set(error,
                     "its first visit after the root is not vertex %d, which --first asks for",
                     first);
}

static void solve_step(Job *job, void *context) {
    const SolverChoice *choice = context;
    ArenaMark mark = arena_mark(job->arena);
    choice->solver->solve(job);
    if (!(choice->suffixes & SUFFIX_ROLLOUT)) /* which asks the solver's rule again */
        arena_release(job->arena, mark);
}

typedef struct {
    void (*run)(Job *job);
    const char *failure;
} SuffixPass;

static void pass_step(Job *job, void *pass) {
    ((SuffixPass *)pass)->run(job);
}

bool apply_suffixes(Job *job, Suffixes suffixes) {
    /* In the order of `suffix_names`. */
    SuffixPass passes[] = {{polish, "not polished"}, {look_ahead, "no look-ahead"}};
    for (size_t i = 0; i < sizeof passes / sizeof *passes; i++) {
        Strategy *before = job->strategy;
        if (!(suffixes >> i & 1) || job_attempt(job, pass_step, &passes[i]))
            continue;
        if (job->failure == STATUS_ERROR)
            return false;
        job->strategy = before;
        error_prepend(&job->reason, "%s", passes[i].failure);
    }
    return true;
}

static Result collect(Arena *arena, const Job *job) {
    Result result = result_of_strategy(job->instance, strategy_copy(arena, job->strategy));
    result.phases = job->phases;
    if (!status_has_cost(result.status))
        return result;
    result.reason = job->reason;
    result.rho = job->rho;
    result.steiner = job->steiner;
    result.guarantee = job->guarantee < 1 ? 1 : job->guarantee;
    result.lower_bound = question_true_bound(job->instance, job->lower_bound);
    if (clearly_less(result.cost, result.lower_bound, CHECK_TOLERANCE))
        return result_of_failure(STATUS_ERROR, "its lower bound, %.12g, is above its cost, %.12g",
                                 job->lower_bound, result.cost);
    if (job->proved && clearly_less(job->lower_bound, result.cost, CHECK_TOLERANCE))
        return result_of_failure(STATUS_ERROR, "it proved %.12g, but its strategy costs %.12g",
                                 job->lower_bound, result.cost);
    if (job->proved) {
        result.status = STATUS_OPTIMAL;
        result.guarantee = 1;
    }
    if (job->proved || result.lower_bound > result.cost)
        result.lower_bound = result.cost;
    return result;
}

void solver_open_job(Job *job, const SolverChoice *choice, const Instance *instance,
                     const SolveOptions *options) {
    job_open(job, instance, options);
    job->solver_context = choice->solver->context;
    const Option *parameters = choice->solver->parameters;
    for (int p = 0; parameters && parameters[p].name; p++)
        job->parameters[p] = solver_parameter(choice, p);
}

const char *solver_refusal(const Solver *solver, const Instance *instance) {
    if (question_is_uncertain(instance) && !solver->takes_uncertain)
        return "its rule needs one outcome to a cell, and some have several; try odtn-r, asr or "
               "best";

    return solver->refuses ? solver->refuses(instance) : NULL;
}

Result solver_run(Arena *arena, SolverChoice choice, const Instance *instance,
                  const SolveOptions *options) {
    const Solver *solver = choice.solver;
    const char *refusal = solver_refusal(solver, instance);
    if (refusal)
        return result_of_failure(STATUS_UNSUPPORTED, "%s", refusal);

    double start = clock_seconds();
    Job job;
    solver_open_job(&job, &choice, instance, options);
    if (solver->guarantee)
        job.guarantee = solver->guarantee(instance);
    bool solved = job_attempt(&job, solve_step, &choice) && apply_suffixes(&job, choice.suffixes);
    double seconds = clock_seconds() - start;
    if (options->first != NONE || !question_is_classic(instance))
        job.guarantee = NAN;

    Result result =
        solved ? collect(arena, &job) : result_of_failure(job.failure, "%s", job.reason.message);
    result.seconds = seconds;
    result.peak_bytes = arena_peak(job.arena);
    result.hit_limit = job.hit_limit;
    arena_free(job.arena);
    return result;
}
