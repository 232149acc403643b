#include "bench/files/ledger.h"

#include "bench/files/keeping.h"
#include "bench/files/paths.h"
#include "bench/support/key_table.h"
#include "core/io/output_file.h"
#include "core/support/hash.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#define LEDGER ".report-files"

typedef struct {
    const char *name;
    uint64_t hash; /* 0 where it is not known: releases up to 1.1.0 listed only names */
} Entry;

typedef struct {
    Entry *entries;
    int count;
    KeyTable names, versions; /* the second by name and hash */
} Ledger;

static void ledger_add(Arena *arena, Ledger *ledger, Entry entry) {
    key_table_add(arena, &ledger->names, hash_text(0, entry.name), ledger->count);
    if (key_table_add(arena, &ledger->versions, hash_text(entry.hash, entry.name), ledger->count))
        APPEND(arena, Entry, ledger->entries, ledger->count, entry);
}

static bool ledger_has(const Ledger *ledger, Entry entry) {
    return key_table_find(&ledger->versions, hash_text(entry.hash, entry.name)) != NONE;
}

static Ledger ledger_read(Arena *arena, const char *folder) {
    Ledger ledger = {0};
    FILE *stream = fopen(path_within(arena, folder, LEDGER), "re");
    if (!stream)
        return ledger;
    for (char line[FILENAME_MAX]; fgets(line, sizeof line, stream);) {
        line[strcspn(line, "\n")] = '\0';
        const char *space = strchr(line, ' ');
        ledger_add(arena, &ledger,
                   (Entry){arena_string(arena, space ? space + 1 : line),
                           space ? strtoull(line, NULL, 16) : 0});
    }
    fclose(stream);
    return ledger;
}

static bool ledger_write(Arena *arena, const Ledger *ledger, const char *folder, Error *error) {
    OutputFile file;
    if (!output_open(&file, path_within(arena, folder, LEDGER), error))
        return false;
    for (int i = 0; i < ledger->count; i++)
        fprintf(file.stream, "%016" PRIx64 " %s\n", ledger->entries[i].hash,
                ledger->entries[i].name);
    return output_commit(&file, error);
}

static Ledger ledger_of_draft(Arena *arena, const char *draft) {
    static const char *const patterns[] = {"*", "*/*", NULL};
    Ledger ledger = {0};
    for (const char *const *pattern = patterns; *pattern; pattern++) {
        int count;
        const char **names = paths_matching(arena, draft, *pattern, &count);
        for (int i = 0; i < count; i++)
            ledger_add(arena, &ledger,
                       (Entry){names[i], file_hash(path_within(arena, draft, names[i]))});
    }
    return ledger;
}

static bool check_no_input(const char *path, const FileIndex *inputs, Error *error) {
    return !file_index_has(inputs, path) ||
           error_set(error,
                     "the report would replace %s, which the experiment reads; choose another "
                     "folder with -o, or rename that file",
                     path);
}

bool ledger_check(const char *folder, bool has_runs, const FileSet *inputs, Error *error) {
    static const char *const names[] = {"runs.csv", "summary.csv", "comparisons.csv", "report.html",
                                        NULL};
    Arena *arena = arena_new();
    FileIndex index = file_index_of(arena, inputs);
    bool is_new = !has_runs && !is_regular_file(path_within(arena, folder, LEDGER)), fits = true;
    for (const char *const *name = names; fits && *name; name++) {
        const char *path = path_within(arena, folder, *name);
        fits = check_no_input(path, &index, error);
        if (fits && is_new && is_regular_file(path))
            fits = error_set(error,
                             "the report would replace %s, which isobench did not write; choose "
                             "another folder with -o, or rename that file",
                             path);
    }
    arena_free(arena);
    return fits;
}

static bool is_table_or_figure(const char *name) {
    size_t start = (size_t)(path_last_part(name) - name);
    return start > 0 &&
           (strncmp(name, "tables/", start) == 0 || strncmp(name, "figures/", start) == 0);
}

/* Leaves each name free, or with a file that may be replaced. */
static bool clear_way(Keeper *keeper, const Ledger *old, const Ledger *new, const Ledger *both,
                      const FileIndex *inputs, Error *error) {
    for (int i = 0; i < both->count; i++) {
        const char *name = both->entries[i].name;
        const char *path = path_within(keeper->arena, keeper->folder, name);
        bool is_wanted = key_table_find(&new->names, hash_text(0, name)) != NONE;
        if (key_table_find(&both->names, hash_text(0, name)) != i || !is_regular_file(path) ||
            (!is_wanted && (!is_table_or_figure(name) || file_index_has(inputs, path))))
            continue;
        Entry found = {name, file_hash(path)};
        if (!found.hash || (!ledger_has(old, found) && !ledger_has(new, found))) {
            if (!keeper_move(keeper, name, error))
                return false;
        } else if (is_table_or_figure(name)) {
            unlink(path);
        }
    }
    return true;
}

static bool install(Keeper *keeper, const char *draft, const FileIndex *inputs, Error *error) {
    Arena *arena = keeper->arena;
    const char *folder = keeper->folder;
    Ledger old = ledger_read(arena, folder), new = ledger_of_draft(arena, draft);
    Ledger both = ledger_read(arena, folder); /* stands meanwhile, in case the program is killed */
    for (int i = 0; i < new.count; i++) {
        if (!check_no_input(path_within(arena, folder, new.entries[i].name), inputs, error))
            return false;
        ledger_add(arena, &both, new.entries[i]);
    }
    if (!folder_make(path_within(arena, folder, "tables"), error) ||
        !folder_make(path_within(arena, folder, "figures"), error) ||
        !ledger_write(arena, &both, folder, error) ||
        !clear_way(keeper, &old, &new, &both, inputs, error))
        return false;
    for (int i = 0; i < new.count; i++)
        if (!file_copy(path_within(arena, draft, new.entries[i].name),
                       path_within(arena, folder, new.entries[i].name), error))
            return false;
    return ledger_write(arena, &new, folder, error);
}

bool ledger_install(const char *draft, const char *folder, const FileSet *inputs,
                    const Notices *notices, Error *error) {
    Keeper keeper = {.arena = arena_new(), .folder = folder};
    FileIndex index = file_index_of(keeper.arena, inputs);
    bool installed = install(&keeper, draft, &index, error);
    keeper_notify(&keeper, notices);
    arena_free(keeper.arena);
    return installed;
}
