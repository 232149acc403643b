#include "solvers/baselines/weighing/weighing.h"

#include "core/support/compare.h"
#include "solvers/baselines/weighing/part_details.h"

Weigher weigher_new(Job *job, Weighing weighing) {
    const Instance *instance = job->instance;
    int most_parts = max_int(instance->m, instance->outcome_limit) + 1;
    Weigher weigher = {.instance = instance,
                       .weighing = weighing,
                       .weights = ALLOC(job->arena, double, instance->m),
                       .split.parts = ALLOC(job->arena, WeighedPart, most_parts),
                       .split.overlaps = question_is_uncertain(instance),
                       .by_outcome = ALLOC(job->arena, WeighedPart, instance->outcome_limit),
                       .visited = ALLOC(job->arena, Word, instance->vertex_words)};
    if (weigher.split.overlaps || weighing != WEIGH_MASSES)
        details_prepare(&weigher, job->arena);
    return weigher;
}

void weigher_load(Weigher *weigher, const Job *job, const Branch *branch) {
    const Instance *instance = weigher->instance;
    double *weights = weigher->weights, heaviest = 0, mass = 0;
    bool overlaps = weigher->split.overlaps;
    if (overlaps)
        branch_visited(job, branch, weigher->visited);
    for (int i = 0; i < branch->count; i++) {
        int s = branch->live[i];
        weights[i] =
            overlaps ? question_path_weight(instance, s, weigher->visited) : instance->weights[s];
        heaviest = max_double(heaviest, weights[i]);
    }
    for (int i = 0; i < branch->count; i++) {
        weights[i] /= heaviest;
        mass += weights[i];
    }
    weigher->live = branch->live;
    weigher->unit = heaviest;
    weigher->split.mass = mass;
    weigher->split.count = branch->count;
    if (weigher->split.details)
        details_load(weigher);
}

/* Two outcomes fit in registers, which is several times quicker than a table. */
static void split_in_two(Weigher *weigher, const Outcome *row, const Outcome *ahead) {
    static const double chosen[2][2] = {{1, 0}, {0, 1}};
    WeighedSplit *split = &weigher->split;
    double masses[2] = {0, 0};
    int ones = 0;
    for (int i = 0; i < split->count; i++) {
        __builtin_prefetch(&ahead[weigher->live[i]]);
        int outcome = row[weigher->live[i]];
        masses[0] += chosen[outcome][0] * weigher->weights[i];
        masses[1] += chosen[outcome][1] * weigher->weights[i];
        ones += outcome;
    }
    split->part_count = 0;
    if (ones < split->count)
        split->parts[split->part_count++] = (WeighedPart){masses[0], split->count - ones, 0};
    if (ones > 0)
        split->parts[split->part_count++] = (WeighedPart){masses[1], ones, 1};
}

static void split_in_many(Weigher *weigher, const Outcome *row, const Outcome *ahead) {
    WeighedSplit *split = &weigher->split;
    WeighedPart *parts = split->parts, *by_outcome = weigher->by_outcome;
    int part_count = 0;
    for (int i = 0, count = split->count; i < count; i++) {
        __builtin_prefetch(&ahead[weigher->live[i]]);
        int outcome = row[weigher->live[i]];
        /* Written always and kept if new, since a branch here would be hard to predict. */
        parts[part_count].outcome = outcome;
        part_count += by_outcome[outcome].count++ == 0;
        by_outcome[outcome].mass += weigher->weights[i];
    }
    for (int p = 0; p < part_count; p++) {
        WeighedPart *gathered = &by_outcome[parts[p].outcome];
        parts[p].mass = gathered->mass;
        parts[p].count = gathered->count;
        *gathered = (WeighedPart){0};
    }
    split->part_count = part_count;
}

const WeighedSplit *weigher_split(Weigher *weigher, int vertex) {
    /* Callers go through the vertices in order, and on a big table cache misses are most of the
     * time. */
    enum { ROWS_AHEAD = 4 };
    const Instance *instance = weigher->instance;
    const Outcome *ahead = outcomes_at(instance, min_int(vertex + ROWS_AHEAD, instance->n - 1));
    if (weigher->split.details)
        details_split(weigher, vertex);
    else if (instance->outcome_limits[vertex] <= 2)
        split_in_two(weigher, outcomes_at(instance, vertex), ahead);
    else
        split_in_many(weigher, outcomes_at(instance, vertex), ahead);
    return &weigher->split;
}

const WeighedSplit *weigher_finest_split(Weigher *weigher) {
    WeighedSplit *split = &weigher->split;
    for (int i = 0; i < split->count; i++)
        split->parts[i] = (WeighedPart){weigher->weights[i], 1, i};
    split->part_count = split->count;
    return split;
}

const WeighedPart *most_populous_part(const WeighedSplit *split) {
    const WeighedPart *best = split->parts;
    for (const WeighedPart *part = best + 1; part < split->parts + split->part_count; part++)
        if (part->count > best->count ||
            (part->count == best->count && part->outcome < best->outcome))
            best = part;
    return best;
}

const WeighedPart *heaviest_part(const WeighedSplit *split) {
    const WeighedPart *best = split->parts;
    for (const WeighedPart *part = best + 1; part < split->parts + split->part_count; part++)
        if (part->mass > best->mass)
            best = part;
    return best;
}

double mass_outside(const WeighedSplit *split, const WeighedPart *part) {
    if (split->overlaps)
        return split->details[part - split->parts].ruled_out;
    double mass = 0;
    for (int p = 0; p < split->part_count; p++)
        if (&split->parts[p] != part)
            mass += split->parts[p].mass;
    return mass;
}

double pairs_separated(const WeighedSplit *split) {
    if (split->overlaps) {
        double eliminations = 0;
        for (int p = 0; p < split->part_count; p++)
            eliminations += split->details[p].even_mass * (split->count - split->parts[p].count);
        return eliminations / 2;
    }
    int64_t twice = 0;
    for (int p = 0; p < split->part_count; p++)
        twice += (int64_t)split->parts[p].count * (split->count - split->parts[p].count);
    return (double)twice / 2;
}

double expected_eliminations(const WeighedSplit *split) {
    double sum = 0;
    for (int p = 0; p < split->part_count; p++)
        sum += split->parts[p].mass * (split->count - split->parts[p].count);
    return sum;
}

void add_to_members(double *sums, const Word *set, const Word *filter, int words, double weight) {
    for (int w = 0; w < words; w++)
        for (Word rest = set[w] & filter[w]; rest; rest &= rest - 1)
            sums[w * WORD_BITS + __builtin_ctzll(rest)] += weight;
}
