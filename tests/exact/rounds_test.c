/* rounds-exact, against the definition of a round taken literally. */
#include "core/io/read.h"
#include "core/support/compare.h"
#include "tests/questions/questions.h"

enum { MOST_VERTICES = 6, MOST_SCENARIOS = 10, MOST_ROUNDS = 3 };

/* Tries every order of all the vertices, useful or not, for every set of scenarios as a mask. */
typedef struct {
    const Instance *instance;
    double known[1 << MOST_SCENARIOS][MOST_VERTICES][MOST_ROUNDS + 1]; /* or 0 */
} Enumeration;

static bool may_stop(const Instance *instance, unsigned set) {
    int live[MOST_SCENARIOS], count = 0;
    for (int s = 0; s < instance->m; s++)
        if (set >> s & 1)
            live[count++] = s;
    return question_is_decided(instance, live, count);
}

static double rate_of(const Instance *instance, unsigned set) {
    double mass = 0;
    for (int s = 0; s < instance->m; s++)
        mass += set >> s & 1 ? instance->weights[s] : 0;
    return question_minimises_worst(instance) ? 1 : mass;
}

static unsigned take_part(const Instance *instance, unsigned *set, int vertex) {
    const Outcome *row = outcomes_at(instance, vertex);
    unsigned part = 0;
    for (int s = 0; s < instance->m; s++)
        if (*set >> s & 1 && row[s] == row[__builtin_ctz(*set)])
            part |= 1U << s;
    *set &= ~part;
    return part;
}

static double together(const Instance *instance, double one, double other) {
    return question_minimises_worst(instance) ? fmax(one, other) : one + other;
}

static double best_round(Enumeration *all, unsigned set, int position, int rounds, int first);

static double follow(Enumeration *all, unsigned set, int position, const int *order, int rounds) {
    const Instance *instance = all->instance;
    double step = rate_of(instance, set) * distance(instance, position, *order), after = 0;
    while (set) {
        unsigned part = take_part(instance, &set, *order);
        double cost = may_stop(instance, part)
                          ? rate_of(instance, part) * distance(instance, *order, instance->root)
                          : fmin(follow(all, part, *order, order + 1, rounds),
                                 best_round(all, part, *order, rounds - 1, NONE));
        after = together(instance, after, cost);
    }
    return step + after;
}

static double best_round(Enumeration *all, unsigned set, int position, int rounds, int first) {
    if (rounds == 0)
        return INFINITY;
    if (first == NONE && all->known[set][position][rounds] > 0)
        return all->known[set][position][rounds];
    int n = all->instance->n, orders = 1;
    for (int v = 2; v < n; v++)
        orders *= v;
    double best = INFINITY;
    for (int number = 0; number < orders; number++) {
        int order[MOST_VERTICES] = {0};
        for (int i = 0, rest = number; i < n - 1; rest /= ++i) {
            order[i] = order[rest % (i + 1)];
            order[rest % (i + 1)] = i + (i >= all->instance->root);
        }
        if (first == NONE || order[0] == first)
            best = fmin(best, follow(all, set, position, order, rounds));
    }
    if (first == NONE)
        all->known[set][position][rounds] = best;
    return best;
}

static double enumerated(Enumeration *all, int rounds, int first) {
    const Instance *instance = all->instance;
    double cost = 0;
    for (unsigned set = (1U << instance->m) - 1; set;) {
        unsigned part = take_part(instance, &set, instance->root);
        if (!may_stop(instance, part))
            cost = together(instance, cost, best_round(all, part, instance->root, rounds, first));
    }
    return cost;
}

