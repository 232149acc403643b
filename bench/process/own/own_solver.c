#include "bench/process/own/own_solver.h"

#include "bench/files/paths.h"
#include "bench/files/scratch.h"
#include "bench/process/process.h"
#include "bench/support/prose.h"
#include "core/io/json/instance_json.h"
#include "core/io/strategy/strategy_file.h"
#include "core/support/clock.h"
#include "core/support/compare.h"
#include "core/support/text.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

static const char *const placeholders[] = {"{instance}",   "{strategy}", "{seed}",
                                           "{time-limit}", "{first}",    NULL};

bool own_solver_parse(Arena *arena, const char *text, const char *folder, Assignments parameters,
                      OwnSolver *own, Error *error) {
    *own = (OwnSolver){0};
    if (!user_command_split(arena, text, folder, &own->command, error))
        return false;
    own->command = user_command_with(arena, &own->command, parameters);
    const char *unknown = user_command_unknown(&own->command, placeholders);
    int index;
    if (unknown && !parse_choice("placeholder", unknown, placeholders, &index, error))
        return error_set(error, "%s. In a suite, a key of that name makes it a parameter",
                         error->message);
    return user_command_find_program(arena, &own->command, error);
}

bool own_solver_reserves(const char *name) {
    return name_is_among(line_of("{%s}", name).text, placeholders);
}

const char *own_solver_doubt(Arena *arena, const OwnSolver *own) {
    return user_command_doubt(arena, &own->command, "{instance}", "{strategy}");
}

static bool write_instance(const char *path, const Instance *instance, Error *error) {
    FILE *stream = fopen(path, "we");
    if (stream) {
        instance_write_json(stream, instance);
        bool failed = ferror(stream);
        if (fclose(stream) == 0 && !failed)
            return true;
    }
    return error_set(error, "cannot write %s: %s; make room there, or set TMPDIR to another folder",
                     path, strerror(errno));
}

/* Room for every scenario to visit every vertex on a path of its own, in spacious JSON. The file is
 * read into our own memory, so it needs some limit. */
static size_t largest_strategy_bytes(const Instance *instance) {
    enum { BYTES_PER_VISIT = 256, LEAST_MEGABYTES = 16, MOST_MEGABYTES = 512 };
    double megabytes = (double)instance->n * instance->m * BYTES_PER_VISIT / BYTES_PER_MEGABYTE;
    return (size_t)min_double(LEAST_MEGABYTES + megabytes, MOST_MEGABYTES) * BYTES_PER_MEGABYTE;
}

static Result judge_strategy(Arena *arena, const char *path, const Instance *instance, int first,
                             double *seconds) {
    if (!is_regular_file(path))
        return result_of_failure(STATUS_ERROR, "exited without writing the file {strategy}");
    Error error;
    Strategy *strategy = strategy_read_timed(arena, path, seconds, &error);
    if (!strategy)
        return result_of_failure(STATUS_INVALID, "%s",
                                 text_replaced(arena, error.message, path, "its strategy file"));
    Result result = result_of_strategy(instance, strategy);
    if (status_has_cost(result.status) && !strategy_obeys_first(strategy, first))
        return result_of_failure(STATUS_INVALID, "its first visit after the root is not vertex %d",
                                 first);
    return result;
}

static void add_remark(Result *result, const char *remark) {
    const char *reason = result->reason.message;
    error_write(&result->reason, "%s%s%s", reason, *reason ? "; " : "", remark);
}

/* A program that was killed at its time limit may have left a strategy. */
static Result judge_anytime(Arena *arena, const Process *process, const ProcessReport *report,
                            const Instance *instance, const SolveOptions *options,
                            double *seconds) {
    Result killed = process_failure(report, options);
    if (!is_regular_file(process->answer))
        return killed;
    Result left = judge_strategy(arena, process->answer, instance, options->first, seconds);
    if (!status_has_cost(left.status)) {
        add_remark(&killed,
                   line_of("what it had written does not count: %s", left.reason.message).text);
        return killed;
    }
    left.hit_limit = true;
    add_remark(&left, killed.reason.message);
    return left;
}

