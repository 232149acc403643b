/* One phase of a rule that plans a walk for a set of scenarios. At each vertex one outcome, fixed
 * for the phase, goes onward; a scenario that sees any other leaves the walk there. */
#pragma once

#include "solvers/baselines/weighing/weighing.h"
#include "solvers/common/branch.h"

/* The outcome that goes onward, given how the whole set splits; NONE if every scenario leaves. */
typedef int (*OnwardRule)(const WeighedSplit *split);

typedef struct {
    double mass; /* probability, not in the units of `weigher` */
    int count;
} Portion;

typedef struct {
    Job *job;
    OnwardRule rule;
    Weigher weigher; /* loaded with the whole set */
    int *members;
    int *onward;      /* per vertex, once it has been asked for */
    int *staying;     /* those that have passed every vertex so far */
    Portion left;     /* of `staying` */
    int *class_sizes; /* scratch, all zero between calls */
} WalkPhase;

WalkPhase phase_new(Job *job, OnwardRule rule, Weighing weighing);

/* The first starts a phase on the scenarios of a branch. The second puts them all back. */
void phase_load(WalkPhase *phase, const Branch *branch);
void phase_refill(WalkPhase *phase);

static inline bool phase_is_decided(const WalkPhase *phase) {
    return question_is_decided(phase->job->instance, phase->staying, phase->left.count);
}

/* The staying scenarios that would leave at `vertex`. `phase_pass` also removes them. */
Portion phase_leaving(WalkPhase *phase, int vertex);
Portion phase_pass(WalkPhase *phase, int vertex);

/* The pairs of different classes among those that stay: now, or once `leaving` have left at
 * `vertex`. */
double phase_pairs(WalkPhase *phase);
double phase_pairs_after(WalkPhase *phase, int vertex, Portion leaving);

/* Walks the loaded branch along `route` until those that stay are decided, and hands it back. */
void phase_walk(WalkPhase *phase, Frontier *frontier, Branch *branch, const int *route, int count);
