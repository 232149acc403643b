/* How a user asks for a file to be read. */
#pragma once

#include "core/instance.h"
#include "core/support/option.h"

/* Priors or costs that a caller holds in memory. */
typedef struct {
    const double *values;     /* null if none are given */
    const char *const *names; /* whose each is; null to take them in order */
    int count;
} GivenAmounts;

/* The length of a road whose two directions differ; the first refuses it. */
typedef enum { TWO_WAY_EQUAL, TWO_WAY_MIN, TWO_WAY_MEAN, TWO_WAY_MAX } TwoWayRule;

/* Each is the text that the user gave, borrowed, or null. All zero means "as the file says". */
typedef struct {
    QuestionParts question;
    const char *root, *encoding;
    const char *name_column, *weight_column, *class_column, *ignore;
    const char *weights, *costs;             /* paths; `weights` may end in :COLUMN */
    GivenAmounts given_weights, given_costs; /* if set, those two paths only name them */
    const char *unknown, *conflicts;
    const char *separator, *decimal, *cost_row, *skip_lines;
    bool no_header, header, keep_case, distinct, either, transpose, items, literal;
    uint64_t seed; /* for `unknown = random` */

    /* A family sets these for its map. Delimited text is then a list of roads. */
    const char *columns;
    TwoWayRule two_way;
    bool is_map;
} ReadOptions;

typedef enum { UNKNOWN_OWN, UNKNOWN_NO, UNKNOWN_RANDOM, UNKNOWN_ANY } UnknownRule;
extern const char *const unknown_rule_names[]; /* null-terminated */

/* The character that a value of `separator` or `decimal` stands for; 0 for a null value. */
char read_option_character(const char *value);

/* The settings above, as flags and as keys of a suite. */
extern const Option read_option_table[];

/* Checks and stores one of them. A switch takes a null value, or yes or no. */
bool read_options_set(ReadOptions *options, const char *name, const char *value, Error *error);

/* The name of a setting that was given and applies only to tables, or null. */
const char *read_options_for_tables(const ReadOptions *options);

/* Replaces `problem` by that of `--problem`, if given. */
bool read_options_problem(const ReadOptions *options, Problem *problem, Error *error);
