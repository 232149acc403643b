/* Regrets against a plain recurrence, which prices each visit as the evaluator would. */
#include "solvers/common/branch.h"
#include "solvers/explain/regrets.h"
#include "tests/explain/fuse.h"
#include "tests/questions/questions.h"

#include <stdlib.h>

enum { MOST_N = 7, MOST_M = 8 };

typedef struct {
    unsigned live, visited;
    int position;
} Spot;

static const Instance *instance;
static int stamp;
static struct {
    int stamp;
    double value;
} memo[1 << MOST_M][1 << MOST_N][MOST_N];

static double weight_of(Spot spot, int s) {
    double weight = spot.live >> s & 1 ? instance->weights[s] : 0;
    for (int v = 0; v < instance->n; v++)
        weight /= spot.visited >> v & 1 ? possible_outcomes(instance, v, s).count : 1;
    return weight;
}

static double mass_of(Spot spot) {
    double mass = 0;
    for (int s = 0; s < instance->m; s++)
        mass += weight_of(spot, s);
    return mass;
}

static unsigned unserved(Spot spot, int s) {
    return question_serves_demand(instance) ? *demand_of(instance, s) & ~spot.visited : 0;
}

static double price_of(Spot spot, int vertex) {
    if (instance->problem == PROBLEM_ODT)
        return mass_of(spot) * instance->metric.costs[vertex];
    double rate = 0;
    for (int s = 0; s < instance->m; s++)
        rate += weight_of(spot, s) *
                (instance->problem == PROBLEM_ADAPTRP ? __builtin_popcount(unserved(spot, s)) : 1);
    return rate * distance(instance, spot.position, vertex);
}

static Spot after(Spot spot, int vertex, int outcome) {
    Spot part = {0, spot.visited | 1U << vertex, vertex};
    for (int s = 0; s < instance->m; s++)
        part.live |= spot.live & outcome_list_has(possible_outcomes(instance, vertex, s), outcome)
                                     << s;
    return part;
}

static double optimum_of(Spot spot);

static double through(Spot spot, int vertex) {
    if (vertex == NONE)
        return instance->problem == PROBLEM_ADAPTRP ? 0 : price_of(spot, instance->root);
    double cost = price_of(spot, vertex);
    if (spot.visited >> vertex & 1)
        return cost + optimum_of((Spot){spot.live, spot.visited, vertex});
    for (int outcome = 0; outcome < instance->outcome_limits[vertex]; outcome++)
        cost += after(spot, vertex, outcome).live ? optimum_of(after(spot, vertex, outcome)) : 0;
    return cost;
}

static double optimum_of(Spot spot) {
    __typeof__(***memo) *known = &memo[spot.live][spot.visited][spot.position];
    if (known->stamp == stamp)
        return known->value;
    int live[MOST_M] = {0}, count = 0;
    for (int s = 0; s < instance->m; s++)
        if (spot.live >> s & 1)
            live[count++] = s;
    bool may_stop = question_is_decided(instance, live, count) && !unserved(spot, live[0]);
    double best = may_stop ? through(spot, NONE) : INFINITY;
    for (int v = 0; !may_stop && v < instance->n; v++)
        if (!(spot.visited >> v & 1) &&
            (question_can_split(instance, live, count, v) || unserved(spot, live[0]) >> v & 1))
            best = fmin(best, through(spot, v));
    known->stamp = stamp;
    return known->value = best;
}

/* Gives the sum of the regrets from this node down. */
static double check_node(const Explanation *found, int node, Spot spot, int seed) {
    int vertex = found->strategy->nodes[node].vertex;
    if (vertex == NONE)
        return 0;
    const Decision *decision = &found->decisions[node];
    double own = through(spot, vertex), best = node == 0 ? own : optimum_of(spot);
    if (!decision->regret.proved || fabs(decision->regret.at_most - (own - best)) > 1e-10 * own ||
        through(spot, decision->best_visit) > best * (1 + 1e-10) ||
        !is_close(decision->probability, mass_of(spot), 1e-12))
        cr_assert_fail("%s, seed %d, node %d: the regret is %.17g, not %.17g; %d is best",
                       problem_names[instance->problem], seed, node, own - best,
                       decision->regret.at_most, decision->best_visit);
    double sum = decision->regret.at_most;
    FOR_EACH_LINK (at, found->strategy, node) {
        StrategyLink link = found->strategy->links[at];
        sum += check_node(found, link.child, after(spot, vertex, link.outcome), seed);
    }
    return sum;
}

/* Visits at random, also in vain and after it could stop. */
static void wander(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier.count > 0) {
        if (random_below(&job->random, 8) == 0)
            branch = frontier.branches[--frontier.count];
        else if (!frontier_next(&frontier, &branch))
            break;
        frontier_visit(&frontier, &branch, random_below(&job->random, job->instance->n));
    }
}

static const Strategy *some_strategy(Arena *arena, int seed) {
    static const Solver wanderer = {.name = "wanderer", .takes_uncertain = true, .solve = wander};
    static const char *const names[] = {"greedy-count", "nonadaptive", "isoalg-fast"};
    SolveOptions options = solve_options_default();
    options.seed = seed;
    const Strategy *strategy =
        seed % 4 < 3 ? run_named(arena, names[seed % 4], instance, NONE).strategy : NULL;
    return strategy ? strategy
                    : solver_run(arena, (SolverChoice){&wanderer}, instance, &options).strategy;
}

