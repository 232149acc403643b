/* The part of an experiment that an order asks for, indexed so that a figure or a table can pick
 * sets of instances and look up their runs. Its solvers are numbered in the order's own sequence.
 */
#pragma once

#include "bench/plan/order.h"
#include "bench/results/experiment.h"

/* What a cost is divided by. Nothing in the report mixes the two. */
typedef enum {
    OVER_OPTIMUM = QUANTITY_RATIO,
    OVER_LOWER_BOUND = QUANTITY_RATIO_AT_MOST,
    MEASURE_COUNT
} Measure;

extern const char *const measure_slugs[MEASURE_COUNT]; /* the first word of file names */

typedef struct {
    const char *key, *name; /* as the suite has it, and as it is shown */
    const char *slug;       /* for file names and LaTeX keys; no other solver has it */
    const char *stem; /* the built-in solver that it is made from; null for a user's program */
    int place;        /* among the solvers of the whole experiment */
    bool exact, heuristic;
} ShownSolver;

/* Some of the trials. */
typedef struct {
    const int *trials;
    int count;
} Selection;

/* Appends to one that began empty. */
void select_also(Arena *arena, Selection *selection, int trial);

/* Trials that ask the same question, by `question_compare`. */
typedef struct {
    Question question;
    int group;                       /* of them all, in a subgroup; else NONE */
    const char *name, *slug, *title; /* as "odt, by class" and "odt-classes" */
    Selection trials;
} Pool;

typedef struct {
    const Experiment *experiment;
    const Order *order;
    Arena *arena;   /* lasts as long as the whole slice */
    Arena *scratch; /* released by whoever uses it */
    ShownSolver *solvers;
    Selection trials;
    Pool *pools, *subgroups, *problem_pools; /* by question; and by group or problem too */
    int solver_count, pool_count, subgroup_count, problem_pool_count;
    int baseline;              /* the place of the order's, or NONE */
    const int *first_run;      /* per trial of the experiment, and one past the end */
    const Question *questions; /* per point */
} Slice;

/* All of it, under an order that leaves everything open. Free only this one. */
Slice slice_of(const Experiment *experiment);
void slice_free(Slice *slice);

/* What the order takes of these trials. It lasts as long as the whole, and may be empty. */
const Slice *slice_for(const Slice *whole, const Order *order, Selection among);

/* Null if that solver has no finished run on that trial. */
const Run *slice_run(const Slice *slice, int trial, int solver);

/* Takes the trials of the first point off `rest`, and none once that is empty. */
Selection take_point(const Slice *slice, Selection *rest);
#define FOR_EACH_POINT(each, slice, among)                                                         \
    for (Selection each##_rest = (among), each; (each = take_point(slice, &each##_rest)).count;)

#define FOR_EACH_POOL(each, pools, count)                                                          \
    for (const Pool *each = (pools); each && each < (pools) + (count); each++)

/* That of the first trial. */
const GridPoint *point_of(const Slice *slice, Selection trials);

/* The solvers that a report is about: the user's own programs, or else the first heuristic. */
bool is_featured(const Slice *slice, int solver);

/* As `question_text`, but with words for the plain question too. */
const char *question_in_full(Arena *arena, Question question);

/* The group of all its runs, or NONE. */
int only_group(const Slice *slice);

/* Those with a proved or bracketed optimum for OVER_OPTIMUM, and the others for OVER_LOWER_BOUND.
 */
Selection select_measured(const Slice *slice, Selection among, Measure measure);
int count_measured(const Slice *slice, Selection among, Measure measure);
