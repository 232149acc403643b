/* Solvers, and the one way to run them. */
#pragma once

#include "core/support/option.h"
#include "solvers/job.h"
#include "solvers/solver_name.h"

typedef enum {
    SOLVER_HEURISTIC, /* takes suffixes such as +polish */
    SOLVER_ANYTIME,   /* improves its answer until its time is up */
    SOLVER_EXACT,
} SolverKind;

typedef struct {
    const char *name;
    const char *summary;
    const char *citation;       /* or null */
    const char *guarantee_text; /* for people; null if there is none */
    SolverKind kind;
    const Option
        *parameters;      /* numbers or choices, each with a default, as in rounds:r=3; or null */
    bool takes_uncertain; /* cells with several outcomes; otherwise it is not run on them */
    bool takes_start;     /* begins from `options.start` */

    /* Why it cannot take the instance, or null. A null function takes every instance. */
    const char *(*refuses)(const Instance *instance);

    /* The ratio proved for this instance before running, or NaN. A null function proves none. It
     * counts only if `question_is_classic`, and so does one that the run certifies. */
    double (*guarantee)(const Instance *instance);

    void (*solve)(Job *job);
    void *context; /* for a descriptor that is made at run time; the job carries it */
} Solver;

/* The table of solvers: the one at `index`, or null past the end. */
const Solver *solver_at(int index);

/* The pass behind +polish, in baselines/polish.c. It replaces the valid `job->strategy` by one that
 * costs no more and keeps `options.first`: without returns to the root, without visits that neither
 * split nor serve, and with better final tours. */
void polish(Job *job);

/* The pass behind +rollout, in rollout/look_ahead.c, likewise. At a limit it keeps what it has. */
void look_ahead(Job *job);

/* Runs the passes that the suffixes ask for. One that meets a limit says so in `job->reason`; false
 * means that one has failed otherwise. */
bool apply_suffixes(Job *job, Suffixes suffixes);

/* A solver with the settings in its name. */
typedef struct {
    const Solver *solver;
    Suffixes suffixes;
    bool given[MAX_SOLVER_PARAMETERS]; /* the others have their standard values */
    double values[MAX_SOLVER_PARAMETERS];
} SolverChoice;

/* Opens a job, as `job_open` does, with the choice's parameters. */
void solver_open_job(Job *job, const SolverChoice *choice, const Instance *instance,
                     const SolveOptions *options);

/* Why the solver cannot take the instance, or null. */
const char *solver_refusal(const Solver *solver, const Instance *instance);

bool solver_find(const char *text, SolverChoice *choice, Error *error);

/* A parameter's value, given or standard, by its place in the solver's table. A choice is its
 * index. */
double solver_parameter(const SolverChoice *choice, int index);

/* A number that is not known is NaN. */
typedef struct {
    Status status;
    Error reason; /* always there without a cost; with one, an optional remark */
    double cost;  /* from the evaluator, by the instance's objective */
    double expected_cost, worst_cost; /* known also when it is over the cap */
    double lower_bound;               /* the solver's own; see also solvers/exact/quick_bound.h */
    double guarantee; /* at least 1; a heuristic has none once its first vertex is forced */
    double rho;
    PhaseSummary phases;
    SteinerSummary steiner;
    double seconds;    /* the solver's own time */
    size_t peak_bytes; /* the solver's own memory */
    bool hit_limit;
    Strategy *strategy; /* null without a cost */
} Result;

/* Solves under the limits and evaluates the answer, whose strategy is put in `arena`. Thread-safe.
 */
Result solver_run(Arena *arena, SolverChoice choice, const Instance *instance,
                  const SolveOptions *options);

/* The same for a strategy from elsewhere: `feasible` with its cost, or `invalid` or `over-cap` with
 * the reason.
 */
Result result_of_strategy(const Instance *instance, Strategy *strategy);

/* Whether a strategy from elsewhere solves the instance, and first visits `first` unless that is
 * NONE. Otherwise the error has its status and reason, as `verify` gives them. */
bool check_given_strategy(const Instance *instance, Strategy *strategy, int first, Error *error);

/* A run that ended without a strategy. */
PRINTF_LIKE(2, 3) Result result_of_failure(Status status, const char *format, ...);
