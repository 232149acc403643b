#include "bench/analysis/hunt/meter.h"

#include "bench/files/instance_file.h"
#include "core/support/clock.h"

#include <limits.h>

bool meter_spent(const Meter *meter) {
    return meter->evaluations >= meter->allowance || interrupt_raised(meter->hunt->interrupt) ||
           clock_seconds() >= meter->deadline;
}

Meter meter_share(const Meter *meter, double share) {
    double now = clock_seconds();
    Meter part = {.hunt = meter->hunt,
                  .deadline = now + share * (meter->deadline - now),
                  .allowance = LLONG_MAX};
    if (meter->allowance != LLONG_MAX)
        part.allowance = (long long)(share * (double)(meter->allowance - meter->evaluations));
    return part;
}

static void record_failure(SolverFailures *failures, const Instance *instance,
                           const Error *reason) {
    long long earlier;
#pragma omp atomic capture
    earlier = failures->count++;
    if (earlier > 0)
        return;
    failures->first = line_of("%s; ", reason->message);
    Error unsaved;
    if (!failures->path)
        line_append(&failures->first, "--save-failure FILE keeps such an instance");
    else if (save_instance(failures->path, instance, &unsaved))
        line_append(&failures->first, "its instance is in %s", failures->path);
    else
        line_append(&failures->first, "%s", unsaved.message);
}

static Result run_hunted(Arena *arena, const Hunt *hunt, const Instance *instance) {
    if (!hunt->own)
        return solver_run(arena, hunt->choice, instance, &hunt->options);
    OwnAnswer answer;
    Error error;
    if (!own_solver_run(arena, hunt->own, instance, &hunt->options, &answer, &error))
        return result_of_failure(STATUS_ERROR, "%s", error.message);
    return answer.result;
}

/* An answer that was cut short might not come again, so it does not count. */
static bool take_answer(const Hunt *hunt, Arena *arena, const Instance *instance,
                        Measurement *found) {
    Result answer = run_hunted(arena, hunt, instance);
    if (status_is_about_cap(answer.status)) {
        found->status = answer.status;
        error_write(&found->reason, "%s, so there is no ratio; start from a higher --cap",
                    answer.reason.message);
        return false;
    }
    if (!status_has_cost(answer.status) || answer.hit_limit) {
        found->status = status_has_cost(answer.status) ? STATUS_TIMEOUT : answer.status;
        error_write(&found->reason, "%s: %s", status_names[found->status], answer.reason.message);
        if (!interrupt_raised(hunt->interrupt))
            record_failure(hunt->failures, instance, &found->reason);
        return false;
    }
    found->cost = answer.cost;
    found->guarantee = answer.guarantee;
    found->status = answer.status;
    return true;
}

static void measure(const Hunt *hunt, Arena *arena, const Instance *instance, Measurement *found) {
    if (!take_answer(hunt, arena, instance, found))
        return;
    Result best = solver_run(arena, hunt->prover, instance, &hunt->options);
    if (best.status != STATUS_OPTIMAL) {
        error_write(&found->reason, "the optimum is out of reach (%s: %s); choose a smaller n or m",
                    hunt->prover.solver->name, best.reason.message);
        return;
    }
    if (best.cost == 0) {
        error_write(&found->reason,
                    "the optimum is 0, so there is no ratio; choose a larger n or m");
        return;
    }
    found->optimum = best.cost;
    found->ratio = found->cost / best.cost;
}

Measurement measure_instance(Meter *meter, const Instance *instance) {
    Measurement found = {.ratio = NAN, .status = STATUS_UNSUPPORTED};
    Arena *scratch = arena_new();
    meter->evaluations++;
    if (instance)
        measure(meter->hunt, scratch, instance, &found);
    arena_free(scratch);
    return found;
}

Measurement measure_candidate(Meter *meter, const Candidate *candidate) {
    Instance *instance = candidate_build(candidate);
    Measurement found = measure_instance(meter, instance);
    instance_free(instance);
    return found;
}

double measure_ratio(Meter *meter, const Candidate *candidate) {
    return measure_candidate(meter, candidate).ratio;
}

double measure_cost(const Hunt *hunt, const Candidate *candidate) {
    Instance *instance = candidate_build(candidate);
    Measurement found = {.cost = NAN};
    if (instance)
        take_answer(hunt, instance->arena, instance, &found);
    instance_free(instance);
    return found.cost;
}
