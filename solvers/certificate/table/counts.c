#include "solvers/certificate/table/counts.h"

#include "core/support/vectorise.h"
#include "solvers/bounds/huffman.h"

/* With so many tests, and so few scenarios, it pays to compare rows in pairs. */
enum { WIDE_TABLE = 128, MOST_COMPARED_IN_PAIRS = 96 };

Counts counts_new(Prover *prover, const TestTable *table) {
    Arena *arena = prover->job->arena;
    const Instance *instance = prover->instance;
    size_t m = instance->m, tests = table->count;
    Counts counts = {.prover = prover,
                     .table = table,
                     .part_counts = ALLOC(arena, uint16_t, tests),
                     .demanded = ALLOC(arena, Word, instance->vertex_words),
                     .deepest = ALLOC(arena, long, m + 1),
                     .summed = ALLOC(arena, long, m + 1),
                     .is_new = ALLOC(arena, uint16_t, tests),
                     .is_seen = ALLOC(arena, bool, instance->outcome_limit),
                     .weights = ALLOC(arena, double, m),
                     .merges = ALLOC(arena, double, 3 * m)};
    if (tests >= WIDE_TABLE && !question_has_classes(instance) && instance->outcome_limit > 2) {
        counts.rows = ALLOC(arena, Outcome, m * tests);
        for (int test = 0; test < table->count; test++)
            for (size_t s = 0; s < m; s++)
                counts.rows[s * tests + test] = test_outcomes(table, test)[s];
    }
    return counts;
}

VECTORISED static void count_parts_in_pairs(Counts *counts, Set set) {
    enum { BLOCK = 256 };
    size_t tests = counts->table->count;
    memset(counts->part_counts, 0, tests * sizeof *counts->part_counts);
    for (size_t start = 0; start < tests; start += BLOCK) {
        size_t length = tests - start < BLOCK ? tests - start : BLOCK;
        uint16_t *restrict parts = counts->part_counts + start, *restrict is_new = counts->is_new;
        for (int i = 0; i < set.count; i++) {
            const Outcome *row = counts->rows + set.scenarios[i] * tests + start;
            for (size_t t = 0; t < length; t++)
                is_new[t] = 1;
            for (int j = 0; j < i; j++) {
                const Outcome *earlier = counts->rows + set.scenarios[j] * tests + start;
                for (size_t t = 0; t < length; t++)
                    is_new[t] &= row[t] != earlier[t];
            }
            for (size_t t = 0; t < length; t++)
                parts[t] += is_new[t];
        }
    }
    counts->prover->work += (double)tests * (2 + set.count * set.count / 32.0);
}

static int count_parts(Counts *counts, Set set, int test) {
    const Outcome *row = test_outcomes(counts->table, test);
    int parts = 0;
    for (int i = 0; i < set.count; i++) {
        parts += !counts->is_seen[row[set.scenarios[i]]];
        counts->is_seen[row[set.scenarios[i]]] = true;
    }
    for (int i = 0; i < set.count; i++)
        counts->is_seen[row[set.scenarios[i]]] = false;
    counts->prover->work += 2.0 * set.count;
    return parts;
}

static int find_arity(Counts *counts, Set set) {
    const TestTable *table = counts->table;
    int arity = 2, most = min_int(set.count, table->instance->outcome_limit);
    counts->has_part_counts = counts->rows && set.count <= MOST_COMPARED_IN_PAIRS;
    if (counts->has_part_counts)
        count_parts_in_pairs(counts, set);
    for (int test = 0; test < table->count && arity < most; test++) {
        int parts =
            counts->has_part_counts ? counts->part_counts[test] : count_parts(counts, set, test);
        if (parts > arity)
            arity = parts - bits_has(counts->demanded, table->vertices[test]);
    }
    return arity;
}

static void count_by_size(Counts *counts, int most) {
    long demanders = counts->table->most_demanders, arity = counts->arity;
    long reach = demanders > 0 ? demanders : 1, reach_before = 0, depth = 0;
    for (int size = 1; size <= most; size++) {
        if (size > reach) {
            reach_before = reach;
            reach = demanders + arity * reach;
            depth++;
        }
        bool forks = demanders == 0 && size > 1 && (size - reach_before - 1) % (arity - 1) == 0;
        counts->deepest[size] = depth;
        counts->summed[size] = counts->summed[size - 1] + depth + forks;
    }
}

