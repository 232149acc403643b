/* One solver's work on one instance: what it is given, its limits, and what it hands back.
 *
 * A solver has no error paths. When time or memory runs out, `job_checkpoint` or the arena jumps
 * out of it, and the arena frees everything. Register any other resource with `arena_defer`. While
 * other threads share the work nothing may jump: use `job_expired` and TRY_ALLOC then. */
#pragma once

#include "core/question.h"
#include "core/status.h"
#include "core/strategy.h"
#include "core/support/interrupt.h"
#include "core/support/random.h"

#include <setjmp.h>

enum { BYTES_PER_MEGABYTE = 1 << 20, MAX_SOLVER_PARAMETERS = 4 };

/* Hears a solver's best cost and bound, on the caller's thread, whenever either improves. One that
 * is not known yet is NaN. */
typedef struct {
    void (*hear)(void *context, double cost, double lower_bound);
    void *context;
} ProgressListener;

typedef struct {
    double time_limit;   /* seconds, or INFINITY */
    size_t memory_limit; /* bytes, or SIZE_MAX */
    int threads;
    uint64_t seed;
    int first;                  /* the first vertex to visit after the root, or NONE */
    const Interrupt *interrupt; /* raising it makes the job expire; or null */
    const Strategy *start;      /* for a search to begin from: valid, and obeys `first`; or null */
    const ProgressListener *listener; /* or null */
} SolveOptions;

/* No limits, one thread, seed 1, no interrupt and a free first vertex. */
SolveOptions solve_options_default(void);

/* How much of IsoAlg a run exercised. What does not apply is NaN. */
typedef struct {
    double count;
    double tour_vertices; /* the mean over the phases */
    double overrun;       /* b: the longest orienteering tour over its budget, and at least 1 */
} PhaseSummary;
#define NO_PHASE_SUMMARY ((PhaseSummary){NAN, NAN, NAN})

/* The group Steiner tour of a scenario with half the weight or more. What is not known is NaN. */
typedef struct {
    double lp;          /* the value of its cut LP */
    double bound, tour; /* the shortest tour's length lies between these */
} SteinerSummary;
#define NO_STEINER_SUMMARY ((SteinerSummary){NAN, NAN, NAN})

/* How a heuristic chooses on any undecided branch, if it needs to know no more than that. */
struct Branch;
typedef struct {
    int (*choose)(void *self, const struct Branch *branch);
    void *self; /* in the job's arena, and not released before the solver returns */
} BranchRule;

typedef struct {
    const Instance *instance;
    SolveOptions options;
    double parameters[MAX_SOLVER_PARAMETERS]; /* in the order of the solver's own table */
    void *solver_context;                     /* the descriptor's */
    double deadline;                          /* on `clock_seconds` */
    Arena *arena;
    Random random;

    /* The answer. `strategy` starts empty, in an arena that marks on `arena` do not touch. */
    Strategy *strategy;
    bool proved;        /* that it is optimal, among strategies that obey `options.first` */
    double lower_bound; /* on that optimum; NaN if there is none */
    double guarantee;   /* starts as the descriptor's; set it if the run itself certifies it */
    double rho;         /* the proven factor of the LPGST routine, or NaN */
    PhaseSummary phases;
    SteinerSummary steiner;
    bool hit_limit; /* the answer was cut short, so it may not repeat */
    Error reason;   /* why the run failed, or a remark on its answer */

    BranchRule rule; /* a solver that has one leaves it here, for +rollout */
    double reported_cost, reported_bound;

    Status failure;
    jmp_buf *escape;
} Job;

/* Starts a job's clock. Work on it inside `job_attempt`, and end it by freeing `job->arena`. */
void job_open(Job *job, const Instance *instance, const SolveOptions *options);

/* Whether the time is up or the user has interrupted. About 25 ns; any thread may ask. */
bool job_expired(const Job *job);
bool job_interrupted(const Job *job);
double job_seconds_left(const Job *job);

/* Leaves the solver with `timeout` if the job has expired. */
void job_checkpoint(Job *job);

/* Leaves the solver with a status and a reason. */
_Noreturn PRINTF_LIKE(3, 4) void job_abandon(Job *job, Status status, const char *format, ...);
_Noreturn void job_out_of_memory(Job *job);

/* Leaves it with `infeasible`, given that every strategy has a path that costs at least `worst`. */
_Noreturn void job_prove_infeasible(Job *job, double worst);

/* Runs `step` and catches its leaving: false then, with `failure` and `reason` set. What the step
 * allocated stays until the caller releases it. This is how an anytime solver keeps its answer. */
bool job_attempt(Job *job, void (*step)(Job *job, void *context), void *context);

/* Tells the listener of a cost that can be achieved and of a proved bound, if either is news.
 * Either may be NaN. */
void job_report(Job *job, double cost, double lower_bound);

/* The job's options for a nested `solver_run`: the time and memory that are left, no start and no
 * listener. */
SolveOptions job_remaining(const Job *job);
