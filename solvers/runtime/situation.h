/* Where a strategy stands, under any question, and what a visit from there leads to.
 *
 * Expected costs are weighted by the unnormalised probabilities. On a table of tests they leave out
 * the scenarios' own demand, which no strategy changes. All that is returned lies in the worker's
 * scratch memory. */
#pragma once

#include "solvers/common/branch.h"
#include "solvers/runtime/worker.h"

typedef struct Situation {
    int position;
    int count;
    int *live; /* a visit keeps their order */
    double mass;

    /* The visits that still matter: those that served demand, or all of them where cells have
     * several outcomes. Otherwise null. */
    Word *visited;

    int outcome;        /* of the last visit; NONE if that drew nothing new from uncertain cells */
    double step, spent; /* what that visit and all of them cost one scenario, waiting aside */
    const struct Situation *before; /* that visit; null if it is not known */
} Situation;

typedef struct {
    int vertex;
    double price;
    Situation *parts; /* one for each outcome */
    int count;
} Visit;

/* What one thread needs to make visits. */
typedef struct {
    Worker *worker;
    Splitter splitter;
    int *starts;
} Stepper;

Stepper stepper_new(Arena *arena, Worker *worker);

/* Before the visit to the root, with the scenarios in `order`, or ascending if that is null. */
Situation situation_at_start(Worker *worker, const int *order);
Situation situation_of_branch(Worker *worker, const Job *job, const Branch *branch);

Visit situation_visit(Stepper *stepper, const Situation *situation, int vertex);

static inline bool situation_is_decided(const Instance *instance, const Situation *situation) {
    return question_is_decided(instance, situation->live, situation->count);
}

static inline bool situation_may_stop(const Instance *instance, const Situation *situation) {
    return question_may_stop(instance, situation->live, situation->count, situation->visited);
}

/* Whether a visit may rule out some scenario, or serves them all. */
bool situation_gains_by(const Instance *instance, const Situation *situation, int vertex);

/* The expected cost of stopping, and so the least that any strategy from here can cost. */
static inline double situation_stop_price(const Instance *instance, const Situation *situation) {
    return question_ignores_position(instance) || question_charges_waiting(instance)
               ? 0
               : situation->mass * distance(instance, situation->position, instance->root);
}
