#include "bench/analysis/audit/slack.h"

#include "core/question.h"
#include "core/support/compare.h"
#include "solvers/ratios.h"

const SlackName slack_names[] = {
    {"slack_walk", "Claim 3: walk"},   {"slack_rho", "Theorem 3/6: ρ"},
    {"slack_lpgst", "Claim 1: LPGST"}, {"slack_parts", "Claim 4: parts"},
    {"slack_depth", "Claim 2: depth"}, {"slack_tours", "Lemma 1: tours"}};

/* Over the phases, each weighted by its probability. */
typedef struct {
    double latency, lpgst_optimum, isolation_optimum;
    double first_level; /* the isolation optimum of the whole instance */
    int depth;
} Sums;

static Sums sum_phases(const Trace *trace) {
    Sums sums = {0};
    for (const PhaseTrace *phase = trace->phases; phase < trace->phases + trace->phase_count;
         phase++) {
        sums.latency += phase->mass * phase->score.latency;
        sums.lpgst_optimum += phase->mass * phase->lpgst_optimum;
        sums.isolation_optimum += phase->mass * phase->isolation_optimum;
        sums.first_level += phase->parent == NONE ? phase->mass * phase->isolation_optimum : 0;
        int depth = 1;
        for (int above = phase->parent; above != NONE; above = trace->phases[above].parent)
            depth++;
        sums.depth = max_int(sums.depth, depth);
    }
    return sums;
}

/* For adaptsp the final tours stay as they were walked, until Lemma 1 bounds them. */
static const double *factors_of(Arena *arena, const Instance *instance, const Trace *trace,
                                const Result *result) {
    Sums sums = sum_phases(trace);
    bool has_tours = question_tours_demand(instance);
    double rho = result->rho, tours = has_tours ? trace->final_tours : 0;
    const double chain[SLACK_STEPS + 1] = {
        result->cost,
        tours + 2 * sums.latency,
        tours + 2 * rho * sums.lpgst_optimum,
        tours + 2 * rho * sums.isolation_optimum,
        tours + 2 * rho * sums.depth * sums.first_level,
        tours + isolation_guarantee(rho, instance->m) * sums.first_level,
        result->guarantee * (has_tours ? trace->optimum : sums.first_level)};
    double factors[SLACK_STEPS];
    for (int step = 0; step < SLACK_STEPS; step++) {
        factors[step] = ratio_to(chain[step + 1], chain[step]);
        if (!isfinite(factors[step]))
            return NULL;
    }
    return COPY(arena, double, factors, SLACK_STEPS);
}

const double *slack_measure(Arena *arena, const SolverChoice *choice, const Instance *instance,
                            const SolveOptions *options, const Result *result) {
    IsoAlgSetup setup;
    if (isnan(result->rho) || !(result->cost > 0) || choice->suffixes ||
        !isoalg_setup_of(choice, &setup))
        return NULL;
    Arena *scratch = arena_new();
    Trace trace = trace_isoalg(scratch, instance, setup, options);
    const double *factors = NULL;
    if (trace.cost == result->cost) { /* else it hit a limit */
        trace_find_optima(&trace, instance, options);
        factors = factors_of(arena, instance, &trace, result);
    }
    arena_free(scratch);
    return factors;
}
