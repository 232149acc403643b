/* The first choice of each rule, against a plain transcription of its gain in the manual. */
#include "tests/questions/questions.h"

/* The scenarios that may show one outcome at a vertex, or all of them. */
typedef struct {
    long double masses[16], mass, ruled_out, pairs, weighted_pairs, class_entropy;
    int count;
} Side;

static Side side_of(const Instance *instance, int vertex, int outcome) {
    Side side = {0};
    long double by_class[16] = {0};
    for (int s = 0; s < instance->m; s++) {
        OutcomeList list = vertex == NONE ? (OutcomeList){(Outcome[]){0}, 1}
                                          : possible_outcomes(instance, vertex, s);
        if (!outcome_list_has(list, outcome)) {
            side.ruled_out += instance->weights[s];
            continue;
        }
        side.mass += side.masses[s] = instance->weights[s] / list.count;
        by_class[instance->classes[s]] += side.masses[s];
        side.count++;
        for (int other = 0; other < s; other++) {
            bool rival = side.masses[other] > 0 && instance->classes[other] != instance->classes[s];
            side.pairs += rival;
            side.weighted_pairs += rival * side.masses[s] * side.masses[other];
        }
    }
    for (int c = 0; c < instance->class_count; c++)
        side.class_entropy += by_class[c] > 0 ? by_class[c] * logl(side.mass / by_class[c]) : 0;
    return side;
}

typedef enum { EC2, INFO_GAIN, ASR, SPLIT, ENTROPY, ZHUO_NAGARAJAN, RULES } Rule;
static const char *const rule_names[] = {"ec2",          "info-gain",      "asr",
                                         "greedy-split", "greedy-entropy", "zhuo-nagarajan"};

static long double stated_gain(Rule rule, const Instance *instance, int vertex) {
    Side whole = side_of(instance, NONE, 0), populous = {0};
    long double gains[RULES] = {[EC2] = whole.weighted_pairs, [INFO_GAIN] = whole.class_entropy};
    for (int outcome = 0; outcome < instance->outcome_limit; outcome++) {
        Side side = side_of(instance, vertex, outcome);
        if (side.count == 0)
            continue;
        populous = side.count > populous.count ? side : populous;
        gains[EC2] -= side.mass * side.weighted_pairs;
        gains[INFO_GAIN] -= side.class_entropy;
        gains[ASR] += side.mass * (question_has_classes(instance)
                                       ? 1 - side.pairs / whole.pairs
                                       : (instance->m - side.count) / (instance->m - 1.0L));
        gains[SPLIT] += side.mass * side.ruled_out;
        gains[ZHUO_NAGARAJAN] += side.mass * (instance->m - side.count);
        for (int s = 0; s < instance->m; s++)
            if (side.masses[s] > 0)
                gains[ENTROPY] +=
                    side.masses[s] * logl(side.masses[s] / (instance->weights[s] * side.mass));
    }
    gains[ASR] += populous.ruled_out;
    return gains[rule];
}

static int first_visit(const Strategy *strategy) {
    return strategy->nodes[strategy_child(strategy, 0, 0)].vertex;
}

Test(question_rivals, each_takes_the_most_gain_per_cost) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS(1200); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        Instance *instance = generated("star:n=8,m=12,problem=odt,outcomes=%d,seed=%d%s",
                                       2 + seed % 2, seed, seed % 3 ? ",classes=3" : "");
        for (int cell = 0; seed % 4 > 1 && cell < 20; cell++)
            instance_set_outcomes(instance, (seed + 5 * cell) % instance->m, 1 + cell % 7,
                                  (Outcome[]){0, 1}, 2);
        Error error;
        cr_assert(instance_finish(instance, NULL, &error));
        for (Rule rule = 0; rule < RULES; rule++) {
            int chosen = first_visit(solve_with(rule_names[rule], instance).strategy);
            for (int v = 1; v < instance->n && chosen != NONE; v++) {
                if (!question_can_split(instance, (int[]){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
                                        instance->m, v))
                    continue;
                cr_assert_leq(stated_gain(rule, instance, v) / instance->metric.costs[v],
                              stated_gain(rule, instance, chosen) / instance->metric.costs[chosen] +
                                  1e-11,
                              "%s, seed %d", rule_names[rule], seed);
                checked++;
            }
        }
        arena_release(test_arena(), mark);
    }
    cr_assert_gt(checked, 30 * SEEDS(1200));
}

Test(question_rivals, info_gain_takes_the_choice_of_ec2_where_no_test_gains) {
    Instance *parity = table_of((const char *[]){"00", "01", "10", "11", NULL}, "abba");
    parity->metric.costs[1] = 2;
    cr_assert_eq(first_visit(solve_with("info-gain", parity).strategy), 2);
}

Test(question_rivals, dectree_goes_on_with_the_outcome_that_has_most_pairs) {
    /* The first test leaves three of one class, and a pair of two. Only the pair needs the second.
     */
    const Instance *instance =
        table_of((const char *[]){"0000", "0001", "0010", "1000", "1100", NULL}, "aaabc");
    assert_close(solve_with("dectree", instance).cost, 7.0 / 5, 1e-12);
}

Test(question_rivals, one_round_is_one_order_for_all) {
    for (int seed = 0; seed < 30; seed++) {
        const Strategy *strategy =
            solve_with("rounds:r=1", generated("star:n=12,m=20,seed=%d", seed)).strategy;
        int at_depth[13] = {0};
        for (int node = 1; node < strategy->node_count; node++) {
            int depth = 0, vertex = strategy->nodes[node].vertex;
            for (int above = node; above > 0; above = strategy->nodes[above].parent)
                depth++;
            if (vertex == NONE)
                continue;
            cr_assert(at_depth[depth] == 0 || at_depth[depth] == vertex);
            at_depth[depth] = vertex;
        }
    }
}

Test(question_rivals, a_wrong_parameter_is_refused_with_its_cause) {
    static const char *const cases[][2] = {{"rounds:r=0", "from 1"},
                                           {"rounds:r=1.5", "whole"},
                                           {"rounds:s=2", "unknown parameter 's'"},
                                           {"rounds:r", "NAME=VALUE"},
                                           {"rounds:r=2:r=3", "twice"},
                                           {"asr:r=2", "no parameters"},
                                           {"rounds+polish:r=2", "after any parameters"}};
    SolverChoice choice;
    Error error;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_assert_not(solver_find(cases[i][0], &choice, &error), "%s", cases[i][0]);
        assert_contains(error.message, cases[i][1]);
    }
    cr_assert(solver_find("rounds:r=7+polish", &choice, &error) &&
              choice.suffixes == SUFFIX_POLISH && choice.values[0] == 7);
}
