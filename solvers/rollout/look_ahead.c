/* The pass behind +rollout: the strategy becomes the first plans, which are played at level 1. */
#include "solvers/solver.h"

#include "core/evaluator.h"
#include "solvers/rollout/rule_player.h"
#include "solvers/runtime/offer.h"

/* Memory that is kept back, so that what is known at a limit can still be written out. */
enum { RESERVE = 1 << 19, RESERVE_PER_NODE = 400 };

typedef struct {
    Strategy *base;
    Costs base_costs;
    Team *team;
    Arena *reserve;
    Rollouts *rollouts;
    bool has_plans;
} LookAhead;

static void learn_and_play(Worker *worker, void *context) {
    LookAhead *self = context;
    rollouts_learn(worker, self->rollouts);
    self->has_plans = true;
    rollouts_sweep(worker, self->rollouts, 1);
}

static void play(Job *job, void *context) {
    LookAhead *self = context;
    job->options.threads = 1;
    self->team = team_new(job);
    self->rollouts = rollouts_new(job, self->team, rule_player(job));
    self->reserve = arena_child(job->arena);
    arena_charge(self->reserve, RESERVE + RESERVE_PER_NODE * (size_t)self->base->node_count);
    job_leave_if_stopped(job, team_run(self->team, 1, UNLIMITED_WORK, learn_and_play, self));
}

/* Of two that break the cap, the better comes closer to it. */
static bool is_better(Costs one, Costs other) {
    if (!one.meets_cap || !other.meets_cap)
        return one.worst < other.worst;
    return one.cost < other.cost || (one.cost == other.cost && one.expected < other.expected);
}

static void take_plans(Job *job, void *context) {
    LookAhead *self = context;
    arena_clear(self->reserve);
    Strategy *planned =
        draft_strategy(job, self->team->workers[0], rollouts_extend, self->rollouts);
    Costs costs;
    Error error;
    if (!evaluate_costs(job->instance, planned, &costs, NULL, &error))
        job_abandon(job, STATUS_ERROR, "an invalid strategy arose: %s", error.message);
    if (is_better(costs, self->base_costs))
        job->strategy = planned;
}

void look_ahead(Job *job) {
    LookAhead self = {.base = job->strategy};
    Error error;
    if (!evaluate_costs(job->instance, self.base, &self.base_costs, NULL, &error))
        return; /* whoever evaluates it next reports the fault */
    job_report(job, self.base_costs.meets_cap ? self.base_costs.cost : HUGE_VAL, NAN);
    bool is_whole = job_attempt(job, play, &self);
    job->strategy = self.base;
    if (self.has_plans && (is_whole || job->failure != STATUS_ERROR))
        is_whole &= job_attempt(job, take_plans, &self);
    if (is_whole)
        return;
    if (job->failure == STATUS_ERROR)
        job_abandon(job, STATUS_ERROR, "%s", job->reason.message);
    error_prepend(&job->reason, "the look-ahead was cut short");
}
