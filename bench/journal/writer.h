/* Appending to a journal. Each call of `run` adds a header, with its provenance and its plan,
 * and then a line for each run that it finishes. A line is written at once, or not at all. */
#pragma once

#include "bench/suite/common/suite.h"

#define JOURNAL_FORMAT "isobench-journal"
#define JOURNAL_OPENING "{\"format\": \"" JOURNAL_FORMAT
#define JOURNAL_PATTERN "runs*.jsonl"
enum { JOURNAL_VERSION = 1 };

typedef struct {
    int number, count; /* the number is from 1; a whole suite is 1 of 1 */
} Shard;

typedef struct {
    const char *path;
    Shard shard;
    int descriptor;
    double last_sync;
} JournalWriter;

/* Creates and locks the shard's journal; refuses if another process has it. Freeing `arena` closes
 * it, and so does any end of the process. */
JournalWriter *journal_open(Arena *arena, const char *folder, Shard shard, Error *error);

/* Mends a torn last line and appends a header. `time` orders the headers of a folder. */
bool journal_begin(JournalWriter *journal, const Suite *suite, int threads, double time,
                   Error *error);

/* For one thread at a time. After a failure the journal is as it was. */
bool journal_append(JournalWriter *journal, const char *line, size_t length, Error *error);
bool journal_sync(JournalWriter *journal, Error *error);

/* By its first line, whatever its name. */
bool is_journal(const char *path);
