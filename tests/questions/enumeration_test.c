/* dp against all strategies, each priced by the evaluator, and the evaluator against all draws. */
#include "core/evaluator.h"
#include "solvers/common/branch.h"
#include "tests/questions/questions.h"

/* A path visits any vertices in any order, useful or not, each at most once, and may stop anywhere:
 * whether it may is for the evaluator to say. So this shares no idea of state or cost with dp. */
typedef struct {
    int node, outcome;
    unsigned live, visited;
} OpenEnd;

typedef struct {
    const Instance *instance;
    Strategy *strategy;
    OpenEnd ends[64];
    double best;
    long steps_left;
} Enumeration;

static int open_children(Enumeration *all, int count, int node, unsigned live, unsigned visited) {
    int vertex = all->strategy->nodes[node].vertex;
    for (int outcome = 0; outcome < all->instance->outcome_limit; outcome++) {
        unsigned part = 0;
        for (int s = 0; s < all->instance->m; s++)
            if (live >> s & 1 &&
                outcome_list_has(possible_outcomes(all->instance, vertex, s), outcome))
                part |= 1U << s;
        if (part)
            all->ends[count++] = (OpenEnd){node, outcome, part, visited | 1U << vertex};
    }
    return count;
}

static void enumerate(Enumeration *all, int count) {
    Strategy *strategy = all->strategy;
    if (all->steps_left-- < 0)
        return;
    if (count == 0) {
        double cost;
        Error error;
        if (evaluate(all->instance, strategy, &cost, NULL, &error))
            all->best = fmin(all->best, cost);
        return;
    }
    OpenEnd end = all->ends[count - 1];
    StrategyNode parent = strategy->nodes[end.node];
    for (int v = NONE; v < all->instance->n; v++) {
        if (v == NONE ? question_identifies(all->instance) && (end.live & (end.live - 1)) != 0
                      : end.visited >> v & 1)
            continue;
        Strategy before = *strategy;
        ArenaMark mark = arena_mark(strategy->arena);
        int node = v == NONE ? strategy_add_leaf(strategy, __builtin_ctz(end.live))
                             : strategy_add_visit(strategy, v);
        strategy_link(strategy, end.node, end.outcome, node);
        enumerate(all, v == NONE ? count - 1
                                 : open_children(all, count - 1, node, end.live, end.visited));
        arena_release(strategy->arena, mark);
        *strategy = before;
        strategy->nodes[end.node] = parent;
        if (parent.last_link != NONE)
            strategy->links[parent.last_link].next = NONE;
    }
    all->ends[count - 1] = end;
}

/* False if there are too many strategies. */
static bool check_by_enumeration(const Instance *instance) {
    Enumeration all = {instance, strategy_new(test_arena()), .best = INFINITY,
                       .steps_left = 100000};
    int root = strategy_add_visit(all.strategy, instance->root);
    enumerate(&all, open_children(&all, 0, root, (1U << instance->m) - 1, 0));
    if (all.steps_left < 0)
        return false;
    Result result = solve_with("dp", instance);
    cr_assert_eq(result.status, isinf(all.best) ? STATUS_INFEASIBLE : STATUS_OPTIMAL, "%s",
                 result.reason.message);
    if (isfinite(all.best))
        assert_close(result.cost, all.best, 2e-12);
    return true;
}

Test(regions, dp_equals_the_cheapest_of_all_strategies) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS(200); seed++)
        checked += check_by_enumeration(kept(
            awkward_question(seed, seed % 2, WITH_REGIONS | seed / 2 % 4 * ASK_WORST, 4, 6), NULL));
    cr_assert_gt(checked, SEEDS(200) / 2);
}

Test(dp, equals_the_cheapest_of_all_strategies) {
    for (int asked = 0; asked < COMBINATIONS; asked++) {
        for (Problem problem = 0; problem <= PROBLEM_ADAPTRP; problem++) {
            int checked = 0, seeds = SEEDS(asked ? 48 : 150);
            for (int seed = 0; seed < seeds && may_ask(problem, asked); seed++) {
                bool wide = !(asked & (ASK_CLASSES | ASK_UNCERTAIN)) && seed % 2;
                int zeros = seed % 3 == 2 ? WITH_ZEROS : 0;
                checked += check_by_enumeration(
                    kept(awkward_question(1000 * asked + seed, problem, asked | zeros, wide ? 5 : 4,
                                          wide ? 3 : 5),
                         NULL));
            }
            cr_assert(!may_ask(problem, asked) || 2 * checked >= seeds);
        }
    }
}

/* Fixes the scenario's outcomes from `vertex` on in every way, and walks the strategy with each. */
static void walk_every_draw(const Instance *instance, const Strategy *strategy, int scenario,
                            int vertex, int *drawn, double chance, Costs *costs) {
    if (vertex < instance->n) {
        OutcomeList list = possible_outcomes(instance, vertex, scenario);
        for (int i = 0; i < list.count; i++) {
            drawn[vertex] = list.outcomes[i];
            walk_every_draw(instance, strategy, scenario, vertex + 1, drawn, chance / list.count,
                            costs);
        }
        return;
    }
    double cost = 0;
    for (int node = 0, at; (at = strategy->nodes[node].vertex) != NONE;
         node = strategy_child(strategy, node, drawn[at]))
        cost += instance->metric.costs[at];
    costs->expected += chance * cost;
    costs->worst = fmax(costs->worst, cost);
}

/* Visits at random, so that many visits are second ones. */
static void wander(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, random_below(&job->random, job->instance->n));
}

Test(evaluator, equals_the_mean_and_the_worst_over_all_draws) {
    static const Solver wanderer = {.name = "wanderer", .takes_uncertain = true, .solve = wander};
    for (int seed = 0; seed < SEEDS(1500); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        const Instance *instance =
            kept(awkward_question(seed, PROBLEM_ODT, ASK_UNCERTAIN | seed % 2, 7, 7), NULL);
        SolveOptions options = solve_options_default();
        Result results[] = {solve_with("dp", instance),
                            solver_run(test_arena(), (SolverChoice){&wanderer}, instance, &options),
                            solver_run(test_arena(),
                                       (SolverChoice){&wanderer, .suffixes = SUFFIX_POLISH},
                                       instance, &options)};
        for (const Result *result = results; result < results + 3; result++) {
            cr_assert_not_null(result->strategy, "%s", result->reason.message);
            Costs costs = {0};
            int drawn[7];
            for (int s = 0; s < instance->m; s++)
                walk_every_draw(instance, result->strategy, s, 0, drawn, instance->weights[s],
                                &costs);
            assert_close(result->expected_cost, costs.expected, 1e-12);
            assert_close(result->worst_cost, costs.worst, 1e-12);
        }
        arena_release(test_arena(), mark);
    }
}
