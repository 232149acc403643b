/* What the journals of some folders hold. All zero, but for the arena, holds nothing. */
#pragma once

#include "bench/journal/record.h"
#include "bench/journal/writer.h"
#include "bench/support/key_table.h"
#include "bench/support/provenance.h"

/* What one call of `run` wrote before its runs. */
typedef struct {
    const char *folder, *path; /* of its journal */
    Provenance provenance;
    const char *seed;
    int threads;
    bool isolate;
    Shard shard;
    double time; /* seconds since 1970 */
    uint64_t plan_key;
} Header;

typedef struct {
    Record record;
    int header;
    int other_limits; /* the next that differs only in its limits, or NONE */
} StoredRun;

typedef struct {
    uint64_t content;
    int header;
} StoredContent;

/* What a folder is to hold: the plan of its latest header. */
typedef struct {
    int header;
    Plan plan;
    Arena *arena;
} FolderPlan;

typedef struct {
    Arena *arena;
    const uint64_t *wanted; /* null, or the key of a plan that counts as later than all others */
    Header *headers;
    StoredRun *runs;         /* the latest for each key */
    StoredContent *contents; /* likewise */
    FolderPlan *plans;       /* of the folders that have a header, in the order of reading */
    FolderPlan *all_plans;   /* the latest with each key in each folder */
    int header_count, run_count, content_count, plan_count, all_plan_count;
    KeyTable keys, unlimited_keys, content_keys;
} Journals;

/* Adds every journal of a folder. A damaged line costs only its own run, and gives a notice. */
bool journals_read(Journals *journals, const char *folder, const Notices *notices, Error *error);

/* The latest of the folders' plans, or null. */
const FolderPlan *journals_latest(const Journals *journals);

/* The run itself, or else the same under lower limits that it did not reach; or null. */
const StoredRun *journals_find(const Journals *journals, TrialName trial, const PlanSolver *solver);

/* The latest content under this key, or 0. */
uint64_t journals_hash(const Journals *journals, uint64_t key);

/* What a user's family wrote for the trial when it was last run; 0 if it never was. */
uint64_t journals_content(const Journals *journals, const PlanPoint *point, int repeat);
