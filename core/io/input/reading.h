/* What the reader of each format is given, and what they all need. */
#pragma once

#include "core/io/input/read_options.h"

typedef struct {
    Arena *scratch; /* freed when the reading ends */
    const char *path;
    const char *content;       /* stands for the file, whose path is then only a name; or null */
    const struct Cells *cells; /* likewise */
    char *text;                /* decoded; a reader may overwrite it */
    const ReadOptions *options;
    const Notices *notices;
    Error *error;
    Instance *instance; /* the result, not yet finished; freed by the caller even on failure */
} Reading;

/* A table that a caller holds in memory, in UTF-8. A null text is an empty cell. */
typedef struct Cells {
    const char *const *header; /* or null */
    const char *const *texts;  /* row after row */
    int rows, columns;
} Cells;

/* The readers. */
bool read_cells_instance(Reading *reading);
bool read_json_instance(Reading *reading);
bool read_table_instance(Reading *reading);
bool read_arff_instance(Reading *reading);
bool read_libsvm_instance(Reading *reading);
bool read_tsplib_instance(Reading *reading);
bool read_steinlib_instance(Reading *reading);
bool read_dimacs_instance(Reading *reading);
bool read_tntp_instance(Reading *reading);
bool read_edge_list_instance(Reading *reading);

/* Fills `text` from the file, which must not be blank. */
bool reading_load(Reading *reading);

/* Runs a reader, applies `--problem` and finishes the instance; null on failure. */
Instance *reading_run(Reading *reading, bool (*reader)(Reading *reading));

/* Puts the path and the line, unless it is 0, before the message already in the error. */
void reading_prepend(const Reading *reading, int line);

/* Both are false, like `error_set` and `error_locate`. */
#define reading_locate(reading, line) (reading_prepend(reading, line), error_failed())
#define reading_fail(reading, line, ...)                                                           \
    (error_write((reading)->error, __VA_ARGS__), reading_locate(reading, line))

/* Makes `reading->instance`. */
bool reading_new_instance(Reading *reading, long long n, long long m);

/* Replaces `root` by the vertex of `--root`, if given, in a file that numbers its `n` vertices
 * from `first`. */
bool reading_root(const Reading *reading, int first, int n, int *root);
