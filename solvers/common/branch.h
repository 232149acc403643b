/* Growing a strategy from the top down, without recursion. Nearly every solver is this loop:
 *
 *     Frontier frontier = frontier_open(job);
 *     Branch branch;
 *     while (frontier_next(&frontier, &branch))
 *         frontier_visit(&frontier, &branch, choose_vertex(job, &branch));
 */
#pragma once

#include "core/support/sort.h"
#include "solvers/common/split.h"
#include "solvers/job.h"

/* An open end of the strategy. */
typedef struct Branch {
    int node;     /* the last visit */
    int outcome;  /* what was seen there */
    int position; /* its vertex */
    int *live;    /* the scenarios still possible, ascending; a visit reorders them in place */
    int count;
    int note; /* for the solver's own use; a visit hands it down */

    /* Null on a frontier. A rule is also asked about branches that are in no strategy, and have no
     * node; this then has the visits that still matter. */
    const Word *visited;
} Branch;

/* Whether nothing is left but, perhaps, to serve the demand of its one scenario. */
static inline bool branch_is_decided(const Job *job, const Branch *branch) {
    return question_is_decided(job->instance, branch->live, branch->count);
}

/* The branches still to be grown. */
typedef struct {
    Job *job;
    Branch *branches; /* a visit may move them, if cells have several outcomes */
    int count, capacity;
    Arena *overlaps;    /* then also holds the live sets, which no longer fit in one array */
    bool ignores_clock; /* set it to write out an answer after the time is up */
    Splitter splitter;
    Split split;
    Keyed *parts; /* of that, by outcome */
    Word *visited;
} Frontier;

/* Starts a new `job->strategy`: splits on the root's outcome, then visits `options.first`, if there
 * is one, on each branch that is not yet done. Allocates from `job->arena` here and only here. */
Frontier frontier_open(Job *job);

/* Takes the latest branch that has work left; false when there is none. On the way it puts a leaf
 * on each branch where the question lets a strategy stop. It is a checkpoint. */
bool frontier_next(Frontier *frontier, Branch *branch);

/* Visits `vertex` on `branch`, and adds a branch for each outcome, in ascending order of outcome.
 * Returns how many: they are the last ones in `frontier->branches`. */
int frontier_visit(Frontier *frontier, const Branch *branch, int vertex);

/* The same, but for a walk: the scenarios with outcome `onward` stay on `*branch`, which moves to
 * `vertex`, and only the others join the frontier. Some live scenario must have that outcome. */
void frontier_walk(Frontier *frontier, Branch *branch, int vertex, int onward);

/* Walks a branch with one scenario through `vertices`, in order. */
void frontier_follow(Frontier *frontier, Branch *branch, const int *vertices, int count);

/* Hands a branch back, as at the end of a walk. */
void frontier_push(Frontier *frontier, const Branch *branch);

/* The first sets `vertices` to those visited on the way to `branch`, and the second removes them.
 * Both take its depth in time. */
void branch_visited(const Job *job, const Branch *branch, Word *vertices);
void branch_remove_visited(const Job *job, const Branch *branch, Word *vertices);

/* What `vertex` has shown on the way to `branch`, or NONE if it was not visited. */
int branch_shown(const Job *job, const Branch *branch, int vertex);

/* What the way to `branch` has cost each of its scenarios, in terms of `question_step_price`. */
double branch_spent(const Job *job, const Branch *branch);

/* Sets `vertices` to those that every live scenario demands and the branch has not visited. */
void branch_common_demand(const Job *job, const Branch *branch, Word *vertices);

/* The same vertices as an ascending list in `job->arena`, with its length in `*count`. */
int *branch_list_demand(Job *job, const Branch *branch, int *count);
