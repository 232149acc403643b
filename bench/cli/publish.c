#include "bench/cli/publish.h"

#include "bench/files/ledger.h"
#include "bench/files/paths.h"
#include "bench/files/scratch.h"
#include "bench/journal/writer.h"
#include "bench/plan/overlap.h"
#include "bench/report/report.h"
#include "bench/results/assemble.h"
#include "bench/results/cautions.h"
#include "bench/results/runs_csv.h"

#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static bool check_folder(Arena *arena, const char *path, Error *error) {
    if (is_regular_file(path))
        return error_set(
            error, "%s is a file; name the folder that 'isobench run' wrote%s", path,
            strstr(path_last_part(path), ".jsonl")
                ? arena_format(arena, ", here '%s'", dirname(arena_string(arena, path)))
                : "");
    int journals;
    paths_matching(arena, path, JOURNAL_PATTERN, &journals);
    if (journals == 0 && is_regular_file(path_within(arena, path, "runs.csv")))
        return error_set(error,
                         "%s holds a report but no runs.jsonl; name the folders that it was made "
                         "from, which 'isobench run' wrote",
                         path);
    return journals > 0 || error_set(error,
                                     "%s is not a run folder, since it has no runs.jsonl; name the "
                                     "folder that 'isobench run' wrote",
                                     path);
}

bool check_run_folders(const Arguments *arguments, Error *error) {
    for (int i = 0; i < arguments->operand_count; i++)
        if (!check_folder(arguments->arena, arguments->operands[i], error))
            return false;
    return true;
}

/* Shards that end together take turns, so the last report has all their runs. If the folder is not
 * writable, the first file that matters will say so. */
static int lock_folder(Arena *arena, const char *folder) {
    int lock = open(path_within(arena, folder, ".lock"), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    return lock;
}

bool check_report_folder(const char *folder, const FileSet *inputs, Error *error) {
    Arena *arena = arena_new();
    int journals;
    paths_matching(arena, folder, JOURNAL_PATTERN, &journals);
    arena_free(arena);
    return ledger_check(folder, journals > 0, inputs, error);
}

/* The report is made apart, so that it is known which files it needs before any is touched. */
static bool write_files(Arena *arena, const Experiment *experiment, const char *output,
                        Error *error) {
    const char *draft = path_within(arena, output, ".report-draft");
    scratch_remove(draft); /* of a report that was killed */
    bool written = folder_make(draft, error) &&
                   runs_csv_write(experiment, path_within(arena, draft, "runs.csv"), error) &&
                   report_write(experiment, draft, &terminal_notices, error) &&
                   ledger_install(draft, output, &experiment->inputs, &terminal_notices, error);
    scratch_remove(draft);
    return written;
}

static int write_report(Arena *arena, const char *const *folders, PlanChoice plan,
                        const char *output) {
    Error error;
    Experiment experiment;
    if (!experiment_load(arena, folders, plan, plan.key ? NULL : &terminal_notices, &experiment,
                         &error) ||
        !check_report_folder(output, &experiment.inputs, &error) ||
        !write_files(arena, &experiment, output, &error))
        return refuse(&error);
    report_print_headline(&experiment, stdout);
    notify(&terminal_notices, "the report is %s", path_within(arena, output, "report.html"));
    if (!plan.key) /* `run` has said so before its first run */
        overlap_notify(experiment.overlap, &terminal_notices);
    cautions_of_failures(&experiment, &terminal_notices);
    return cautions_give(&experiment, &terminal_notices) ? EXIT_DONE : EXIT_CHECK_FAILED;
}

int publish(const char *const *folders, PlanChoice plan, const char *output) {
    Error error;
    if (!folder_make(output, &error))
        return refuse(&error);
    Arena *arena = arena_new();
    int lock = lock_folder(arena, output);
    int status = write_report(arena, folders, plan, output);
    if (lock >= 0)
        close(lock);
    arena_free(arena);
    return status;
}
