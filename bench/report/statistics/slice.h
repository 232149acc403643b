/* An experiment or a part of one, indexed so that the report can pick sets of instances and look up
 * their runs. */
#pragma once

#include "bench/plan/order.h"
#include "bench/results/experiment.h"

/* What a cost is divided by. Nothing in the report mixes the two. */
typedef enum {
    OVER_OPTIMUM = QUANTITY_RATIO,
    OVER_LOWER_BOUND = QUANTITY_RATIO_AT_MOST,
    MEASURE_COUNT
} Measure;

typedef struct {
    const char *name; /* as it is shown: its label, if the order gives one */
    const char *slug; /* for file names and LaTeX keys; no other solver has it */
    const char
        *stem; /* the built-in solver, without parameters and +polish; null for a user's program */
    int place; /* among the solvers of the whole experiment */
    bool has_parameters, polished, exact, heuristic;
} ShownSolver;

/* Some of the trials. */
typedef struct {
    const int *trials;
    int count;
} Selection;

/* The points of a group that ask the same question, by `question_compare`. Most groups are one. */
typedef struct {
    int group;
    Question question;
    const char *name, *slug, *title; /* the group's, with the question if it has several */
    int *points;                     /* those with runs */
    int point_count;
    Selection trials;
} Subgroup;

/* The trials of one question, and perhaps of one problem. */
typedef struct {
    Question question;
    const char *name, *slug; /* as "odt, by class" and "odt-classes" */
    Selection trials;
} Pool;

typedef struct {
    const Experiment *experiment;
    Arena *arena;   /* lasts as long as the slice */
    Arena *scratch; /* released by whoever uses it */
    ShownSolver *solvers;
    ShownSolver *all_solvers; /* of the whole experiment */
    Subgroup *subgroups;
    Pool *pools, *problem_pools; /* by question, and by problem too; none is empty */
    int subgroup_count, pool_count, problem_pool_count;
    int *first_run;   /* per trial, and one past the end */
    int *first_trial; /* per point, likewise */
    int *all_trials;
} Slice;

/* All of it. */
Slice slice_of(const Experiment *experiment);

/* What an order asks for. Either way, free the slice. */
bool slice_for(const Experiment *whole, const Order *order, Slice *slice, Error *error);
void slice_free(Slice *slice);

/* Null if that solver has no finished run on that trial. */
const Run *slice_run(const Slice *slice, int trial, int solver);

/* The solvers that a report is about: the user's own programs, or else the first heuristic. */
bool is_featured(const Slice *slice, int solver);

/* As "cost / optimum" or "worst-case cost". */
const char *quantity_label(Arena *arena, Quantity quantity, Objective objective);

/* As `question_text`, but with words for the plain question too. */
const char *question_in_full(Arena *arena, Question question);

/* The worst case only if all its questions ask for that. */
Objective common_objective(const Slice *slice);

/* The group of all its runs, or NONE. */
int only_group(const Slice *slice);

Selection select_all(const Slice *slice);
Selection select_point(const Slice *slice, int point);

/* Those with a proved optimum for OVER_OPTIMUM, and the others for OVER_LOWER_BOUND. */
Selection select_measured(const Slice *slice, Selection among, Measure measure);
int count_measured(const Slice *slice, Selection among, Measure measure);

/* OVER_OPTIMUM if any of them has a proved optimum. */
Measure best_measure(const Slice *slice, Selection among);

/* What the order asks for, or else the best measure. */
Quantity chosen_quantity(const Slice *slice, const Order *order, Selection among);

/* A timeout counts with its time so far. */
static inline bool status_has_time(Status status) {
    return status_has_cost(status) || status_is_about_cap(status) || status == STATUS_TIMEOUT;
}

/* NaN if the run has none. */
double run_quantity(const Run *run, Quantity quantity);

/* "cost / optimum", and the first word of file names: "ratio". */
extern const char *const measure_labels[MEASURE_COUNT], *const measure_slugs[MEASURE_COUNT];
