/* Adaptive submodular ranking. The gain is the mass outside the most populous outcome, plus the
 * expected share of the other scenarios that is ruled out; with classes, of the pairs of different
 * classes. */
#include "solvers/baselines/greedy/greedy.h"

static double gain(const WeighedSplit *split) {
    return mass_outside(split, most_populous_part(split)) +
           expected_eliminations(split) / (split->count - 1);
}

static double gain_with_classes(const WeighedSplit *split) {
    double removed = 0;
    for (int p = 0; p < split->part_count; p++)
        removed += split->parts[p].mass * (split->whole.pairs - split->details[p].pairs);
    return mass_outside(split, most_populous_part(split)) + removed / split->whole.pairs;
}

static double ceiling(const WeighedSplit *finest, int ways) {
    (void)ways;
    const WeighedPart *lightest = finest->parts;
    for (int p = 1; p < finest->part_count; p++)
        if (finest->parts[p].mass < lightest->mass)
            lightest = &finest->parts[p];
    return mass_outside(finest, lightest) + finest->mass;
}

GreedyRule asr_rule_for(const Instance *instance) {
    if (question_has_classes(instance))
        return (GreedyRule){gain_with_classes, ceiling, WEIGH_CLASS_PAIRS, NULL};
    return (GreedyRule){gain, ceiling, WEIGH_MASSES, NULL};
}

static void solve(Job *job) {
    GreedyRule rule = asr_rule_for(job->instance);
    greedy_solve(job, &rule);
}

const Solver asr_solver = {
    .name = "asr",
    .summary = "greedy: adaptive submodular ranking, by mass split off and scenarios ruled out",
    .citation = "Navidi, Kambadur and Nagarajan, Adaptive submodular ranking and routing, 2020",
    .guarantee_text = "O(log m) for odt, with no explicit constant",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .solve = solve,
};
