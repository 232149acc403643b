#include "bench/runner/one_run.h"

#include "bench/analysis/audit/slack.h"
#include "bench/files/scratch.h"
#include "bench/journal/fields.h"
#include "bench/process/process.h"
#include "bench/process/system.h"
#include "bench/runner/map_memo.h"
#include "bench/support/shell_words.h"
#include "core/io/input/text_file.h"
#include "core/io/strategy/strategy_file.h"
#include "core/question.h"
#include "solvers/certificate/certificate.h"
#include "solvers/isoalg/measured_rho.h"

#include <inttypes.h>
#include <string.h>

/* A worker keeps to its limits by itself, and an anytime solver answers only when it reaches one.
 * So the hard limits lie beyond them, by enough to start, load the instance and answer. */
#define GRACE_SECONDS 2.0
#define GRACE_FACTOR 1.1
enum { GRACE_MEGABYTES = 64, LOAD_FACTOR = 4, AUDIT_STAGES = 3 };

static double megabytes_of(size_t bytes) {
    return round(10.0 * (double)bytes / BYTES_PER_MEGABYTE) / 10;
}

bool run_here(Arena *arena, SolverChoice choice, const Instance *instance,
              const SolveOptions *options, Probes probes, const char *certificate,
              RunOutput *output, Error *error) {
    Result result;
    SolveOptions doubled = *options; /* so that the solver has the time that its rivals have */
    doubled.time_limit *= 2;
    if (!certificate)
        result = solver_run(arena, choice, instance, options);
    else if (!solver_run_with_certificate(arena, choice, instance, &doubled, certificate, &result,
                                          error))
        return false;
    *output = (RunOutput){run_of_result(arena, result), "", result.strategy};
    if (probes.rho && status_has_cost(result.status))
        output->run.measured_rho = measure_rho(choice, instance, options);
    if (probes.slack)
        output->run.slack = slack_measure(arena, &choice, instance, options, &result);
    return true;
}

static ProcessLimits worker_limits(const RunRequest *request, Probes probes) {
    const LoadedTrial *trial = request->trial;
    double solving = trial->options.time_limit * (1 + probes.rho + AUDIT_STAGES * probes.slack +
                                                  (request->certificate ? 2 : 0));
    return (ProcessLimits){
        .seconds = GRACE_FACTOR * solving + GRACE_SECONDS + LOAD_FACTOR * trial->load_seconds,
        .memory_bytes = (size_t)(GRACE_FACTOR * (double)trial->options.memory_limit) +
                        (size_t)GRACE_MEGABYTES * BYTES_PER_MEGABYTE +
                        LOAD_FACTOR * arena_peak(trial->instance->arena),
        .answer_bytes = SIZE_MAX};
}

/* The worker loads the instance as `solve` would for this row of runs.csv. */
static const char **worker_words(Arena *arena, const RunRequest *request, Probes probes,
                                 const char *answer, const char *strategy, Error *error) {
    const Plan *plan = &request->suite->plan;
    const PlanPoint *point = &plan->points[request->point];
    const char *command = arena_format(
        arena, "%s worker %s %s --seed %" PRIu64 " --solver %s --output %s%s%s%s%s",
        word_quoted(arena, system_own_executable()), word_quoted(arena, request->trial->source),
        point->options, request->trial->options.seed,
        word_quoted(arena, plan->solvers[request->solver].name), word_quoted(arena, answer),
        probes.rho ? " --measure-rho" : "", probes.slack ? " --audit" : "",
        strategy ? " --strategy " : "", strategy ? word_quoted(arena, strategy) : "");
    if (request->certificate)
        command = arena_format(arena, "%s --certificate %s", command,
                               word_quoted(arena, request->certificate));
    if (map_memo_path())
        command = arena_format(arena, "%s --maps %s", command, map_memo_path());
    return words_split(arena, command, error);
}

static bool read_answer(Arena *arena, const char *path, Run *run, Error *error) {
    const char *text = text_file_read(arena, path, error);
    bool sound = text && run_read(arena, fields_parse(arena, text, strlen(text)), run);
    return sound || error_set(error, "cannot read %s, which a worker wrote; check TMPDIR", path);
}

static bool run_isolated(Arena *arena, const RunRequest *request, Probes probes, RunOutput *output,
                         Error *error) {
    Run *run = &output->run;
    const char *scratch = scratch_new(arena, error);
    if (!scratch)
        return false;
    const char *answer = path_within(arena, scratch, "answer.json");
    const char *strategy =
        request->keeps_strategy ? path_within(arena, scratch, "strategy.json") : NULL;
    Process process = {worker_words(arena, request, probes, answer, strategy, error),
                       scratch,
                       scratch,
                       answer,
                       worker_limits(request, probes),
                       request->trial->options.interrupt};
    const ProcessReport *report = process.words ? process_run(arena, &process, error) : NULL;
    if (!report)
        return false;
    bool answered = process_succeeded(report);
    if (answered ? !read_answer(arena, answer, run, error) : !scratch_has_room(scratch, error))
        return false;
    if (!answered) {
        *run = run_of_result(arena, process_failure(report, &request->trial->options));
        run->seconds = report->seconds;
        output->log = report->log;
    }
    run->peak_megabytes = megabytes_of(report->peak_bytes);
    if (!strategy || !status_has_cost(run->status))
        return true;
    output->strategy = strategy_read(arena, strategy, error);
    return output->strategy != NULL;
}

bool run_once(Arena *arena, const RunRequest *request, RunOutput *output, Error *error) {
    const Suite *suite = request->suite;
    const SuiteSolver *solver = &suite->solvers[request->solver];
    const LoadedTrial *trial = request->trial;
    Probes probes = suite->recipes[request->point].settings->probes;
    *output = (RunOutput){.log = ""};
    if (solver->choice.solver && suite->isolate)
        return run_isolated(arena, request, probes, output, error);
    if (solver->choice.solver)
        return run_here(arena, solver->choice, trial->instance, &trial->options, probes,
                        request->certificate, output, error);

    OwnAnswer answer;
    if (!own_solver_run(arena, &solver->own, trial->instance, &trial->options, &answer, error))
        return false;
    *output = (RunOutput){run_of_result(arena, answer.result), answer.log, answer.result.strategy};
    output->run.reported_seconds = answer.reported_seconds;
    if (suite->isolate) /* otherwise runs.csv repeats exactly, times aside */
        output->run.peak_megabytes = megabytes_of(answer.result.peak_bytes);
    return true;
}

Reuse run_reuse(const RunRequest *request, const Run *run) {
    const Suite *suite = request->suite;
    const SuiteSolver *solver = &suite->solvers[request->solver];
    TrialName trial = suite_trial(suite, request->point, request->repeat);
    bool is_told = !solver->choice.solver && user_command_has(&solver->own.command, "{time-limit}");
    Probes probes = suite->recipes[request->point].settings->probes;
    bool lacks_probe = !isnan(run->rho) &&
                       ((probes.rho && isnan(run->measured_rho)) || (probes.slack && !run->slack));
    /* A strategy that was cut short does not say by which limit. */
    return (Reuse){
        unlimited_run_key(trial, &suite->plan.solvers[request->solver]), trial.point->limits,
        .needs_time_limit =
            is_told || lacks_probe || (run->hit_limit && run->status != STATUS_OUT_OF_MEMORY),
        .needs_memory_limit = lacks_probe || (run->hit_limit && run->status != STATUS_TIMEOUT)};
}
