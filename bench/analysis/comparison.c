#include "bench/analysis/comparison.h"

#include "core/question.h"
#include "core/support/compare.h"
#include "solvers/certificate/certificate.h"
#include "solvers/ratios.h"

#include <string.h>

bool comparison_add(Arena *arena, Comparison *comparison, const char *list, Error *error) {
    char *rest = arena_string(arena, list);
    for (char *name = strsep(&rest, ", "); name; name = strsep(&rest, ", ")) {
        Contender contender = {.name = name, .reported_seconds = NAN};
        if (!*name)
            continue;
        if (strcspn(name, "./") < strcspn(name, ":")) /* a parameter may have a decimal point */
            return error_set(error,
                             "unknown solver '%s'; -s takes built-in solvers, and --command your "
                             "own program: see docs/own-solver.md",
                             name);
        if (!solver_find(name, &contender.choice, error))
            return false;
        APPEND(arena, Contender, comparison->contenders, comparison->count, contender);
    }
    return comparison->count > 0 ||
           error_set(error, "-s names no solver; 'isobench list solvers' shows them");
}

static bool takes(const char *name, const Instance *instance) {
    SolverChoice choice;
    Error unknown;
    return solver_find(name, &choice, &unknown) && !solver_refusal(choice.solver, instance);
}

void comparison_add_defaults(Arena *arena, Comparison *comparison) {
    const Instance *instance = comparison->instance;
    bool classes = question_has_classes(instance), uncertain = question_is_uncertain(instance);
    const struct {
        const char *name;
        bool wanted;
    } defaults[] = {
        {"isoalg", true},
        {"isoalg+polish", true},
        {"isoalg-fast+polish", true},
        {"greedy-split", true},
        {"greedy-split+polish", true},
        {"asr", true},
        {"nonadaptive", true},
        {"ec2", classes},
        {"info-gain", classes},
        {"direct", question_has_regions(instance)},
        {"region-gain", question_has_regions(instance)},
        {"odtn-r", uncertain},
        {"odtn-h", uncertain},
        {"exact", true},
        {"dp", !takes("exact", instance)},
        {"best", true},
    };
    Error never;
    for (size_t i = 0; i < sizeof defaults / sizeof *defaults; i++)
        if (defaults[i].wanted &&
            (question_is_classic(instance) || takes(defaults[i].name, instance)))
            comparison_add(arena, comparison, defaults[i].name, &never);
}

bool comparison_add_command(Arena *arena, Comparison *comparison, const char *command,
                            Error *error) {
    OwnSolver *own = ALLOC(arena, OwnSolver, 1);
    Contender contender = {.name = "command", .own = own, .reported_seconds = NAN};
    APPEND(arena, Contender, comparison->contenders, comparison->count, contender);
    return own_solver_parse(arena, command, NULL, (Assignments){0}, own, error);
}

static Result run_program(Arena *arena, const Comparison *comparison, Contender *contender) {
    OwnAnswer answer;
    Error error;
    if (!own_solver_run(arena, contender->own, comparison->instance, &comparison->options, &answer,
                        &error))
        return result_of_failure(STATUS_ERROR, "%s", error.message);
    contender->reported_seconds = answer.reported_seconds;
    contender->log = answer.log;
    return answer.result;
}

bool comparison_ask_certificate(Comparison *comparison, const char *path, Error *error) {
    for (int i = 0; i < comparison->count; i++) {
        Contender *contender = &comparison->contenders[i];
        if (contender->own || !solver_writes_certificates(contender->choice.solver))
            continue;
        contender->certificate = path;
        const char *refusal = certificate_refusal(contender->choice.solver, comparison->instance);
        return !refusal || error_set(error, "%s", refusal);
    }
    return error_set(error, "only the solver exact writes one; add -s exact");
}

void comparison_run(Arena *arena, Comparison *comparison, int index) {
    Contender *contender = &comparison->contenders[index];
    if (interrupt_raised(comparison->options.interrupt))
        contender->result = result_of_failure(STATUS_TIMEOUT, "interrupted before it began");
    else if (contender->own)
        contender->result = run_program(arena, comparison, contender);
    else if (contender->certificate)
        solver_run_with_certificate(arena, contender->choice, comparison->instance,
                                    &comparison->options, contender->certificate,
                                    &contender->result, &contender->unwritten);
    else
        contender->result =
            solver_run(arena, contender->choice, comparison->instance, &comparison->options);
}

void comparison_settle(Comparison *comparison, double quick_bound) {
    comparison->evidence = evidence_begin(quick_bound);
    for (int i = 0; i < comparison->count; i++) {
        Result *result = &comparison->contenders[i].result;
        result->lower_bound = bound_within(fmax(result->lower_bound, quick_bound), result->cost);
        evidence_add(&comparison->evidence, result->status, result->cost, result->lower_bound);
    }
}

const Contender *comparison_cheapest(const Comparison *comparison) {
    const Contender *cheapest = NULL;
    for (int i = 0; i < comparison->count; i++) {
        const Contender *contender = &comparison->contenders[i];
        const Result *result = &contender->result;
        if (!result->strategy)
            continue;
        if (!cheapest || clearly_less(result->cost, cheapest->result.cost, TIE_TOLERANCE) ||
            (result->status == STATUS_OPTIMAL && cheapest->result.status != STATUS_OPTIMAL &&
             !clearly_less(cheapest->result.cost, result->cost, TIE_TOLERANCE)))
            cheapest = contender;
    }
    return cheapest;
}

static bool is_sound(const Comparison *comparison, const Contender *contender, Error *error) {
    const Result *result = &contender->result;
    if (result->status == STATUS_INVALID || result->status == STATUS_ERROR)
        return error_set(error, "%s failed: %s", contender->name, result->reason.message);
    Claims claims = {contender->name, result->cost, result->lower_bound, result->guarantee,
                     result->status == STATUS_INFEASIBLE};
    return evidence_allows(&comparison->evidence, claims, error);
}

bool comparison_check(const Comparison *comparison, const Notices *notices) {
    bool sound = true;
    for (int i = 0; i < comparison->count; i++) {
        Error error;
        if (is_sound(comparison, &comparison->contenders[i], &error))
            continue;
        notify(notices, "%s", error.message);
        sound = false;
    }
    return sound;
}
