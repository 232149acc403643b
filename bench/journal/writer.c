#include "bench/journal/writer.h"

#include "bench/journal/fields.h"
#include "bench/journal/plan_json.h"
#include "bench/output/memory_stream.h"
#include "bench/support/provenance.h"
#include "core/support/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { SYNC_SECONDS = 5 }; /* the most that a power cut can take */

static bool cannot_write(const JournalWriter *journal, int cause, Error *error) {
    bool is_full = cause == ENOSPC || cause == EDQUOT || cause == EFBIG;
    return error_set(error, "cannot write %s: %s; %s", journal->path, strerror(cause),
                     is_full ? "make room, and the same command will resume"
                             : "check the folder, or choose another");
}

static void close_journal(void *journal) {
    close(((JournalWriter *)journal)->descriptor);
}

JournalWriter *journal_open(Arena *arena, const char *folder, Shard shard, Error *error) {
    JournalWriter *journal = ALLOC(arena, JournalWriter, 1);
    const char *name = shard.count == 1
                           ? "runs.jsonl"
                           : arena_format(arena, "runs-%d-of-%d.jsonl", shard.number, shard.count);
    *journal =
        (JournalWriter){path_within(arena, folder, name), shard, .last_sync = clock_seconds()};
    journal->descriptor = open(journal->path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (journal->descriptor < 0) {
        cannot_write(journal, errno, error);
        return NULL;
    }
    arena_defer(arena, close_journal, journal);
    /* Some cluster file systems have no locks. Appending whole lines is all that is left there. */
    if (flock(journal->descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        error_write(error, "another isobench is writing %s; wait for it, or choose another folder",
                    journal->path);
        return NULL;
    }
    return journal;
}

bool journal_sync(JournalWriter *journal, Error *error) {
    journal->last_sync = clock_seconds();
    return fsync(journal->descriptor) == 0 || errno == EINVAL ||
           cannot_write(journal, errno, error);
}

bool journal_append(JournalWriter *journal, const char *line, size_t length, Error *error) {
    for (size_t written = 0; written < length;) {
        ssize_t count = write(journal->descriptor, line + written, length - written);
        if (count < 0) {
            int cause = errno;
            off_t end = lseek(journal->descriptor, 0, SEEK_END);
            if (written > 0 && ftruncate(journal->descriptor, end - (off_t)written) != 0)
                cause = errno;
            return cannot_write(journal, cause, error);
        }
        written += (size_t)count;
    }
    return clock_seconds() - journal->last_sync < SYNC_SECONDS || journal_sync(journal, error);
}

/* Where the text after the last newline starts, or -1. */
static off_t last_line_start(int descriptor, off_t end) {
    char block[4096];
    while (end > 0) {
        size_t size = end < (off_t)sizeof block ? (size_t)end : sizeof block;
        end -= (off_t)size;
        if (pread(descriptor, block, size, end) != (ssize_t)size)
            return -1;
        for (; size > 0; size--)
            if (block[size - 1] == '\n')
                return end + (off_t)size;
    }
    return 0;
}

/* A last line that lacks only its newline has been read as a run, so it stays. */
static bool mend(JournalWriter *journal, Error *error) {
    off_t end = lseek(journal->descriptor, 0, SEEK_END);
    off_t start = last_line_start(journal->descriptor, end);
    if (start < 0)
        return cannot_write(journal, EIO, error);
    if (start >= end)
        return true;
    Arena *scratch = arena_new();
    size_t length = (size_t)(end - start);
    char *text = ALLOC(scratch, char, length + 1);
    bool is_read = pread(journal->descriptor, text, length, start) == (ssize_t)length;
    bool is_torn = is_read && !fields_parse(scratch, text, length);
    arena_free(scratch);
    if (!is_torn)
        return journal_append(journal, "\n", 1, error);
    return ftruncate(journal->descriptor, start) == 0 || cannot_write(journal, errno, error);
}

static void write_header(FILE *stream, const JournalWriter *journal, const Suite *suite,
                         int threads, double time) {
    Provenance provenance = provenance_read(suite->arena);
    JsonLine line = json_line_begin(stream);
    json_line_text(&line, "format", JOURNAL_FORMAT);
    json_line_integer(&line, "version", JOURNAL_VERSION);
    json_line_text(&line, "program_version", provenance.version);
    json_line_text(&line, "commit", provenance.commit);
    json_line_text(&line, "sources", provenance.sources);
    json_line_text(&line, "compiler", provenance.compiler);
    json_line_text(&line, "cpu", provenance.processor);
    json_line_text(&line, "architecture", provenance.architecture);
    json_line_text(&line, "glpk", provenance.glpk);
    json_line_integer(&line, "threads", threads);
    json_line_text(&line, "seed", arena_format(suite->arena, "%" PRIu64, suite->seed));
    json_line_flag(&line, "isolate", suite->isolate);
    json_line_integer(&line, "shard", journal->shard.number);
    json_line_integer(&line, "shards", journal->shard.count);
    json_line_number(&line, "time", time);
    field_write_hash(&line, "plan", plan_key(&suite->plan));
    plan_write(&line, &suite->plan);
    json_line_end(&line);
}

bool journal_begin(JournalWriter *journal, const Suite *suite, int threads, double time,
                   Error *error) {
    Arena *scratch = arena_new();
    MemoryStream *header = memory_stream_new(scratch);
    write_header(header->stream, journal, suite, threads, time);
    const char *text = memory_stream_text(header);
    bool begun = mend(journal, error) && journal_append(journal, text, header->length, error);
    arena_free(scratch);
    return begun;
}

bool is_journal(const char *path) {
    char start[sizeof JOURNAL_OPENING];
    FILE *stream = fopen(path, "re");
    if (!stream)
        return false;
    bool found = fgets(start, sizeof start, stream) && strcmp(start, JOURNAL_OPENING) == 0;
    fclose(stream);
    return found;
}
