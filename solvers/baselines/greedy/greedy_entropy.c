/* What the outcome tells of the scenario: its entropy, less that which no scenario explains. */
#include "core/support/compare.h"
#include "solvers/baselines/greedy/greedy.h"

static double information_with_overlaps(const WeighedSplit *split) {
    double entropy = 0;
    for (const WeighedPart *part = split->parts; part < split->parts + split->part_count; part++)
        entropy += part->mass * (log(split->mass) - log(part->mass));
    return max_double(0, entropy - split->noise);
}

static double gain(const WeighedSplit *split) {
    if (split->overlaps)
        return information_with_overlaps(split);
    /* The heaviest part's share may round to 1, so its logarithm comes from the others' mass. */
    const WeighedPart *heaviest = heaviest_part(split);
    double entropy = heaviest->mass * log1p(mass_outside(split, heaviest) / heaviest->mass);
    double log_mass = log(split->mass);
    for (const WeighedPart *part = split->parts; part < split->parts + split->part_count; part++)
        if (part != heaviest)
            entropy += part->mass * (log_mass - log(part->mass));
    return entropy;
}

static double ceiling(const WeighedSplit *finest, int ways) {
    return min_double(gain(finest), finest->mass * log(ways));
}

static void solve(Job *job) {
    greedy_solve(job, &(GreedyRule){.gain = gain, .ceiling = ceiling});
}

const Solver greedy_entropy_solver = {
    .name = "greedy-entropy",
    .summary = "greedy: the most entropy of the outcome, per cost",
    .kind = SOLVER_HEURISTIC,
    .takes_uncertain = true,
    .solve = solve,
};
