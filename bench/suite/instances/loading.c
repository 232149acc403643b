#include "bench/suite/instances/loading.h"

#include "bench/support/key_table.h"
#include "bench/support/prose.h"
#include "core/first_vertex.h"
#include "core/support/clock.h"
#include "core/support/hash.h"
#include "core/support/sort.h"
#include "generators/source.h"

#include <stdatomic.h>
#include <stdlib.h>

enum { MOST_NOTICES = 30, MOST_READINGS = 1000 };

bool trial_load(const Suite *suite, int point, int repeat, const char *source,
                const Notices *notices, LoadedTrial *trial, Error *error) {
    const PlanPoint *planned = &suite->plan.points[point];
    const Recipe *recipe = &suite->recipes[point];
    ReadOptions read = recipe->read;
    *trial = (LoadedTrial){.options = settings_options(recipe->settings), .source = source};
    trial->options.seed = read.seed = trial_seed(planned, repeat);

    double start = clock_seconds();
    trial->instance = source_load(source, &read, notices, error);
    trial->load_seconds = clock_seconds() - start;
    if (trial->instance && recipe->first &&
        !find_first_vertex(trial->instance, recipe->first, &trial->options.first, error)) {
        instance_free(trial->instance);
        trial->instance = NULL;
    }
    return trial->instance != NULL;
}

/* A scratch folder's name is random, and means nothing to the user. */
typedef struct {
    Arena *arena;
    const Notices *notices;
    const char *path, *name;
} Renaming;

static void pass_renamed(void *context, const char *text) {
    const Renaming *renaming = context;
    notify(renaming->notices, "%s",
           text_replaced(renaming->arena, text, renaming->path, renaming->name));
}

bool trial_generate(Arena *arena, const Suite *suite, int point, int repeat, const Notices *notices,
                    WrittenInstance *written, LoadedTrial *trial, Error *error) {
    if (!own_family_write(arena, suite, point, repeat, written, error))
        return false;
    Renaming renaming = {arena, notices, written->path, suite->plan.points[point].source};
    if (trial_load(suite, point, repeat, written->path, &(Notices){pass_renamed, &renaming}, trial,
                   error))
        return true;
    error_write(error, "%s", text_replaced(arena, error->message, written->path, "its file"));
    own_family_blame(suite, point, repeat, error);
    return false;
}

/* Many points may say the same thing. */
typedef struct {
    const Notices *notices;
    Arena *arena;
    KeyTable seen, kept;
    const char **readings;
    int reading_count;
} NoticeFilter;

/* Hears the notices of one point. */
typedef struct {
    NoticeFilter *filter;
    const Suite *suite;
    int point;
} Listener;

/* With the file that it is about, if it names none, and without the suite's folder. */
static const char *reading_of(Arena *arena, const Listener *listener, const char *text) {
    const char *source = listener->suite->plan.points[listener->point].source;
    const FileSet *files = &listener->suite->recipes[listener->point].files;
    bool is_placed = strstr(text, source) != NULL;
    for (int i = 0; i < files->count; i++)
        is_placed |= strstr(text, files->paths[i]) != NULL;
    text = is_placed ? text : arena_format(arena, "%s: %s", source, text);
    const char *folder = listener->suite->folder;
    return text_replaced(arena, text, folder[1] ? arena_format(arena, "%s/", folder) : "//", "");
}

static void hear(const Listener *listener, const char *text) {
    NoticeFilter *filter = listener->filter;
    if (key_table_add(filter->arena, &filter->seen, hash_text(0, text), 0) &&
        filter->seen.count <= MOST_NOTICES)
        notify(filter->notices, "%s", text);
    const Recipe *recipe = &listener->suite->recipes[listener->point];
    if (recipe->files.count == 0 && !recipe->family)
        return;
    const char *reading = reading_of(filter->arena, listener, text);
    if (key_table_add(filter->arena, &filter->kept, hash_text(0, reading), 0))
        APPEND(filter->arena, const char *, filter->readings, filter->reading_count, reading);
}

