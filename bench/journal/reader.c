#include "bench/journal/reader.h"

#include "bench/journal/fields.h"
#include "bench/journal/plan_json.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Journals *journals;
    const char *folder, *path;
    int header; /* the last one of this file, or NONE */
    long lines, damaged, first_damaged;
    Arena *scratch; /* for one line */
} JournalReader;

static bool is_later(const Journals *journals, const Header *header, const Header *other) {
    if (journals->wanted &&
        (other->plan_key == *journals->wanted) != (header->plan_key == *journals->wanted))
        return header->plan_key == *journals->wanted;
    return header->time >= other->time;
}

static void keep_if_latest(Journals *journals, FolderPlan plan) {
    const Header *header = &journals->headers[plan.header];
    for (FolderPlan *each = journals->all_plans;
         each && each < journals->all_plans + journals->all_plan_count; each++) {
        const Header *other = &journals->headers[each->header];
        if (other->folder != header->folder || other->plan_key != header->plan_key)
            continue;
        bool replaces = header->time >= other->time;
        arena_clear(replaces ? each->arena : plan.arena);
        *each = replaces ? plan : *each;
        return;
    }
    APPEND(journals->arena, FolderPlan, journals->all_plans, journals->all_plan_count, plan);
}

/* Among the plans from `first` on, which are those of one folder. */
static void choose_plan(Journals *journals, int first) {
    const FolderPlan *latest = NULL;
    for (int i = first; i < journals->all_plan_count; i++)
        if (!latest || is_later(journals, &journals->headers[journals->all_plans[i].header],
                                &journals->headers[latest->header]))
            latest = &journals->all_plans[i];
    if (latest)
        APPEND(journals->arena, FolderPlan, journals->plans, journals->plan_count, *latest);
}

static bool read_header(JournalReader *reader, const Fields *line) {
    Journals *journals = reader->journals;
    Arena *arena = journals->arena, *plan_arena = arena_child(arena);
    Header header = {.folder = reader->folder,
                     .path = reader->path,
                     .provenance = {.version = field_copy(arena, line, "program_version"),
                                    .commit = field_copy(arena, line, "commit"),
                                    .sources = field_copy(arena, line, "sources"),
                                    .compiler = field_copy(arena, line, "compiler"),
                                    .processor = field_copy(arena, line, "cpu"),
                                    .architecture = field_copy(arena, line, "architecture"),
                                    .glpk = field_copy(arena, line, "glpk")},
                     .seed = field_copy(arena, line, "seed"),
                     .threads = field_count(line, "threads"),
                     .isolate = field_flag(line, "isolate"),
                     .shard = {field_count(line, "shard"), field_count(line, "shards")},
                     .time = field_number(line, "time"),
                     .plan_key = field_hash(line, "plan")};
    Plan plan;
    if (!(header.time >= 0) || !plan_read(plan_arena, line, &plan))
        return false;

    reader->header = journals->header_count;
    APPEND(arena, Header, journals->headers, journals->header_count, header);
    keep_if_latest(journals, (FolderPlan){reader->header, plan, plan_arena});
    return true;
}

static bool supersedes(const JournalReader *reader, int header) {
    return reader->journals->headers[reader->header].time >= reader->journals->headers[header].time;
}

static void add_run(Journals *journals, StoredRun stored) {
    uint64_t key = stored.record.reuse.key;
    int index = journals->run_count;
    if (key && !key_table_add(journals->arena, &journals->unlimited_keys, key, index)) {
        StoredRun *first = &journals->runs[key_table_find(&journals->unlimited_keys, key)];
        stored.other_limits = first->other_limits;
        first->other_limits = index;
    }
    APPEND(journals->arena, StoredRun, journals->runs, journals->run_count, stored);
}

static bool read_run(JournalReader *reader, const Fields *line) {
    Journals *journals = reader->journals;
    StoredRun stored = {.header = reader->header, .other_limits = NONE};
    if (!record_read(journals->arena, line, &stored.record))
        return false;
    if (key_table_add(journals->arena, &journals->keys, stored.record.key, journals->run_count)) {
        add_run(journals, stored);
        return true;
    }
    StoredRun *earlier = &journals->runs[key_table_find(&journals->keys, stored.record.key)];
    stored.other_limits = earlier->other_limits;
    if (supersedes(reader, earlier->header))
        *earlier = stored;
    return true;
}

static bool read_content(JournalReader *reader, const Fields *line) {
    Journals *journals = reader->journals;
    StoredContent stored = {.header = reader->header};
    uint64_t key;
    if (!content_read(line, &key, &stored.content))
        return false;
    if (key_table_add(journals->arena, &journals->content_keys, key, journals->content_count))
        APPEND(journals->arena, StoredContent, journals->contents, journals->content_count, stored);
    StoredContent *earlier = &journals->contents[key_table_find(&journals->content_keys, key)];
    if (supersedes(reader, earlier->header))
        *earlier = stored;
    return true;
}

