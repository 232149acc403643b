#include "bench/runner/own_instances.h"

#include "bench/files/keeping.h"
#include "bench/output/terminal.h"
#include "bench/runner/progress.h"
#include "bench/suite/instances/loading.h"

#include <stdatomic.h>

static bool make_one(Arena *arena, const Suite *suite, const Task *task, Keeper *keeper,
                     Error *error) {
    WrittenInstance written;
    LoadedTrial trial;
    if (!trial_generate(arena, suite, task->point, task->repeat, NULL, &written, &trial, error))
        return false;
    instance_free(trial.instance);
    const OwnFamily *family = suite->recipes[task->point].family;
    if (file_set_changed(&family->files.code))
        return error_set(error,
                         "a file of the family %s changed during the run; run again to use the new "
                         "one. If the family writes code, add '!FILE' to its depends",
                         family->section->name);
    suite->recipes[task->point].contents[task->repeat] = written.content;
    const char *name = trial_source(arena, suite_trial(suite, task->point, task->repeat));
    const char *path = path_within(arena, keeper->folder, name);
    bool is_clear;
#pragma omp critical(keeper)
    is_clear = !is_regular_file(path) || file_hash(path) == written.content ||
               keeper_move(keeper, name, error);
    return is_clear && file_copy(written.path, path, error);
}

static PendingRuns own_trials(Suite *suite, Shard shard) {
    PendingRuns own =
        suite->family_count ? shard_trials(suite->arena, &suite->plan, shard) : (PendingRuns){0};
    int count = 0;
    for (int t = 0; t < own.task_count; t++) {
        int point = own.tasks[t].point;
        Recipe *recipe = &suite->recipes[point];
        if (!recipe->family)
            continue;
        if (!recipe->contents)
            recipe->contents = ALLOC(suite->arena, uint64_t, suite->plan.points[point].repeats + 1);
        own.tasks[count++] = own.tasks[t];
    }
    own.task_count = count;
    return own;
}

bool own_instances_make(Suite *suite, const RunChoice *choice, int threads, const Notices *notices,
                        Error *error) {
    PendingRuns own = own_trials(suite, choice->shard);
    if (own.task_count == 0)
        return true;
    if (!folder_make(path_within(suite->arena, choice->folder, INSTANCE_FOLDER), error))
        return false;
    Progress progress = progress_begin(own.task_count, "instances");
    Keeper keeper = {.arena = suite->arena, .folder = choice->folder};
    atomic_int first_failure = own.task_count;
#pragma omp parallel for schedule(dynamic) num_threads(threads)
    for (int t = 0; t < own.task_count; t++) {
        if (t > first_failure)
            continue;
        Arena *scratch = arena_new();
        Error failure;
        bool made = make_one(scratch, suite, &own.tasks[t], &keeper, &failure);
        arena_free(scratch);
#pragma omp critical(own_instances)
        if (made) {
            progress_advance(&progress);
        } else if (t < first_failure) {
            first_failure = t;
            *error = failure;
        }
    }
    clear_progress();
    keeper_notify(&keeper, notices);
    return first_failure == own.task_count;
}

void own_instances_write(const Suite *suite, const Journals *journals, FILE *lines) {
    for (int p = 0; p < suite->plan.point_count; p++) {
        const PlanPoint *point = &suite->plan.points[p];
        const uint64_t *contents = suite->recipes[p].contents;
        for (int repeat = 1; contents && repeat <= point->repeats; repeat++)
            if (contents[repeat] && contents[repeat] != journals_content(journals, point, repeat))
                content_write(lines, CONTENT_OF_TRIAL, trial_key(point, repeat), contents[repeat]);
    }
}
