/* A thread takes a whole task, so that it loads the instance once and waits for nobody. When no
 * task is left, it joins those still under way and takes their remaining solvers. */
#include "bench/runner/execute.h"

#include "bench/files/instance_file.h"
#include "bench/journal/failures.h"
#include "bench/output/memory_stream.h"
#include "bench/output/terminal.h"
#include "bench/runner/one_run.h"
#include "bench/runner/progress.h"
#include "core/io/output_file.h"
#include "core/io/strategy/strategy_file.h"
#include "solvers/certificate/certificate.h"
#include "solvers/exact/quick_bound.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#define LOG_FOLDER "stderr"
#define STRATEGY_FOLDER "strategies"
#define CERTIFICATE_FOLDER "certificates"
#define CERTIFICATE_ENDING ".cert.gz"

/* A task under way, shared by the threads that work on it. */
typedef struct {
    pthread_mutex_t loading;
    bool is_loaded;
    LoadedTrial trial;
    double quick_bound;
    const char *failure; /* why a family gave no instance for this seed, or null */
    atomic_int started, finished;
} Shared;

typedef struct {
    const Execution *execution;
    const char *folder;   /* absolute, since a worker runs elsewhere */
    Shared *shared;       /* one for each task */
    pthread_mutex_t lock; /* for the journal, and all below */
    Arena *arena;
    Progress progress;
    Failures failures;
    bool failed;
    atomic_bool has_told_uncovered;
    Error error;
} Crew;

static void give_up(Crew *crew, const Error *error) {
    pthread_mutex_lock(&crew->lock);
    if (!interrupt_raised(crew->execution->interrupt)) {
        crew->failed = true;
        crew->error = *error;
    }
    interrupt_raise(crew->execution->interrupt);
    pthread_mutex_unlock(&crew->lock);
}

static void load(Crew *crew, const Task *task, Shared *shared) {
    const Suite *suite = crew->execution->suite;
    const Recipe *recipe = &suite->recipes[task->point];
    Error error;
    shared->quick_bound = NAN;
    Arena *scratch = arena_new();
    TrialName trial = suite_trial(suite, task->point, task->repeat);
    const char *source = trial_source(scratch, trial);
    if (trial.content)
        source = path_within(scratch, crew->folder, source);
    if (trial_load(suite, task->point, task->repeat, source, NULL, &shared->trial, &error)) {
        shared->trial.source = arena_string(shared->trial.instance->arena, source);
        shared->trial.options.interrupt = crew->execution->interrupt;
        shared->quick_bound =
            instance_lower_bound_within(shared->trial.instance, &shared->trial.options);
    } else {
        pthread_mutex_lock(&crew->lock);
        shared->failure = arena_format(crew->arena, "no instance: %s", error.message);
        pthread_mutex_unlock(&crew->lock);
    }
    arena_free(scratch);
    if (file_set_changed(&recipe->files)) {
        error_write(&error, "a file of %s changed during the run; run again to use the new one",
                    suite->plan.points[task->point].source);
        give_up(crew, &error);
    }
}

/* An unused path for a file of this run, within the run folder, in a subfolder that exists; or
 * null. */
static const char *file_of_run(Arena *arena, const Crew *crew, const char *subfolder,
                               const char *solver, uint64_t key, const char *ending, Error *error) {
    char *name = arena_format(arena, "%.40s", solver);
    for (char *c = name; *c; c++)
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == name))
            *c = '_';
    if (!folder_make(path_within(arena, crew->folder, subfolder), error))
        return NULL;
    const char *stem = arena_format(arena, "%s/%s-%016" PRIx64, subfolder, name, key);
    const char *path = arena_format(arena, "%s%s", stem, ending);
    for (int attempt = 2; is_regular_file(path_within(arena, crew->folder, path)); attempt++)
        path = arena_format(arena, "%s-%d%s", stem, attempt, ending);
    return path;
}

static bool save_files(Arena *arena, const Crew *crew, const RunRequest *request,
                       const RunOutput *output, Record *record, Error *error) {
    const char *solver = request->suite->plan.solvers[request->solver].name;
    Run *run = &record->run;
    if (*output->log) {
        run->log = file_of_run(arena, crew, LOG_FOLDER, solver, record->key, ".txt", error);
        if (!run->log ||
            !output_write_text(path_within(arena, crew->folder, run->log), output->log, error))
            return false;
    }
    if (!request->keeps_strategy || !output->strategy)
        return true;
    run->strategy = file_of_run(arena, crew, STRATEGY_FOLDER, solver, record->key, ".json", error);
    return run->strategy && strategy_write(path_within(arena, crew->folder, run->strategy),
                                           request->trial->instance, output->strategy, error);
}

static bool append_record(Arena *arena, Crew *crew, const RunRequest *request, const Record *record,
                          Error *error) {
    const Suite *suite = request->suite;
    MemoryStream *line = memory_stream_new(arena);
    record_write(line->stream, record, &suite->plan,
                 suite_trial(suite, request->point, request->repeat), request->solver);
    const char *text = memory_stream_text(line);

    pthread_mutex_lock(&crew->lock);
    bool appended = journal_append(crew->execution->journal, text, line->length, error);
    if (appended) {
        progress_advance(&crew->progress);
        failures_add(&crew->failures, request->solver, &record->run);
    }
    pthread_mutex_unlock(&crew->lock);
    return appended;
}

static bool watch_data(Arena *arena, Crew *crew, int solver, Error *error) {
    const Execution *execution = crew->execution;
    if (execution->suite->solvers[solver].files.others.count == 0)
        return true;
    MemoryStream *lines = memory_stream_new(arena);
    pthread_mutex_lock(&crew->lock);
    solver_data_watch(execution->data, solver, lines->stream, execution->notices);
    const char *text = memory_stream_text(lines);
    bool appended = journal_append(execution->journal, text, lines->length, error);
    pthread_mutex_unlock(&crew->lock);
    return appended;
}

