/* Several solvers' results on one instance.
 *
 * With a forced first vertex, the optimum, the bounds and the ratios are all those of the
 * restricted problem. */
#pragma once

#include "bench/analysis/evidence.h"
#include "bench/analysis/timeline.h"
#include "bench/process/own/own_solver.h"

typedef struct {
    const char *name;
    SolverChoice choice;
    Result result;
    const OwnSolver *own;    /* takes the place of `choice`, unless null */
    double reported_seconds; /* by that program, or NaN */
    const char *log;         /* its standard error, or null */
    Timeline timeline;
    const char *certificate; /* the path to write one to, or null */
    Error unwritten;         /* why that failed; otherwise empty */
} Contender;

typedef struct {
    const char *source;
    const Instance *instance;
    SolveOptions options;
    Contender *contenders;
    int count;
    Evidence evidence;
} Comparison;

/* Adds the solvers to compare on its instance when none is named. Those that prove come last, and
 * add nothing once `comparison_is_settled_by` an earlier one. */
void comparison_add_defaults(Arena *arena, Comparison *comparison);

static inline bool comparison_is_settled_by(const Contender *contender) {
    return contender->result.status == STATUS_OPTIMAL ||
           contender->result.status == STATUS_INFEASIBLE;
}

/* Adds the solvers of a list such as "asr,exact". */
bool comparison_add(Arena *arena, Comparison *comparison, const char *list, Error *error);

/* Adds a user's program, under the name "command". */
bool comparison_add_command(Arena *arena, Comparison *comparison, const char *command,
                            Error *error);

/* Has the solver `exact` write a certificate, or says why it cannot. */
bool comparison_ask_certificate(Comparison *comparison, const char *path, Error *error);

/* Runs one of them, unless the options' interrupt is raised. Its strategy is put in `arena`. */
void comparison_run(Arena *arena, Comparison *comparison, int index);

/* Raises each result's bound to `quick_bound`, and finds the optimum and the best bound. */
void comparison_settle(Comparison *comparison, double quick_bound);

/* The first of the cheapest, a proved one if there is one; null if none has a strategy. */
const Contender *comparison_cheapest(const Comparison *comparison);

/* Gives a notice for each failed solver, and each bound or guarantee that a cost contradicts. */
bool comparison_check(const Comparison *comparison, const Notices *notices);
