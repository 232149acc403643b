#include "bench/cli/command.h"
#include "bench/cli/command_table.h"
#include "bench/cli/options.h"
#include "bench/cli/publish.h"
#include "bench/output/memory_stream.h"
#include "bench/output/waiting.h"
#include "bench/process/parent.h"
#include "bench/runner/execute.h"
#include "bench/runner/map_memo.h"
#include "bench/runner/own_instances.h"
#include "bench/suite/load.h"
#include "core/support/compare.h"

#include <omp.h>
#include <signal.h>
#include <string.h>
#include <time.h>

enum { MAX_SHARDS = 100000 };

typedef struct {
    SuiteRequest suite;
    RunChoice runs;
    bool only_checks, skips_report;
} Request;

static bool parse_shard(Arena *arena, const char *text, Shard *shard, Error *error) {
    char *count = arena_string(arena, text);
    const char *number = strsep(&count, "/");
    return (count && parse_integer("", count, 1, MAX_SHARDS, &shard->count, error) &&
            parse_integer("", number, 1, shard->count, &shard->number, error)) ||
           error_set(error,
                     "--shard must be I/N, with I from 1 to N and N at most %d, such as "
                     "2/8; not '%s'",
                     MAX_SHARDS, text);
}

static bool read_request(const Arguments *arguments, Request *request, Error *error) {
    SolveOptions options = {.threads = min_int(omp_get_max_threads(), MAX_THREADS)};
    arguments_solve_options(arguments, &options);
    *request = (Request){.suite = {.name = arguments->operands[0],
                                   .data = argument_value(arguments, "data"),
                                   .isolate = argument_given(arguments, "isolate"),
                                   .threads = options.threads},
                         .runs = {.shard = {1, 1},
                                  .retry = argument_given(arguments, "retry"),
                                  .keeps_strategies = argument_given(arguments, "keep-strategies"),
                                  .certifies = argument_given(arguments, "certificates"),
                                  .folder = argument_value(arguments, "output")},
                         .only_checks = argument_given(arguments, "check"),
                         .skips_report = argument_given(arguments, "no-report")};
    const char *shard = argument_value(arguments, "shard");
    if (shard && !parse_shard(arguments->arena, shard, &request->runs.shard, error))
        return false;
    return request->runs.folder || request->only_checks ||
           error_set(error, "run needs a folder for its results; add -o DIR");
}

/* Later than every header so far, even if another machine's clock is ahead. */
static double header_time(const Journals *journals) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const FolderPlan *plan = journals_latest(journals);
    double latest = plan ? journals->headers[plan->header].time : 0;
    return max_double((double)now.tv_sec + (double)now.tv_nsec * 1e-9, latest + 1e-3);
}

/* Whether the latest header is this journal's own, with this plan and its files in this place. */
static bool is_current(const Journals *journals, const JournalWriter *journal, const Plan *plan) {
    const FolderPlan *stored = journals_latest(journals);
    if (!stored)
        return false;
    const Header *latest = &journals->headers[stored->header];
    if (latest->plan_key != plan_key(plan) || strcmp(latest->path, journal->path) != 0 ||
        stored->plan.point_count != plan->point_count)
        return false;
    for (int i = 0; i < plan->point_count; i++)
        if (strcmp(stored->plan.points[i].source, plan->points[i].source) != 0)
            return false;
    return true;
}

static void notify_of_resuming(const Journals *journals, const PendingRuns *pending) {
    if (pending->finished_count > 0)
        notify(&terminal_notices, "%d runs are in the journal already, and %d are left",
               pending->finished_count, pending->run_count);
    else if (journals->run_count > 0 &&
             journals->headers[journals_latest(journals)->header].shard.count == 1)
        notify(&terminal_notices, "no earlier run in this folder is reused, since the instances, "
                                  "limits, solvers or build of isobench differ");
}

/* Reads what is done, and writes a header for the rest. */
static SolverData *begin(const Request *request, const Suite *suite, JournalWriter *journal,
                         PendingRuns *pending, Error *error) {
    Journals journals = {.arena = arena_new()};
    SolverData *data = NULL;
    if (journals_read(&journals, request->runs.folder, &terminal_notices, error)) {
        *pending = pending_runs(suite->arena, suite, &journals, &request->runs);
        data = solver_data_check(suite, &journals, pending, error);
    }
    if (data) {
        notify_of_resuming(&journals, pending);
        MemoryStream *lines = memory_stream_new(journals.arena);
        own_instances_write(suite, &journals, lines->stream);
        solver_data_write(data, lines->stream);
        const char *news = memory_stream_text(lines);
        if ((pending->run_count > 0 || *news || !is_current(&journals, journal, &suite->plan)) &&
            !(journal_begin(journal, suite, request->suite.threads, header_time(&journals),
                            error) &&
              journal_append(journal, news, strlen(news), error)))
            data = NULL;
    }
    arena_free(journals.arena);
    return data;
}

