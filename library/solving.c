/* From an instance to a result, or to a bound. */
#include "core/io/strategy/strategy_file.h"
#include "library/own_rule.h"
#include "library/result.h"
#include "library/watch.h"
#include "solvers/certificate/certificate.h"
#include "solvers/exact/quick_bound.h"

typedef struct {
    const isobench_instance *instance;
    const isobench_options *options;
    const char *text; /* a solver's name, or a strategy */
    OwnRule rule;
    Watch watch;
    isobench_result *result;
    double bound;
} Solving;

static bool find_limits(Call *call, Solving *solving, SolveOptions *limits) {
    if (!solving->instance)
        return error_set(&call->error, "the instance is null");
    if (!options_for_solving(solving->options, solving->instance->model, limits, &call->error))
        return false;
    watch_start(&solving->watch, call, solving->options, limits);
    return true;
}

static bool read_start(Arena *arena, const Solving *solving, const Solver *solver,
                       SolveOptions *limits, Error *error) {
    if (!solver->takes_start)
        return error_set(error, "start is for best and exact, not for %s; leave it out",
                         solver->name);
    Strategy *start = strategy_read_text(arena, solving->options->start, error);
    limits->start = start;
    return (start && check_given_strategy(solving->instance->model, start, limits->first, error)) ||
           error_locate(error, "start");
}

static bool run_choice(Call *call, Solving *solving, SolverChoice choice) {
    SolveOptions limits;
    if (!find_limits(call, solving, &limits))
        return false;
    if (solving->options && solving->options->polish)
        choice.suffixes |= SUFFIX_POLISH;
    if (solving->options && solving->options->rollout)
        choice.suffixes |= SUFFIX_ROLLOUT;
    if (choice.suffixes && choice.solver->kind != SOLVER_HEURISTIC)
        return error_set(&call->error, "%s is for heuristics, and %s is not one; leave it out",
                         choice.suffixes & SUFFIX_POLISH ? "polish" : "rollout",
                         choice.solver->name);
    const Instance *instance = solving->instance->model;
    const char *certificate = solving->options ? solving->options->certificate : NULL;
    const char *refusal = certificate ? certificate_refusal(choice.solver, instance) : NULL;
    if (refusal)
        return error_set(&call->error, "%s", refusal);
    Arena *scratch = arena_new();
    if (solving->options && solving->options->start &&
        !read_start(scratch, solving, choice.solver, &limits, &call->error))
        return false;
    Result result;
    if (!certificate)
        result = solver_run(scratch, choice, instance, &limits);
    else if (!solver_run_with_certificate(scratch, choice, instance, &limits, certificate, &result,
                                          &call->error))
        return false;
    solving->result = result_hand_out(scratch, solving->instance, &result);
    return true;
}

static bool solve_by_name(Call *call, void *arguments) {
    Solving *solving = arguments;
    SolverChoice choice;
    return solver_find(solving->text ? solving->text : "", &choice, &call->error) &&
           run_choice(call, solving, choice);
}

isobench_result *isobench_solve(const isobench_instance *instance, const char *solver,
                                const isobench_options *options, isobench_error *error) {
    Solving solving = {.instance = instance, .options = options, .text = solver};
    call_run(solve_by_name, &solving, error);
    return solving.result;
}

static bool solve_by_rule(Call *call, void *arguments) {
    Solving *solving = arguments;
    if (!solving->rule.choose)
        return error_set(&call->error, "the rule is null");
    solving->rule.call = call;
    Solver solver = own_rule_solver(&solving->rule);
    return run_choice(call, solving, (SolverChoice){.solver = &solver});
}

isobench_result *isobench_solve_by_rule(const isobench_instance *instance, isobench_rule rule,
                                        void *context, const isobench_options *options,
                                        isobench_error *error) {
    Solving solving = {
        .instance = instance, .options = options, .rule = {.choose = rule, .context = context}};
    call_run(solve_by_rule, &solving, error);
    return solving.result;
}

static bool verify(Call *call, void *arguments) {
    Solving *solving = arguments;
    if (!solving->instance || !solving->text)
        return error_set(&call->error, "the instance or the strategy is null");
    Arena *scratch = arena_new();
    Strategy *strategy = strategy_read_text(scratch, solving->text, &call->error);
    if (!strategy)
        return false;
    Result result = result_of_strategy(solving->instance->model, strategy);
    result.seconds = NAN;
    solving->result = result_hand_out(scratch, solving->instance, &result);
    return true;
}

isobench_result *isobench_verify(const isobench_instance *instance, const char *strategy,
                                 isobench_error *error) {
    Solving solving = {.instance = instance, .text = strategy};
    call_run(verify, &solving, error);
    return solving.result;
}

static bool find_bound(Call *call, void *arguments) {
    Solving *solving = arguments;
    SolveOptions limits;
    if (!find_limits(call, solving, &limits))
        return false;
    solving->bound = instance_lower_bound_within(solving->instance->model, &limits);
    return true;
}

double isobench_lower_bound(const isobench_instance *instance, const isobench_options *options,
                            isobench_error *error) {
    Solving solving = {.instance = instance, .options = options, .bound = NAN};
    call_run(find_bound, &solving, error);
    return solving.bound;
}