/* Whether these nodes of a strategy can be in one round, with `rounds` left in all. */
static bool fit(const Strategy *strategy, const int *nodes, int count, int rounds) {
    int *onward = ALLOC(test_arena(), int, count ? strategy->node_count : 0);
    for (int lead = 0; lead < count && rounds > 0; lead++) {
        int vertex = strategy->nodes[nodes[lead]].vertex, onward_count = 0;
        bool fits = true;
        for (int i = 0; i < lead; i++)
            fits &= strategy->nodes[nodes[i]].vertex != vertex;
        for (int i = 0; i < count && fits; i++) {
            if (strategy->nodes[nodes[i]].vertex != vertex) {
                fits = fit(strategy, &nodes[i], 1, rounds - 1);
                continue;
            }
            FOR_EACH_LINK (link, strategy, nodes[i])
                if (strategy->nodes[strategy->links[link].child].vertex != NONE)
                    onward[onward_count++] = strategy->links[link].child;
        }
        if (fits && fit(strategy, onward, onward_count, rounds))
            return true;
    }
    return count == 0;
}

static bool keeps_to(const Strategy *strategy, int rounds) {
    FOR_EACH_LINK (link, strategy, 0) {
        int node = strategy->links[link].child;
        if (strategy->nodes[node].vertex != NONE && !fit(strategy, &node, 1, rounds))
            return false;
    }
    return true;
}

static Result solve_in(int rounds, const Instance *instance, int first) {
    Result result =
        run_named(test_arena(), line_of("rounds-exact:r=%d", rounds).text, instance, first);
    cr_assert_eq(result.status, STATUS_FEASIBLE, "%s", result.reason.message);
    cr_assert(!result.hit_limit && isnan(result.lower_bound) && isnan(result.guarantee));
    cr_assert(strncmp(result.reason.message, "proved", 6) == 0, "%s", result.reason.message);
    cr_assert(keeps_to(result.strategy, rounds));
    return result;
}

static Instance *small_instance(int seed) {
    static const char *const families[] = {"star", "euclidean", "tree", "graph"};
    int asked = (seed / 4 % 2 ? ASK_CLASSES : 0) | (seed / 8 % 3 ? 0 : ASK_WORST);
    bool overlap = asked & ASK_CLASSES && seed % 7 < 4;
    asked |= overlap ? WITH_REGIONS : 0;
    if (seed % 2)
        return kept(awkward_question(seed, seed / 2 % 2 ? PROBLEM_ODT : PROBLEM_ISOLATION, asked,
                                     MOST_VERTICES, MOST_SCENARIOS),
                    NULL);
    Instance *instance = generated("%s:n=%d,m=%d,%s=%d,seed=%d", families[seed / 24 % 4],
                                   MOST_VERTICES, MOST_SCENARIOS, overlap ? "regions" : "classes",
                                   asked & ASK_CLASSES ? 4 : 0, seed);
    instance->question.objective = asked & ASK_WORST ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED;
    return instance;
}

Test(rounds_exact, equals_an_enumeration_of_all_orders) {
    int gains[MOST_ROUNDS + 1] = {0};
    for (int seed = 0; seed < SEEDS(300); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        Instance *instance = small_instance(seed);
        Enumeration *all = ALLOC(test_arena(), Enumeration, 1);
        all->instance = instance;
        int first = seed % 5 == 0 && seed / 5 % instance->n != instance->root
                        ? seed / 5 % instance->n
                        : NONE;
        double before = INFINITY;
        for (int rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
            double cost = solve_in(rounds, instance, first).cost;
            double expected = enumerated(all, rounds, first);
            cr_assert(is_close(cost, expected, 1e-9), "seed %d, r=%d: %.17g, not %.17g", seed,
                      rounds, cost, expected);
            gains[rounds] += clearly_less(cost, before, 1e-9);
            before = cost;
        }
        arena_release(test_arena(), mark);
    }
    cr_assert(gains[2] > SEEDS(300) / 10 && gains[3] > 0, "%d and %d", gains[2], gains[3]);
}