static bool read_entry(JournalReader *reader, const Fields *line) {
    return reader->header != NONE && (read_run(reader, line) || read_content(reader, line));
}

/* A last line without its newline is being written, or was torn: that is no damage. */
static bool is_unfinished(const JournalReader *reader, const char *text, size_t length) {
    static const char header_start[] = JOURNAL_OPENING;
    size_t compared = length < strlen(header_start) ? length : strlen(header_start);
    return text[length - 1] != '\n' &&
           (reader->header != NONE || memcmp(text, header_start, compared) == 0);
}

static bool read_line(JournalReader *reader, const char *text, size_t length, Error *error) {
    reader->lines++;
    arena_clear(reader->scratch);
    const Fields *line = fields_parse(reader->scratch, text, length);
    bool is_header = strcmp(field_text(line, "format"), JOURNAL_FORMAT) == 0;
    int version = field_count(line, "version");
    bool is_newer = is_header && version > JOURNAL_VERSION;
    bool sound = !is_newer && (is_header ? read_header(reader, line) : read_entry(reader, line));
    if (is_newer)
        return error_set(error,
                         "%s:%ld: this journal has version %d, and this isobench reads up to "
                         "version %d; use a newer one",
                         reader->path, reader->lines, version, JOURNAL_VERSION);
    bool is_blank = strspn(text, " \r\n") == length;
    if (!sound && !is_blank && !is_unfinished(reader, text, length) && reader->damaged++ == 0)
        reader->first_damaged = reader->lines;
    return true;
}

static bool cannot_read(const char *path, Error *error) {
    return error_set(error, "cannot read %s: %s; check the file", path, strerror(errno));
}

static bool read_journal(JournalReader *reader, const Notices *notices, Error *error) {
    FILE *stream = fopen(reader->path, "re");
    if (!stream)
        return cannot_read(reader->path, error);
    char *text = NULL;
    size_t capacity = 0;
    bool readable = true;
    for (ssize_t length; readable && (length = getline(&text, &capacity, stream)) > 0;)
        readable = read_line(reader, text, (size_t)length, error);
    readable = readable && (!ferror(stream) || cannot_read(reader->path, error));
    free(text);
    fclose(stream);
    if (!readable || reader->damaged == 0)
        return readable;
    if (reader->header == NONE)
        return error_set(error,
                         "%s is not an isobench journal, or has lost its first line; move it "
                         "away, or choose another folder",
                         reader->path);
    notify(notices,
           "%s:%ld: skipped a damaged line (%ld in all); 'isobench run' redoes what it held",
           reader->path, reader->first_damaged, reader->damaged);
    return true;
}

bool journals_read(Journals *journals, const char *folder, const Notices *notices, Error *error) {
    int count, first_plan = journals->all_plan_count;
    const char **names = paths_matching(journals->arena, folder, JOURNAL_PATTERN, &count);
    for (int i = 0; i < count; i++) {
        JournalReader reader = {journals, folder, path_within(journals->arena, folder, names[i]),
                                .header = NONE, .scratch = arena_new()};
        bool is_read = read_journal(&reader, notices, error);
        arena_free(reader.scratch);
        if (!is_read)
            return false;
    }
    choose_plan(journals, first_plan);
    return true;
}

const FolderPlan *journals_latest(const Journals *journals) {
    const FolderPlan *latest = NULL;
    for (int i = 0; i < journals->plan_count; i++)
        if (!latest || is_later(journals, &journals->headers[journals->plans[i].header],
                                &journals->headers[latest->header]))
            latest = &journals->plans[i];
    return latest;
}

const StoredRun *journals_find(const Journals *journals, TrialName trial,
                               const PlanSolver *solver) {
    int index = key_table_find(&journals->keys, run_key(trial, solver));
    if (index != NONE)
        return &journals->runs[index];
    const StoredRun *found = NULL;
    index = key_table_find(&journals->unlimited_keys, unlimited_run_key(trial, solver));
    for (; index != NONE; index = journals->runs[index].other_limits) {
        const StoredRun *stored = &journals->runs[index];
        if (reuse_allows(&stored->record.reuse, trial.point->limits) &&
            (!found ||
             journals->headers[stored->header].time > journals->headers[found->header].time))
            found = stored;
    }
    return found;
}

uint64_t journals_hash(const Journals *journals, uint64_t key) {
    int index = key_table_find(&journals->content_keys, key);
    return index == NONE ? 0 : journals->contents[index].content;
}

uint64_t journals_content(const Journals *journals, const PlanPoint *point, int repeat) {
    return point->generator_key ? journals_hash(journals, trial_key(point, repeat)) : 0;
}