static void survey_sizes(Counts *counts, Set set, bool is_rough) {
    const Instance *instance = counts->prover->instance;
    memset(counts->demanded, 0, instance->vertex_words * sizeof(Word));
    for (int i = 0; i < set.count && question_serves_demand(instance); i++)
        for (int w = 0; w < instance->vertex_words; w++)
            counts->demanded[w] |= demand_of(instance, set.scenarios[i])[w];
    counts->has_part_counts = false;
    counts->arity = is_rough ? max_int(set.count, 2) : find_arity(counts, set);
    if (!question_has_classes(instance))
        count_by_size(counts, set.count);
}

void counts_survey(Counts *counts, Set set, bool is_rough) {
    survey_sizes(counts, set, is_rough);
    if (counts->rivals)
        rivals_pack(counts->prover, counts->rivals, set);
}

long counts_tests_after(const Counts *counts, Set part, int test) {
    const Instance *instance = counts->prover->instance;
    if (set_is_decided(counts->table, part))
        return 0;
    bool worst = counts->prover->worst;
    long by_size = 0, by_rivals = 0;
    if (!question_has_classes(instance))
        by_size = worst ? counts->deepest[part.count] : counts->summed[part.count];
    if (!counts->rivals && !question_serves_demand(instance))
        by_rivals = worst ? 1 : part.count;
    for (int i = 0; i < part.count && counts->rivals; i++) {
        long own = max_int(1, rivals_tests_after(counts->rivals, part.scenarios[i], test));
        by_rivals = !worst ? by_rivals + own : own > by_rivals ? own : by_rivals;
    }
    return by_size > by_rivals ? by_size : by_rivals;
}

static double weighted_tests(Counts *counts, Set set) {
    const Instance *instance = counts->prover->instance;
    const double *weights = counts->table->weights;
    double by_size = 0, by_rivals = 0;
    if (question_has_classes(instance)) {
        by_size =
            huffman_over_classes(question_classes(instance), weights, set.scenarios, set.count,
                                 counts->arity, question_class_count(instance), counts->merges);
    } else if (counts->table->most_demanders > 0) {
        for (int rank = 1; rank <= set.count; rank++)
            by_size += weights[set.scenarios[set.count - rank]] * (double)counts->deepest[rank];
    } else {
        for (int i = 0; i < set.count; i++)
            counts->weights[i] = weights[set.scenarios[i]];
        by_size = huffman_weighted_depth(counts->weights, set.count, counts->arity, counts->merges);
    }
    if (counts->rivals)
        rivals_pack(counts->prover, counts->rivals, set);
    for (const int *s = set.scenarios; s < set.scenarios + set.count && counts->rivals; s++)
        by_rivals += weights[*s] * max_int(1, counts->rivals->counts[*s]);
    return max_double(by_size, by_rivals);
}

int cheapest_split(const TestTable *table, Set set, int from) {
    while (from < table->count &&
           !question_can_split(table->instance, set.scenarios, set.count, table->vertices[from]))
        from++;
    return from;
}

/* Any top part of the tree gives a bound, and its deep end adds little. */
static double layers_below(Counts *counts, Set set, int above, int levels_left) {
    const TestTable *table = counts->table;
    if (levels_left == 0 || set_is_decided(table, set))
        return 0;
    int test = cheapest_split(table, set, above + 1);
    double thickness = table->costs[test] - (above == NONE ? 0 : table->costs[above]);
    double bound = thickness > 0 ? thickness * weighted_tests(counts, set) : 0;
    if (set.count == 2 || table->costs[test] == table->costs[table->count - 1])
        return bound;
    Split split = split_in_scratch(counts->prover, set, table->vertices[test]);
    for (int p = 0; p < split.count; p++)
        bound += layers_below(counts, split_part(&split, p), test, levels_left - 1);
    return bound;
}

double counts_layers(Counts *counts, Set set) {
    enum { MOST_LEVELS = 200 };
    ArenaMark mark = arena_mark(counts->prover->scratch);
    survey_sizes(counts, set, false);
    double bound = layers_below(counts, set, NONE, MOST_LEVELS);
    arena_release(counts->prover->scratch, mark);
    if (!counts->prover->worst)
        return bound;
    for (int i = 0; i < set.count; i++)
        bound += counts->table->stop_prices[set.scenarios[i]];
    bound /= set.count;
    return counts->table->whole_costs ? ceil(bound * (1 - 1e-10)) : bound;
}
