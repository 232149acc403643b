#include "solvers/runtime/offer.h"

#include "core/evaluator.h"

double strategy_cost(Job *job, const Strategy *strategy) {
    double cost;
    Error error;
    if (!evaluate(job->instance, strategy, &cost, NULL, &error))
        job_abandon(job, STATUS_ERROR, "an invalid strategy arose: %s", error.message);
    return cost;
}

typedef struct {
    Job *draft;
    Extend extend;
    void *context;
} Offer;

static void grow_draft(Worker *worker, void *context) {
    const Offer *offer = context;
    Frontier frontier = frontier_open(offer->draft);
    frontier.ignores_clock = true;
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        ArenaMark mark = arena_mark(worker->scratch);
        offer->extend(worker, &frontier, &branch, offer->context);
        arena_release(worker->scratch, mark);
    }
}

/* The draft grows on a copy of the job, whose own strategy stays valid if memory runs out. */
Strategy *draft_strategy(Job *job, Worker *worker, Extend extend, void *context) {
    Job draft = *job;
    draft.strategy = strategy_new(arena_child(job->arena));
    worker->deadline = NAN;
    Stop stop = worker_run(worker, UNLIMITED_WORK, grow_draft, &(Offer){&draft, extend, context});
    job_leave_if_stopped(job, stop);
    return draft.strategy;
}

void offer_strategy(Job *job, Worker *worker, Extend extend, void *context, double *cost) {
    ArenaMark mark = arena_mark(job->arena);
    const Strategy *draft = draft_strategy(job, worker, extend, context);
    double its_cost = strategy_cost(job, draft);
    if (its_cost < *cost) {
        job->strategy = strategy_copy(job->strategy->arena, draft);
        *cost = its_cost;
        job_report(job, its_cost, NAN);
    }
    arena_release(job->arena, mark);
}
