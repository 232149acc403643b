/* One order for all scenarios. Each follows it, skipping nothing, and stops when it is done. */
#include "core/evaluator.h"
#include "solvers/baselines/fixed_order.h"
#include "solvers/common/branch.h"
#include "solvers/solver.h"
#include "solvers/tours/tours.h"

static void follow_order(Job *job, const int *order, int count) {
    const Instance *instance = job->instance;
    ArenaMark mark = arena_mark(job->arena);
    int *passed = ALLOC(job->arena, int, instance->n); /* the stops made on reaching a vertex */
    for (int i = 0; i < count; i++)
        passed[order[i]] = i + 1;
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        int next = passed[branch.position], end = count;
        if (!branch_is_decided(job, &branch)) {
            frontier_visit(&frontier, &branch, order[next]);
            continue;
        }
        while (!is_demanded(instance, branch.live[0], order[end - 1]))
            end--;
        frontier_follow(&frontier, &branch, order + next, end - next);
        frontier_push(&frontier, &branch);
    }
    arena_release(job->arena, mark);
}

static double cost_so_far(const Job *job) {
    Costs costs;
    Error error;
    return evaluate_costs(job->instance, job->strategy, &costs, NULL, &error) ? costs.cost
                                                                              : HUGE_VAL;
}

/* Where much is demanded, most scenarios go nearly all the way, so a good route beats a ranking. */
static void try_as_route(Job *job, int *order, int count) {
    Strategy *ranked = job->strategy;
    double ranked_cost = cost_so_far(job);
    int forced = count > 0 && order[0] == job->options.first;
    route_improve(job, forced ? order[0] : job->instance->root, order + forced, count - forced);
    follow_order(job, order, count);
    if (ranked_cost <= cost_so_far(job))
        job->strategy = ranked;
}

static void solve(Job *job) {
    const Instance *instance = job->instance;
    int *order = ALLOC(job->arena, int, instance->n), count = rank_vertices(job, order);
    follow_order(job, order, count);
    if (question_serves_demand(instance) && !instance_is_star(instance))
        try_as_route(job, order, count);
}

const Solver nonadaptive_solver = {
    .name = "nonadaptive",
    .summary = "one greedy order for all scenarios, each stopping when it is done",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .solve = solve,
};