static void pass_if_new(void *listener, const char *text) {
#pragma omp critical(notice_filter)
    hear(listener, text);
}

/* Sorted, so that the threads play no part in which are kept. */
static void keep_readings(Suite *suite, NoticeFilter *filter) {
    Plan *plan = &suite->plan;
    int count = filter->reading_count;
    sort_texts(filter->readings, count);
    for (int i = 0; i < count && i <= MOST_READINGS; i++) {
        const char *text =
            i < MOST_READINGS
                ? arena_string(suite->arena, filter->readings[i])
                : arena_format(suite->arena,
                               "%d more are left out; 'isobench solve' shows those of a file",
                               count - i);
        APPEND(suite->arena, const char *, plan->readings, plan->reading_count, text);
    }
}

static void notify_unless_repeatable(Arena *arena, const Suite *suite, int point, uint64_t content,
                                     const Notices *notices) {
    const IniSection *section = suite->recipes[point].family->section;
    WrittenInstance again;
    Error ignored; /* a failure is reported when the instance is needed */
    if (own_family_write(arena, suite, point, 1, &again, &ignored) && again.content != content)
        notify(notices,
               "%s:%d: warning: %s wrote two different files when asked twice for one instance, so "
               "the experiment cannot be repeated or resumed; draw every random number from {seed}",
               section->path, section->line, section->name);
}

static bool load_first(Arena *arena, const Suite *suite, int index, NoticeFilter *filter,
                       LoadedTrial *trial, Error *error) {
    const Notices *notices = &(Notices){pass_if_new, &(Listener){filter, suite, index}};
    const Recipe *recipe = &suite->recipes[index];
    if (!recipe->family)
        return trial_load(suite, index, 1, trial_source(arena, suite_trial(suite, index, 1)),
                          notices, trial, error) ||
               ini_locate(error, recipe->section, recipe->section);
    WrittenInstance written;
    if (!trial_generate(arena, suite, index, 1, notices, &written, trial, error))
        return false;
    if (index + 1 == suite->plan.point_count || recipe[1].family != recipe->family)
        notify_unless_repeatable(arena, suite, index, written.content, filter->notices);
    return true;
}

static bool check_point(Suite *suite, int index, NoticeFilter *filter, Error *error) {
    PlanPoint *point = &suite->plan.points[index];
    Recipe *recipe = &suite->recipes[index];
    point->instance_key = hash_add(point->instance_key, file_set_seal(&recipe->files));
    LoadedTrial trial;
    Arena *scratch = arena_new();
    bool loaded = load_first(scratch, suite, index, filter, &trial, error);
    arena_free(scratch);
    if (!loaded)
        return false;
    recipe->outline = outline_of(trial.instance);
    instance_free(trial.instance);
    if (isnan(point->grid.size))
        point->grid.size = strcmp(group_of(&suite->plan, point)->group.axis, "n") == 0
                               ? recipe->outline.n
                               : recipe->outline.m;
    return true;
}

bool trials_check(Suite *suite, int threads, const Notices *notices, Error *error) {
    NoticeFilter filter = {.notices = notices, .arena = arena_new()};
    int count = suite->plan.point_count;
    atomic_int first_failure = count;
#pragma omp parallel for schedule(dynamic) num_threads(threads)
    for (int i = 0; i < count; i++) {
        Error failure;
        if (i > first_failure || check_point(suite, i, &filter, &failure))
            continue;
#pragma omp critical(first_failure)
        if (i < first_failure) {
            first_failure = i;
            *error = failure;
        }
    }
    if (filter.seen.count > MOST_NOTICES)
        notify(notices,
               "%zu more notices are left out; 'isobench solve' shows those of an instance",
               filter.seen.count - MOST_NOTICES);
    keep_readings(suite, &filter);
    arena_free(filter.arena);
    return first_failure == count;
}
