/* Both searches take turns between proving and rollouts, in slices of work that double. They differ
 * in the shares. */
#include "solvers/exact/metric/metric_search.h"

#include "core/support/clock.h"
#include "core/support/compare.h"
#include "solvers/rollout/rollout.h"
#include "solvers/rollout/route_search.h"

enum { FIRST_SLICE = 1 << 22, MINOR_SHARE = 16, SENSING_SHARE = 2 };

/* Parts of the time of `best`: for the orders behind the estimates, and kept back at the end. */
#define OWN_ROUTES_TIME 0.2
#define FINAL_ROUTES_TIME 0.25
#define LAST_OFFER_TIME 0.03

/* What `exact` spends on those orders, in steps. */
#define OWN_ROUTES_WORK 2e7

static int64_t next_slice(int64_t slice) {
    return slice < INT64_MAX >> 20 ? 2 * slice : slice;
}

void metric_exact(Job *job) {
    Proof proof = proof_open(job);
    Stop stop = proof_advance(&proof, FIRST_SLICE, job->deadline);
    if (stop == STOP_WORK && has_long_routes(job->instance))
        improve_own_routes(job, proof.search.space.routes, OWN_ROUTES_WORK, job->deadline);
    Rollouts *rollouts = stop == STOP_WORK ? rollouts_new(&proof) : NULL;
    for (int64_t slice = FIRST_SLICE; stop == STOP_WORK; slice = next_slice(slice)) {
        if (rollouts && rollouts_advance(rollouts, slice / MINOR_SHARE, job->deadline) != STOP_WORK)
            rollouts = NULL;
        proof_strengthen(&proof, slice, job->deadline);
        stop = proof_advance(&proof, slice, job->deadline);
    }
    job_leave_if_stopped(job, stop);
}

void metric_best(Job *job) {
    double seconds = job_seconds_left(job);
    Proof proof = proof_open(job);
    bool long_routes = has_long_routes(job->instance);
    double deadline = job->deadline - seconds * (long_routes ? FINAL_ROUTES_TIME : LAST_OFFER_TIME);
    Stop proving = proof_advance(&proof, FIRST_SLICE, deadline), playing = STOP_WORK;
    if (job->proved)
        return;
    if (long_routes)
        improve_own_routes(job, proof.search.space.routes, INFINITY,
                           clock_seconds() + seconds * OWN_ROUTES_TIME);
    Rollouts *rollouts = rollouts_new(&proof);
    for (int64_t slice = FIRST_SLICE;
         !job->proved && (playing == STOP_WORK || proving == STOP_WORK);
         slice = next_slice(slice)) {
        if (playing == STOP_WORK)
            playing = rollouts_advance(rollouts, slice, deadline);
        proof_strengthen(&proof, slice / SENSING_SHARE, deadline);
        if (proving == STOP_WORK)
            proving = proof_advance(&proof, proof_is_near(&proof) ? 2 * slice : slice / MINOR_SHARE,
                                    deadline);
    }
    if (job->proved)
        return;
    job->hit_limit = true;
    if (long_routes)
        improve_final_routes(job);
    job_leave_if_stopped(job, proving == STOP_MEMORY ? proving : STOP_TIME);
}