Test(rounds_exact, falls_with_the_rounds_to_the_optimum) {
    for (int seed = 0; seed < SEEDS(24); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        const Instance *instance =
            generated("%s:n=9,m=24,outcomes=%d,classes=%d,seed=%d", seed % 2 ? "star" : "euclidean",
                      2 + seed / 2 % 2, seed % 3 ? 0 : 5, seed);
        double before = solve_with("nonadaptive", instance).cost;
        for (int rounds = 1; rounds <= instance->n; rounds++) {
            double cost = solve_in(rounds, instance, NONE).cost;
            cr_assert_not(clearly_less(before, cost, 1e-9), "seed %d, r=%d", seed, rounds);
            before = cost;
        }
        assert_close(before, solve_with("dp", instance).cost, 1e-9);
        arena_release(test_arena(), mark);
    }
}

Test(rounds_exact, matches_another_program) {
    static const struct {
        const char *path;
        double costs[3];
    } cases[] = {{"tests/cases/rounds/star.json", {28.7211547, 24.8948561, 24.6899687}},
                 {"tests/cases/rounds/plane.json", {284.27656, 261.24788, 259.947368}}};
    for (int i = 0; i < 6; i++) {
        Error error;
        Instance *instance =
            kept(read_instance(source_path(cases[i / 3].path), NULL, NULL, &error), &error);
        Result result = solve_in(1 + i % 3, instance, NONE);
        assert_close(result.cost, cases[i / 3].costs[i % 3], 1e-7);
        cr_assert_not(keeps_to(result.strategy, i % 3));
    }
}

/* Without memory for its table, the recurrence gives way to the search. */
Test(rounds_exact, finds_one_order_in_two_ways) {
    SolverChoice choice;
    Error error;
    cr_assert(solver_find("rounds-exact:r=1", &choice, &error));
    SolveOptions options = solve_options_default();
    options.memory_limit = (size_t)16 * BYTES_PER_MEGABYTE;
    for (int seed = 0; seed < SEEDS(6); seed++) {
        const Instance *instance = generated("euclidean:n=17,m=20,seed=%d", seed);
        Result searched = solver_run(test_arena(), choice, instance, &options);
        Result tabled = solve_in(1, instance, NONE);
        cr_assert(!searched.hit_limit && searched.peak_bytes < tabled.peak_bytes);
        assert_close(searched.cost, tabled.cost, 1e-9);
    }
}

Test(rounds_exact, at_a_limit_keeps_to_the_rounds_and_claims_nothing) {
    const Instance *instance = kept_member("star:n=24,m=60");
    SolveOptions options = solve_options_default();
    for (int i = 0; i < 8; i++) {
        int rounds = 1 + i % 2;
        SolverChoice choice;
        Error error;
        cr_assert(solver_find(line_of("rounds-exact:r=%d", rounds).text, &choice, &error));
        options.memory_limit = (size_t)BYTES_PER_MEGABYTE / 2 << i / 2;
        Result result = solver_run(test_arena(), choice, instance, &options);
        cr_assert(result.status == STATUS_FEASIBLE && result.hit_limit &&
                  isnan(result.lower_bound));
        assert_contains(result.reason.message, "unproved");
        assert_contains(result.reason.message, "memory limit");
        cr_assert(keeps_to(result.strategy, rounds));
        cr_assert_leq(result.cost, solve_with(line_of("rounds:r=%d", rounds).text, instance).cost);
    }
}

Test(rounds_exact, is_no_evidence_about_the_instance) {
    Finished done = ISOBENCH("solve", source_path("tests/cases/rounds/star.json"), "-s",
                             "rounds-exact:r=1,greedy-split", "--json");
    cr_assert_eq(done.status, 0, "%s", done.err);
    cr_assert_null(strstr(done.out, "\"optimal\""));
    assert_contains(done.out, "\"optimum\": null");
    done = ISOBENCH("solve", "star", "-s", "rounds-exact:r=0");
    cr_assert_eq(done.status, 2);
    assert_contains(done.err, "from 1");
    cr_assert_eq(ISOBENCH("solve", "star", "-s", "rounds-exact+polish").status, 2);
}
