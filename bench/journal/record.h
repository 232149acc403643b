/* One finished run, as a line of the journal has it. */
#pragma once

#include "bench/analysis/outline.h"
#include "bench/journal/fields.h"
#include "bench/plan/plan.h"
#include "solvers/solver.h"

#define NO_CERTIFICATE "none"

/* One solver on one instance. A number that is not known is NaN. */
typedef struct {
    int trial, solver;
    Status status;
    bool hit_limit;
    const char *reason;
    double cost, lower_bound; /* by the objective */
    double expected_cost, worst_cost;
    double ratio, ratio_at_most; /* over the trial's optimum, and over its lower bound */
    double bracket;              /* of that optimum, where there is a ratio */
    double guarantee;
    double halving_bound; /* the tighter guarantee of isoalg-exact */
    double rho, measured_rho;
    const double *slack; /* a factor for each SlackStep, if it was audited; else null */
    PhaseSummary phases;
    SteinerSummary steiner;
    double seconds, peak_megabytes;
    double reported_seconds; /* what a user's program says of itself */
    const char *options;     /* what `solve` takes to run it again */
    const char *log,
        *strategy; /* its saved standard error and strategy, within its run folder; or "" */
    const char *certificate; /* likewise; or NO_CERTIFICATE if one was asked for in vain */
} Run;

/* Under which other limits a result is still the same: any that are no lower, but for those that it
 * depends on. */
typedef struct {
    uint64_t key; /* as the run's, without the limits; or 0 */
    Limits limits;
    bool needs_time_limit, needs_memory_limit;
} Reuse;

typedef struct {
    uint64_t key;
    Outline outline;
    double quick_bound; /* the instance's, from no solver */
    Run run;            /* without its trial, solver, options, ratios and halving bound */
    Reuse reuse;
} Record;

/* Its reason is put in `arena`. Peak memory and the measured rho are left unknown. */
Run run_of_result(Arena *arena, Result result);

void run_write(JsonLine *line, const Run *run);
bool run_read(Arena *arena, const Fields *line, Run *run); /* false if damaged */

/* The line also says which run it is, for people and scripts; reading goes by the key alone. */
void record_write(FILE *stream, const Record *record, const Plan *plan, TrialName trial,
                  int solver);
bool record_read(Arena *arena, const Fields *line, Record *record); /* false if damaged */

bool reuse_allows(const Reuse *reuse, Limits limits);

/* The other kind of line: under a key, the hash of what a user's family wrote for a trial, or of a
 * file that a user's solver names. */
#define CONTENT_OF_TRIAL "trial"
#define CONTENT_OF_FILE "file"
void content_write(FILE *stream, const char *kind, uint64_t key, uint64_t content);
bool content_read(const Fields *line, uint64_t *key,
                  uint64_t *content); /* false if it is not one */