static int run_suite(const Request *request, Suite *suite) {
    Error error;
    PendingRuns pending;
    JournalWriter *journal =
        check_report_folder(request->runs.folder, &suite->plan.inputs, &error) &&
                folder_make(request->runs.folder, &error)
            ? journal_open(suite->arena, request->runs.folder, request->runs.shard, &error)
            : NULL;
    if (!journal || !own_instances_make(suite, &request->runs, request->suite.threads,
                                        &terminal_notices, &error))
        return refuse(&error);
    SolverData *data = begin(request, suite, journal, &pending, &error);
    if (!data)
        return refuse(&error);
    catch_interrupts();
    Execution execution = {suite,
                           &pending,
                           journal,
                           &request->runs,
                           request->suite.threads,
                           .data = data,
                           .notices = &terminal_notices,
                           .failure_notices = request->skips_report ? &terminal_notices : NULL,
                           .interrupt = &user_interrupt};
    int recorded;
    if (!execute(&execution, &recorded, &error))
        return refuse(&error);
    if (!interrupt_raised(&user_interrupt))
        return EXIT_DONE;
    notify(&terminal_notices,
           "interrupted with %d runs saved and %d left; the same command resumes",
           pending.finished_count + recorded, pending.run_count - recorded);
    return EXIT_INTERRUPTED;
}

static void print_outline(const Plan *plan) {
    printf("runs: %lld, sections: %d, grid points: %d, solvers: %d\n", plan_run_count(plan),
           plan->group_count, plan->point_count, plan->solver_count);
}

/* Gives the plan's key. The suite itself is freed, to leave the memory to the report. */
static int load_and_run(const Request *request, uint64_t *plan) {
    Arena *arena = arena_new();
    Error error;
    Suite suite;
    int status = EXIT_DONE;
    map_memo_begin(arena);
    Waiting *waiting = waiting_begin(arena, "loading", request->suite.name);
    bool is_loaded = suite_load(arena, &request->suite, &terminal_notices, &suite, &error);
    waiting_end(waiting);
    if (!is_loaded)
        status = refuse(&error);
    else if (request->only_checks)
        print_outline(&suite.plan);
    else
        status = run_suite(request, &suite);
    *plan = status == EXIT_DONE ? plan_key(&suite.plan) : 0;
    arena_free(arena);
    return status;
}

static int run(const Arguments *arguments) {
    Error error;
    Request request;
    if (!read_request(arguments, &request, &error))
        return refuse(&error);
    end_with_parent();
    signal(SIGXFSZ, SIG_IGN); /* so that a limit on file size is a full disk like any other */
    uint64_t plan;
    int status = load_and_run(&request, &plan);
    if (status != EXIT_DONE || request.only_checks || request.skips_report)
        return status;
    omp_set_num_threads(request.suite.threads); /* for drawing the figures */
    signal(SIGINT, SIG_DFL);                    /* from here on, an interruption loses nothing */
    signal(SIGTERM, SIG_DFL);
    return publish((const char *const[]){request.runs.folder, NULL}, (PlanChoice){.key = &plan},
                   request.runs.folder);
}

static const Option options[] = {
    {"output", 'o', "DIR", "the run folder; an experiment that is there already is resumed"},
    {"threads", 0, "N", "runs at a time (default: OMP_NUM_THREADS, or one for each processor)",
     TAKES_THREADS},
    {"shard", 0, "I/N", "run only part I of N, counting from 1; 'isobench report' merges them"},
    {"isolate", 0, NULL,
     "run each built-in solver in a process of its own, under hard limits, and record peak memory"},
    {"retry", 0, NULL, "run again what ended in an error, an invalid strategy or at a limit"},
    {"keep-strategies", 0, NULL, "save the strategy of each run, under strategies/"},
    {"certificates", 0, NULL,
     "save a certificate of each run of exact, with its instance, under certificates/"},
    {"data", 0, "DIR", "the folder that holds the files of a built-in suite"},
    {"check", 0, NULL, "check the suite and count its runs, but run nothing"},
    {"no-report", 0, NULL, "write only the journal, and leave the rest to 'isobench report'"},
    {0},
};

const Command run_command = {
    .name = "run",
    .operands = "SUITE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "run a suite of experiments and write its report",
    .description =
        "Runs every solver of a suite on every instance, and writes runs.csv, tables, figures and "
        "report.html in the run folder. SUITE is a file, or a name from 'isobench list suites'.\n\n"
        "Each finished run goes into the folder's journal at once. The same command resumes after "
        "any interruption, and after a change to the suite it runs only what is new. The exit "
        "status is 1 if a ratio is above its guarantee.",
    .examples =
        (const char *const[]){"isobench run quick -o out", "isobench run mine.ini -o out --isolate",
                              "isobench run mine.ini -o out --shard 2/8", NULL},
    .options = (const Option *const[]){options, NULL},
    .run = run,
};
