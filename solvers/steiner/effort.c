#include "solvers/steiner/effort.h"

#include "solvers/lp/simplex.h"

void effort_spend(Effort *effort, double steps) {
    effort->spent += steps;
    if (effort->spent > effort->allowance)
        job_abandon(effort->job, STATUS_TIMEOUT, "the work is spent");
    job_checkpoint(effort->job);
}

typedef struct {
    Effort *effort;
    void (*step)(Effort *effort, void *context);
    void *context;
} Attempt;

static void take_step(Job *job, void *context) {
    (void)job;
    const Attempt *attempt = context;
    attempt->step(attempt->effort, attempt->context);
}

static void open_session(Job *job, void *attempt) {
    simplex_session(job, take_step, attempt);
}

bool effort_attempt(Effort *effort, void (*step)(Effort *effort, void *context), void *context) {
    Job *job = effort->job;
    Job before = *job;
    bool finished = job_attempt(job, open_session, &(Attempt){effort, step, context});
    job->hit_limit = before.hit_limit;
    job->failure = before.failure;
    job->reason = before.reason;
    return finished;
}