/* A certificate is of no use without its instance, which goes beside it under the same name. */
static bool run_with_certificate(Arena *arena, Crew *crew, RunRequest request, uint64_t key,
                                 RunOutput *output, Error *error) {
    const Instance *instance = request.trial->instance;
    const Solver *solver = request.suite->solvers[request.solver].choice.solver;
    const char *refusal = certificate_refusal(solver, instance);
    if (refusal) {
        if (!atomic_exchange(&crew->has_told_uncovered, true))
            notify(crew->execution->notices, "warning: some runs get no certificate: %s", refusal);
        bool ran = run_once(arena, &request, output, error);
        output->run.certificate = NO_CERTIFICATE;
        return ran;
    }
    const char *file =
        file_of_run(arena, crew, CERTIFICATE_FOLDER, solver->name, key, CERTIFICATE_ENDING, error);
    if (!file)
        return false;
    const char *path = request.certificate = path_within(arena, crew->folder, file);
    if (!run_once(arena, &request, output, error))
        return false;
    if (!status_has_cost(output->run.status))
        return true;
    output->run.certificate = file;
    const Instance *counted = instance_with_counts(arena, instance);
    int stem = (int)(strlen(path) - strlen(CERTIFICATE_ENDING));
    return save_instance(arena_format(arena, "%.*s.json", stem, path), counted ? counted : instance,
                         error);
}

static bool run_and_record(Crew *crew, Arena *arena, const RunRequest *request,
                           const Shared *shared, Error *error) {
    const Suite *suite = request->suite;
    const PlanSolver *solver = &suite->plan.solvers[request->solver];
    const Recipe *recipe = &suite->recipes[request->point];
    const Instance *instance = shared->trial.instance;
    Record record = {.key = run_key(suite_trial(suite, request->point, request->repeat), solver),
                     .outline = instance ? outline_of(instance) : recipe->outline,
                     .quick_bound = shared->quick_bound};
    RunOutput output = {.log = ""};
    bool certifies = wants_certificate(crew->execution->choice, &suite->solvers[request->solver]);
    if (!instance)
        output.run = run_of_result(arena, result_of_failure(STATUS_ERROR, "%s", shared->failure));
    else if (!(certifies ? run_with_certificate(arena, crew, *request, record.key, &output, error)
                         : run_once(arena, request, &output, error)) ||
             !watch_data(arena, crew, request->solver, error))
        return false;
    if (interrupt_raised(
            crew->execution->interrupt)) /* even an answer may be one that was cut short */
        return true;
    if (file_set_changed(&suite->solvers[request->solver].files.code))
        return error_set(error,
                         "a file of the solver %s changed during the run; run again to use the new "
                         "one. If the solver writes code, add '!FILE' to its depends",
                         solver->name);
    record.run = output.run;
    record.reuse = run_reuse(request, &record.run);
    return save_files(arena, crew, request, &output, &record, error) &&
           append_record(arena, crew, request, &record, error);
}

static void work_on(Crew *crew, Arena *arena, int index) {
    const Task *task = &crew->execution->pending->tasks[index];
    Shared *shared = &crew->shared[index];
    for (int next; !interrupt_raised(crew->execution->interrupt) &&
                   (next = shared->started++) < task->solver_count;) {
        pthread_mutex_lock(&shared->loading);
        if (!shared->is_loaded)
            load(crew, task, shared);
        shared->is_loaded = true;
        pthread_mutex_unlock(&shared->loading);

        RunRequest request = {crew->execution->suite, task->point,
                              task->repeat,           task->solvers[next],
                              &shared->trial,         crew->execution->choice->keeps_strategies};
        Error error;
        if (!run_and_record(crew, arena, &request, shared, &error))
            give_up(crew, &error);
        arena_clear(arena);
        if (++shared->finished == task->solver_count) {
            instance_free(shared->trial.instance);
            shared->trial.instance = NULL;
        }
    }
}

bool execute(const Execution *execution, int *recorded, Error *error) {
    const Plan *plan = &execution->suite->plan;
    int count = execution->pending->task_count;
    char folder[PATH_MAX];
    if (!realpath(execution->choice->folder, folder))
        return error_set(error, "cannot open the folder %s: %s; choose another",
                         execution->choice->folder, strerror(errno));
    Crew crew = {execution, folder, .lock = PTHREAD_MUTEX_INITIALIZER, .arena = arena_new(),
                 .progress = progress_begin(execution->pending->run_count, "runs")};
    crew.failures = failures_new(crew.arena, plan->solver_count);
    crew.shared = ALLOC(crew.arena, Shared, count);
    for (int i = 0; i < count; i++)
        pthread_mutex_init(&crew.shared[i].loading, NULL);
#pragma omp parallel num_threads(execution->threads)
    {
        Arena *arena = arena_new();
#pragma omp for schedule(dynamic) nowait
        for (int i = 0; i < count; i++)
            work_on(&crew, arena, i);
        for (int i = 0; i < count; i++)
            work_on(&crew, arena, i);
        arena_free(arena);
    }
    clear_progress();
    for (int s = 0; s < plan->solver_count; s++)
        failures_notify(&crew.failures, s, plan->solvers[s].name, execution->failure_notices);
    for (int i = 0; i < count; i++) {
        instance_free(crew.shared[i].trial.instance); /* of the tasks that were interrupted */
        pthread_mutex_destroy(&crew.shared[i].loading);
    }
    arena_free(crew.arena);
    *recorded = crew.progress.done;
    *error = crew.error;
    return !crew.failed && journal_sync(execution->journal, error);
}
