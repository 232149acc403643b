#include "solvers/job.h"

#include "core/support/clock.h"
#include "core/support/compare.h"
#include "core/support/text.h"

SolveOptions solve_options_default(void) {
    return (SolveOptions){
        .time_limit = HUGE_VAL, .memory_limit = SIZE_MAX, .threads = 1, .seed = 1, .first = NONE};
}

void job_out_of_memory(Job *job) {
    if (job->options.memory_limit == SIZE_MAX)
        job_abandon(job, STATUS_OUT_OF_MEMORY, "the system has no more memory");
    job_abandon(job, STATUS_OUT_OF_MEMORY, "reached the memory limit of %g MB",
                (double)job->options.memory_limit / BYTES_PER_MEGABYTE);
}

void job_prove_infeasible(Job *job, double worst) {
    job_abandon(job, STATUS_INFEASIBLE,
                "no strategy meets the cap of %s: the worst case is at least %s",
                number_text(job->instance->question.cap).text, number_text(worst).text);
}

static void out_of_memory(void *job) {
    job_out_of_memory(job);
}

void job_open(Job *job, const Instance *instance, const SolveOptions *options) {
    *job = (Job){.instance = instance,
                 .options = *options,
                 .deadline = clock_seconds() + options->time_limit,
                 .arena = arena_new(),
                 .random = random_seeded(options->seed),
                 .lower_bound = NAN,
                 .guarantee = NAN,
                 .rho = NAN,
                 .phases = NO_PHASE_SUMMARY,
                 .steiner = NO_STEINER_SUMMARY,
                 .reported_cost = NAN,
                 .reported_bound = NAN};
    arena_set_limit(job->arena, options->memory_limit, out_of_memory, job);
}

bool job_interrupted(const Job *job) {
    return interrupt_raised(job->options.interrupt);
}

bool job_expired(const Job *job) {
    return job_interrupted(job) || (isfinite(job->deadline) && clock_seconds() >= job->deadline);
}

double job_seconds_left(const Job *job) {
    return job_interrupted(job) ? 0 : max_double(0, job->deadline - clock_seconds());
}

void job_checkpoint(Job *job) {
    if (!job_expired(job))
        return;
    if (job_interrupted(job))
        job_abandon(job, STATUS_TIMEOUT, "interrupted");
    job_abandon(job, STATUS_TIMEOUT, "reached the time limit of %g s", job->options.time_limit);
}

void job_abandon(Job *job, Status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    error_write_list(&job->reason, format, arguments);
    va_end(arguments);
    job->failure = status;
    job->hit_limit |= status == STATUS_TIMEOUT || status == STATUS_OUT_OF_MEMORY;
    longjmp(*job->escape, 1);
}

bool job_attempt(Job *job, void (*step)(Job *job, void *context), void *context) {
    jmp_buf escape;
    jmp_buf *outer = job->escape;
    job->escape = &escape;
    ArenaFallback fallback = arena_swap_fallback((ArenaFallback){out_of_memory, job});
    if (setjmp(escape) != 0) {
        arena_swap_fallback(fallback);
        job->escape = outer;
        return false;
    }
    if (!job->strategy) /* not in `job_open`, where memory running out could not be caught */
        job->strategy = strategy_new(arena_child(job->arena));
    step(job, context);
    arena_swap_fallback(fallback);
    job->escape = outer;
    return true;
}

void job_report(Job *job, double cost, double lower_bound) {
    bool is_cheaper = isfinite(cost) && (isnan(job->reported_cost) ||
                                         clearly_less(cost, job->reported_cost, TIE_TOLERANCE));
    bool is_higher =
        lower_bound > 0 && (isnan(job->reported_bound) ||
                            clearly_less(job->reported_bound, lower_bound, TIE_TOLERANCE));
    if (is_cheaper)
        job->reported_cost = cost;
    if (is_higher)
        job->reported_bound = lower_bound;
    const ProgressListener *listener = job->options.listener;
    if (listener && (is_cheaper || is_higher))
        listener->hear(listener->context, job->reported_cost, job->reported_bound);
}

SolveOptions job_remaining(const Job *job) {
    SolveOptions options = job->options;
    options.start = NULL;
    options.listener = NULL;
    options.time_limit = job_seconds_left(job);
    if (options.memory_limit != SIZE_MAX)
        options.memory_limit = arena_headroom(job->arena);
    return options;
}
