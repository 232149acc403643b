/* Grows the strategy again, with the old one as its guide. By the triangle inequality, leaving out
 * a visit delays nothing. The time is that of replaying each scenario, plus the final tours. */
#include "solvers/solver.h"

#include "core/evaluator.h"
#include "solvers/common/branch.h"
#include "solvers/tours/tours.h"

#include <string.h>

/* A branch's note is the old node at which it goes on. */
typedef struct {
    Job *job;
    const Strategy *old;
    Frontier frontier;
    int *by_outcome; /* scratch: the children of one old node */
    bool *visited;   /* per vertex, on the way to the present branch */
    int *history;    /* the new nodes that set those flags, in order */
    int history_length;
} Polisher;

/* Branches come depth first, so the way to this one is a prefix of the history. */
static void retrace(Polisher *polisher, const Branch *branch) {
    const StrategyNode *nodes = polisher->job->strategy->nodes;
    while (polisher->history_length > 0 &&
           polisher->history[polisher->history_length - 1] != branch->node)
        polisher->visited[nodes[polisher->history[--polisher->history_length]].vertex] = false;
}

static bool splits_or_serves(const Polisher *polisher, const Branch *branch, int vertex) {
    const Instance *instance = polisher->job->instance;
    if (polisher->visited[vertex])
        return false;
    if (question_can_split(instance, branch->live, branch->count, vertex))
        return true;
    return question_serves_demand(instance) && is_demanded(instance, branch->live[0], vertex);
}

/* The first old node from `node` on that is worth a visit, or else the leaf. */
static int skip_idle_visits(const Polisher *polisher, const Branch *branch, int node) {
    for (;;) {
        int vertex = polisher->old->nodes[node].vertex;
        if (vertex == NONE || splits_or_serves(polisher, branch, vertex))
            return node;
        OutcomeList list = possible_outcomes(polisher->job->instance, vertex, branch->live[0]);
        bool drawn = list.count > 1 && polisher->visited[vertex];
        int outcome = drawn ? branch_shown(polisher->job, branch, vertex) : list.outcomes[0];
        node = strategy_child(polisher->old, node, outcome);
    }
}

/* Tells the latest `count` branches which child of the old `node` they go on at. */
static void hand_down(Polisher *polisher, int node, int count) {
    const Instance *instance = polisher->job->instance;
    const Strategy *old = polisher->old;
    FOR_EACH_LINK (link, old, node) {
        int outcome = old->links[link].outcome;
        if (outcome >= 0 && outcome < instance->outcome_limit)
            polisher->by_outcome[outcome] = old->links[link].child;
    }
    const Frontier *frontier = &polisher->frontier;
    for (int b = frontier->count - count; b < frontier->count; b++)
        frontier->branches[b].note = polisher->by_outcome[frontier->branches[b].outcome];
}

static void copy_visit(Polisher *polisher, const Branch *branch, int node) {
    int vertex = polisher->old->nodes[node].vertex;
    hand_down(polisher, node, frontier_visit(&polisher->frontier, branch, vertex));
    polisher->visited[vertex] = true;
    polisher->history[polisher->history_length++] = polisher->job->strategy->node_count - 1;
}

/* The demand that the last scenario has left, in the order that the old strategy serves it. */
static int list_old_tour(Polisher *polisher, const Branch *branch, int node, int *route) {
    int count = 0;
    while (polisher->old->nodes[node].vertex != NONE) {
        route[count] = polisher->old->nodes[node].vertex;
        polisher->visited[route[count++]] = true;
        node = skip_idle_visits(polisher, branch, node);
    }
    for (int i = 0; i < count; i++)
        polisher->visited[route[i]] = false;
    return count;
}

/* Improves the old tour. If it needed that, one planned afresh may be better still. */
static void improve_final_tour(Polisher *polisher, Branch *branch, int node) {
    Job *job = polisher->job;
    const Instance *instance = job->instance;
    ArenaMark mark = arena_mark(job->arena);
    int demand = bits_count(demand_of(instance, branch->live[0]), instance->vertex_words);
    int *route = ALLOC(job->arena, int, demand), start = branch->position;
    int count = list_old_tour(polisher, branch, node, route);
    int *fresh = COPY(job->arena, int, route, count);
    route_improve(job, start, route, count);
    if (memcmp(route, fresh, count * sizeof *route) != 0)
        route_plan(job, start, fresh, count);
    if (route_cost(instance, start, fresh, count) < route_cost(instance, start, route, count))
        route = fresh;
    frontier_follow(&polisher->frontier, branch, route, count);
    frontier_push(&polisher->frontier, branch);
    arena_release(job->arena, mark);
}

static void regrow(Job *job) {
    const Instance *instance = job->instance;
    Polisher polisher = {.job = job,
                         .old = job->strategy,

                         .by_outcome = ALLOC(job->arena, int, instance->outcome_limit),
                         .visited = ALLOC(job->arena, bool, instance->n),
                         .history = ALLOC(job->arena, int, instance->n)};
    polisher.frontier = frontier_open(job);

    polisher.visited[instance->root] = true;
    if (job->options.first != NONE)
        polisher.visited[job->options.first] = true;
    else
        hand_down(&polisher, 0, polisher.frontier.count);

    Branch branch;
    while (frontier_next(&polisher.frontier, &branch)) {
        retrace(&polisher, &branch);
        int node = skip_idle_visits(&polisher, &branch, branch.note);
        if (branch_is_decided(job, &branch))
            improve_final_tour(&polisher, &branch, node);
        else
            copy_visit(&polisher, &branch, node);
    }
}

void polish(Job *job) {
    Strategy *old = job->strategy;
    Costs before, after;
    Error error;
    if (!evaluate_costs(job->instance, old, &before, NULL, &error))
        return; /* whoever evaluates it next reports the fault */
    ArenaMark mark = arena_mark(job->arena);
    regrow(job);
    arena_release(job->arena, mark);

    /* A metric may break the triangle inequality by rounding, and then a shortcut can cost more. */
    if (evaluate_costs(job->instance, job->strategy, &after, NULL, &error) &&
        after.cost > before.cost)
        job->strategy = old;
}