static OwnAnswer judge(Arena *arena, const OwnSolver *own, const Process *process,
                       const ProcessReport *report, const Instance *instance,
                       const SolveOptions *options) {
    double seconds = NAN;
    Result result;
    if (process_succeeded(report))
        result = judge_strategy(arena, process->answer, instance, options->first, &seconds);
    else if (own->anytime && report->ending == PROCESS_OUT_OF_TIME)
        result = judge_anytime(arena, process, report, instance, options, &seconds);
    else
        result = process_failure(report, options);
    result.seconds = report->seconds;
    result.peak_bytes = report->peak_bytes;
    if (process_succeeded(report) && report->left_children)
        add_remark(&result, "it left processes behind, which were killed");
    if (report->log_bytes > 2 * LOG_END_BYTES)
        add_remark(&result, "it flooded its standard error, of which both ends are kept");
    return (OwnAnswer){result, status_has_cost(result.status) ? seconds : NAN,
                       arena_string(arena, report->log)};
}

static void copy_step(Job *job, void *strategy) {
    job->strategy = strategy_copy(job->strategy->arena, strategy);
}

/* Within what is left of the time limit, as for a built-in solver. */
static void improve_answer(Arena *arena, const Instance *instance, SolveOptions options,
                           Suffixes suffixes, OwnAnswer *answer) {
    Result *result = &answer->result;
    options.time_limit -= result->seconds;
    double start = clock_seconds();
    Job job;
    job_open(&job, instance, &options);
    bool improved =
        job_attempt(&job, copy_step, result->strategy) && apply_suffixes(&job, suffixes);
    double seconds = clock_seconds() - start;
    if (improved) {
        Result before = *result;
        *result = result_of_strategy(instance, strategy_copy(arena, job.strategy));
        if (status_has_cost(result->status))
            result->reason = before.reason;
        result->seconds = before.seconds;
        result->peak_bytes = before.peak_bytes;
        result->hit_limit = before.hit_limit;
    }
    if (job.reason.message[0])
        add_remark(result, job.reason.message);
    result->hit_limit |= job.hit_limit;
    result->seconds += seconds;
    answer->reported_seconds += seconds;
    arena_free(job.arena);
}

static bool run_in_scratch(Arena *arena, Arena *temporary, const OwnSolver *own,
                           const Instance *instance, const SolveOptions *options, OwnAnswer *answer,
                           Error *error) {
    const char *scratch = scratch_new(temporary, error);
    if (!scratch)
        return false;
    const char *input = path_within(temporary, scratch, "instance.json");
    const char *output = path_within(temporary, scratch, "strategy.json");
    const char *values[] = {input, output, arena_format(temporary, "%" PRIu64, options->seed),
                            arena_format(temporary, "%g", options->time_limit),
                            arena_format(temporary, "%d", options->first)};
    Assignments filling = {0};
    for (int i = 0; placeholders[i]; i++)
        assignments_add(temporary, &filling, placeholders[i], values[i]);
    Process process = {
        user_command_filled(temporary, &own->command, filling).words,
        own->command.folder,
        scratch,
        output,
        {options->time_limit, options->memory_limit, largest_strategy_bytes(instance)},
        options->interrupt};
    if (!write_instance(input, instance, error))
        return false;
    const ProcessReport *report = process_run(temporary, &process, error);
    if (!report)
        return false;

    *answer = judge(arena, own, &process, report, instance, options);
    if (own->suffixes && status_has_cost(answer->result.status))
        improve_answer(arena, instance, *options, own->suffixes, answer);
    return status_has_cost(answer->result.status) || scratch_has_room(scratch, error);
}

bool own_solver_run(Arena *arena, const OwnSolver *own, const Instance *instance,
                    const SolveOptions *options, OwnAnswer *answer, Error *error) {
    Arena *temporary = arena_new();
    bool ran = run_in_scratch(arena, temporary, own, instance, options, answer, error);
    arena_free(temporary);
    return ran;
}
