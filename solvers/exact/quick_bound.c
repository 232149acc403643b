#include "solvers/exact/quick_bound.h"

#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/star/star_search.h"
#include "solvers/steiner/tour_bound.h"

#define LEAST_SECONDS 0.1

/* For the group Steiner tours on a star, in steps. */
#define TOUR_WORK_PER_CELL 1000
#define MOST_TOUR_WORK 1e8

static void find_bound(Job *job, void *context) {
    (void)context;
    const Instance *instance = job->instance;
    if (!question_has_traits(instance, TRAIT_HEREDITARY)) /* information must never hurt */
        return;
    if (!question_ignores_position(instance)) {
        metric_quick_bound(job);
        return;
    }
    star_quick_bound(job);
    tour_bound_quickly(
        job, NULL,
        min_double(TOUR_WORK_PER_CELL * (double)instance->n * instance->m, MOST_TOUR_WORK));
}

double instance_lower_bound_within(const Instance *instance, const SolveOptions *limits) {
    SolveOptions options = solve_options_default();
    options.time_limit = max_double(limits->time_limit, LEAST_SECONDS);
    options.memory_limit = limits->memory_limit;
    options.interrupt = limits->interrupt;
    Job job;
    job_open(&job, instance, &options);
    job.lower_bound = 0;
    job_attempt(&job, find_bound, NULL);
    arena_free(job.arena);
    return question_true_bound(instance, job.lower_bound);
}

double instance_lower_bound(const Instance *instance) {
    SolveOptions unlimited = solve_options_default();
    return instance_lower_bound_within(instance, &unlimited);
}
