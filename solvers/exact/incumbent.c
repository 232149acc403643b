#include "solvers/exact/incumbent.h"

#include "core/evaluator.h"
#include "core/support/compare.h"
#include "solvers/exact/nearest_first.h"
#include "solvers/runtime/offer.h"
#include "solvers/steiner/tour_bound.h"

#define STAR_TOUR_WORK 1e8 /* steps */

const char *search_refuses(const Instance *instance) {
    if (question_watches_worst(instance) && !question_ignores_position(instance))
        return "it takes the worst case or a cap only on a star; try dp";
    if (!question_has_traits(instance, TRAIT_HEREDITARY))
        return "it needs a stopping rule that holds for every subset too; try dp";
    return NULL;
}

static void free_arena(void *arena) {
    arena_free(arena);
}

Result offer_heuristic(Job *job, const char *name, double seconds, double *cost) {
    SolverChoice choice;
    Error error;
    if (!solver_find(name, &choice, &error))
        job_abandon(job, STATUS_ERROR, "%s", error.message);
    choice.suffixes |= SUFFIX_POLISH;
    SolveOptions options = job_remaining(job);
    options.time_limit = min_double(options.time_limit, seconds);

    /* Not the job's arena, which could jump out of the nested run. */
    ArenaMark mark = arena_mark(job->arena);
    Arena *nested = arena_new();
    arena_defer(job->arena, free_arena, nested);
    Instance uncapped = *job->instance; /* a strategy that is over the cap is still a start */
    uncapped.question.cap = INFINITY;
    Result result = solver_run(nested, choice, &uncapped, &options);
    arena_note_peak(job->arena, result.peak_bytes);
    if (result.worst_cost > question_allowance(job->instance))
        result.cost = INFINITY;
    if (question_has_cap(job->instance))
        result.guarantee = NAN;
    if (result.strategy && (result.cost < *cost || job->strategy->node_count == 0)) {
        job->strategy = strategy_copy(job->strategy->arena, result.strategy);
        *cost = result.cost;
        job_report(job, *cost, NAN);
    }
    arena_release(job->arena, mark);
    result.strategy = NULL;
    return result;
}

const char *first_heuristic(const Instance *instance) {
    if (question_has_regions(instance))
        return "region-gain";
    if (!question_identifies(instance))
        return "info-gain";
    return question_minimises_worst(instance) ? "greedy-count" : "greedy-split";
}

/* The searches take their strategy to make no idle visits. Only a limit leaves them in. */
static void take_start(Job *job, double *cost) {
    job->strategy = strategy_copy(job->strategy->arena, job->options.start);
    apply_suffixes(job, SUFFIX_POLISH);
    *cost = strategy_cost(job, job->strategy);
    job_report(job, *cost, NAN);
}

Result start_from_heuristic(Job *job) {
    double cost = INFINITY;
    Error error;
    bool has_fallback = question_serves_demand(job->instance) && !instance_is_star(job->instance);
    if (job->options.start) {
        take_start(job, &cost);
        has_fallback = true;
    } else if (has_fallback) { /* planning a good tour for every scenario can take many seconds */
        ArenaMark mark = arena_mark(job->arena);
        nearest_first(job);
        arena_release(job->arena, mark);
        if (!evaluate(job->instance, job->strategy, &cost, NULL, &error))
            job_abandon(job, STATUS_ERROR, "%s", error.message);
    }
    Result result = offer_heuristic(job, first_heuristic(job->instance), INFINITY, &cost);
    if (!status_has_cost(result.status) && !(has_fallback && result.hit_limit)) {
        job_checkpoint(job);
        if (result.status == STATUS_OUT_OF_MEMORY)
            job_out_of_memory(job);
        job_abandon(job, result.status, "%s", result.reason.message);
    }
    job->lower_bound = 0;
    result.cost = cost;
    return result;
}

typedef struct {
    void (*run)(Job *job);
    double bound; /* from before it ran */
} AnytimeSearch;

/* Off a star, the search itself gives turns to the group Steiner tours. */
static void search_step(Job *job, void *context) {
    AnytimeSearch *search = context;
    TourBound *tours = question_ignores_position(job->instance) ? tour_bound_new(job, NULL) : NULL;
    if (tours)
        tour_bound_describe(tours, STAR_TOUR_WORK);
    search->bound = job->lower_bound;
    search->run(job);
}

void search_anytime(Job *job, void (*search)(Job *job)) {
    AnytimeSearch anytime = {search, 0};
    bool ended = job_attempt(job, search_step, &anytime);
    job->lower_bound = fmax(job->lower_bound, anytime.bound);
    bool has_no_answer =
        !ended && (job->failure == STATUS_ERROR || job->failure == STATUS_INFEASIBLE);
    double cost;
    Error error;
    if (!has_no_answer && question_has_cap(job->instance) &&
        !evaluate(job->instance, job->strategy, &cost, NULL, &error)) {
        has_no_answer = job->reason.message[0] != '\0';
        error_prepend(&job->reason, "found no strategy that meets the cap");
    }
    if (has_no_answer)
        job_abandon(job, job->failure, "%s", job->reason.message);
}