/* REGRET_SEEDS asks for a longer sweep. */
static void check_question(Problem problem, int asked) {
    const char *wanted = getenv("REGRET_SEEDS");
    int seeds = wanted ? (int)strtol(wanted, NULL, 10) : SEEDS(600), losing = 0;
    for (int seed = 0; seed < seeds; seed++) {
        Arena *arena = arena_new();
        Instance *made = awkward_question(seed, problem, asked, MOST_N, MOST_M);
        instance = made;
        stamp++;
        SolveOptions options = solve_options_default();
        Error error;
        const Explanation *found =
            explain(arena, made, some_strategy(arena, seed), &options, &error);
        cr_assert_not_null(found, "seed %d: %s", seed, error.message);
        Spot start = {(1U << made->m) - 1, 0, made->root};
        double sum = check_node(found, 0, start, seed), optimum = through(start, made->root);
        if (!found->optimum.proved || !is_close(found->optimum.at_least, optimum, 1e-10) ||
            !is_close(optimum + sum, found->cost, 1e-10))
            cr_assert_fail("seed %d: %.17g and %.17g do not make %.17g", seed,
                           found->optimum.at_least, sum, found->cost);
        losing += sum > 0;
        arena_free(arena);
        instance_free(made);
    }
    cr_assert_gt(losing, seeds / 5);
}

Test(regrets, equal_the_recurrence_and_sum_to_the_loss_in_each_problem) {
    for (Problem problem = PROBLEM_ISOLATION; problem <= PROBLEM_ADAPTRP; problem++)
        check_question(problem, 0);
}

Test(regrets, do_so_with_classes_regions_and_uncertain_cells) {
    check_question(PROBLEM_ISOLATION, ASK_CLASSES | WITH_REGIONS);
    check_question(PROBLEM_ODT, ASK_CLASSES | WITH_REGIONS);
    check_question(PROBLEM_ISOLATION, ASK_CLASSES);
    check_question(PROBLEM_ODT, ASK_CLASSES);
    check_question(PROBLEM_ODT, ASK_UNCERTAIN);
    check_question(PROBLEM_ODT, ASK_CLASSES | ASK_UNCERTAIN);
}

/* The published least total is 2463 guesses. */
Test(regrets, sum_to_the_loss_where_symmetries_shorten_the_search) {
    skip_if_sanitized();
    const Instance *of = kept_member("mastermind:pegs=4,colours=5");
    const Strategy *strategy = solve_with("greedy-split", of).strategy;
    SolveOptions options = solve_options_default();
    options.time_limit = 1e6;
    Error error;
    const Explanation *found = explain(test_arena(), of, strategy, &options, &error);
    double optimum = found->cost;
    for (int node = 0; node < strategy->node_count; node++)
        optimum -= found->decisions[node].regret.at_most;
    assert_close(optimum * of->m, 2463, 1e-10);
}

static const Explanation *explained(const Instance *of, const Strategy *strategy, Fuse *fuse,
                                    int threads) {
    SolveOptions options = solve_options_default();
    options.time_limit = 1e6;
    options.threads = threads;
    fuse->interrupt = (Interrupt){.poll = burn, .context = fuse};
    options.interrupt = &fuse->interrupt;
    Error error;
    const Explanation *found = explain(test_arena(), of, strategy, &options, &error);
    cr_assert_not_null(found, "%s", error.message);
    return found;
}

static bool holds(Bracket bracket, double value, double scale) {
    return bracket.at_least <= value + 1e-10 * scale && value <= bracket.at_most + 1e-10 * scale;
}

/* These are large enough for the later sweeps, the symmetries and the bounds that are built up. */
Test(regrets, lie_in_the_intervals_of_a_search_that_is_cut_short) {
    skip_if_sanitized();
    static const char *const specs[] = {"star:n=40,m=160",
                                        "mastermind:pegs=4,colours=4",
                                        "euclidean:n=50,m=160",
                                        "sensors:n=40,m=70",
                                        "euclidean:n=32,m=28,problem=adaptsp",
                                        "euclidean:n=28,m=22,problem=adaptrp"};
    for (size_t i = 0; i < sizeof specs / sizeof *specs; i++) {
        const Instance *of = kept_member(specs[i]);
        const Strategy *strategy = solve_with("greedy-count", of).strategy;
        Fuse fuse = {.polls_left = 1 << 30};
        const Explanation *whole = explained(of, strategy, &fuse, 1);
        assert_close(whole->optimum.at_least, solve_with("exact", of).cost, 1e-10);
        int polls = (1 << 30) - fuse.polls_left, open = 0;
        for (int share = 0; share < 3; share++) {
            fuse.polls_left = polls * share / 3;
            const Explanation *cut = explained(of, strategy, &fuse, 1 + share / 2);
            cr_assert(holds(cut->optimum, whole->optimum.at_most, whole->cost), "%s", specs[i]);
            for (int node = 0; node < strategy->node_count; node++) {
                Bracket regret = cut->decisions[node].regret;
                open += !regret.proved;
                if (!holds(regret, whole->decisions[node].regret.at_most, whole->cost))
                    cr_assert_fail("%s, node %d", specs[i], node);
            }
        }
        cr_assert_gt(open, 0, "%s", specs[i]);
    }
}
