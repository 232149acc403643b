/* The layer bound. Slice the costs horizontally: the layer at height h charges 1 for each test
 * dearer than h. Give the cheaper tests away, and each cell of their partition is a problem with
 * unit costs. The cells, over all h, are the nodes of the tree that always takes the cheapest test
 * that splits; a node is a cell from its parent's cost up to its own. */
#include "core/support/compare.h"
#include "solvers/exact/star/pricers/layers/kraft_bound.h"
#include "solvers/exact/star/pricers/layers/unit_bound.h"
#include "solvers/exact/star/pricers/pricer.h"

#include <string.h>

/* A deeper descent would add little, and any top part of the tree gives a bound. */
enum { MAX_PASSES = 64 };

/* On a smaller set, it is as quick to split by every test. */
enum { LEAST_KRAFT_SET = 8 };

/* On a larger set, few tests split alike. */
enum { MOST_ALIKE_SET = 12 };

typedef struct {
    int start, count;
    int parent_test; /* NONE at the top */
} LayerCell;

typedef struct {
    Pricer pricer;
    const TestTable *table;
    Separators separators;

    KraftBounds *kraft; /* null unless the tests are binary, with no demand and no classes */
    Splitter splitter;
    Split split;
    int *scenarios;
    LayerCell *cells;
    Word *untried;
    double *scratch, *savings;
    RankedTest *candidates;
} LayerPricer;

/* The optimum for two or three scenarios without demand, with `discount` off every cost. */
static Known solve_tiny(const LayerPricer *self, Set set, double discount) {
    const TestTable *table = self->table;
    double mass = set_mass(table, set);
    if (set.count == 2) {
        int test = cheapest_splitter(&self->separators, set, 0);
        return (Known){(table->costs[test] - discount) * mass, test, false};
    }
    Known best = {INFINITY, UNSOLVED, false};
    for (int i = 0; i < 3; i++) {
        int alone = set.scenarios[i];
        int pair[2] = {set.scenarios[i == 0], set.scenarios[i == 2 ? 1 : 2]};
        double then = solve_tiny(self, (Set){pair, 2}, discount).value;
        for (int word = 0; word < self->separators.words; word++) {
            double cheapest = (table->costs[word * WORD_BITS] - discount) * mass;
            if (cheapest >= best.value)
                break;
            Word isolate = tests_between(&self->separators, alone, pair[0], word) &
                           tests_between(&self->separators, alone, pair[1], word);
            Word finish = isolate & tests_between(&self->separators, pair[0], pair[1], word);
            for (int finishes = 0; finishes < 2; finishes++) {
                Word tests = finishes ? finish : isolate;
                if (!tests)
                    break;
                int test = lowest_test(tests, word);
                double value = (table->costs[test] - discount) * mass + (finishes ? 0 : then);
                if (value < best.value)
                    best = (Known){value, test, false};
            }
        }
    }
    return best;
}

static bool is_tiny(const LayerPricer *self, Set set) {
    return set.count <= 3 && self->table->most_demanders == 0 &&
           !question_has_classes(self->table->instance);
}

/* A test taken first lowers the unit bound of a cell that it splits by at most the cell's mass, and
 * by less if it splits unevenly. That is worth finding out for the top cell, which is the heaviest.
 */
static void note_savings(LayerPricer *self, LayerCell cell, int from_test, double thickness,
                         double unit_bound) {
    Set members = {self->scenarios + cell.start, cell.count};
    double most = min_double(unit_bound, set_mass(self->table, members));
    const double *after = NULL;
    if (self->kraft && cell.parent_test == NONE && cell.count >= LEAST_KRAFT_SET)
        after = kraft_bounds(self->kraft, self->separators.planes, members);
    for (int word = from_test / WORD_BITS; word < self->separators.words; word++) {
        for (Word tests = tests_splitting(&self->separators, members, word); tests;
             tests &= tests - 1) {
            int test = lowest_test(tests, word);
            self->savings[test] +=
                thickness * (after ? min_double(most, unit_bound - after[test]) : most);
        }
    }
}

static int push_parts(LayerPricer *self, LayerCell cell, int test, int pending) {
    int *scenarios = self->scenarios + cell.start;
    split_set(&self->splitter, (Set){scenarios, cell.count}, self->table->vertices[test],
              &self->split);
    memcpy(scenarios, self->split.scenarios, cell.count * sizeof *scenarios);
    for (int p = 0; p < self->split.count; p++) {
        int size = split_part(&self->split, p).count;
        self->cells[pending] = (LayerCell){cell.start + self->split.starts[p], size, test};
        pending += !set_is_decided(self->table, split_part(&self->split, p));
    }
    return pending;
}

static double top_bound(LayerPricer *self, Set set, int arity) {
    return unit_cost_bound_by_cover(self->table, &self->separators, set, arity, self->scratch);
}

static double layer_bound(LayerPricer *self, Set set, int arity, bool with_savings) {
    const TestTable *table = self->table;
    memcpy(self->scenarios, set.scenarios, set.count * sizeof *set.scenarios);
    self->cells[0] = (LayerCell){0, set.count, NONE};
    double bound = 0;
    long allowance = (long)MAX_PASSES * set.count;
    for (int pending = 1; pending > 0;) {
        LayerCell cell = self->cells[--pending];
        Set members = {self->scenarios + cell.start, cell.count};
        double base = cell.parent_test == NONE ? 0 : table->costs[cell.parent_test];
        if (!with_savings && is_tiny(self, members)) {
            bound += solve_tiny(self, members, base).value;
            continue;
        }
        int test = cheapest_splitter(&self->separators, members, cell.parent_test + 1);
        double thickness = table->costs[test] - base;
        if (thickness > 0) {
            double tests = cell.parent_test == NONE
                               ? top_bound(self, members, arity)
                               : unit_cost_bound(table, members, arity, self->scratch);
            bound += thickness * tests;
            if (with_savings)
                note_savings(self, cell, test, thickness, tests);
        }
        allowance -= cell.count;
        if (allowance > 0 && cell.count > 2 && table->costs[test] < table->costs[table->count - 1])
            pending = push_parts(self, cell, test, pending);
    }
    return bound;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    int arity = past->arity;
    LayerPricer *self = (LayerPricer *)pricer;
    if (is_tiny(self, set))
        return solve_tiny(self, set, 0);
    if (self->table->equal_costs)
        return (Known){top_bound(self, set, arity), UNSOLVED, false};
    return (Known){layer_bound(self, set, arity, false), UNSOLVED, false};
}

static int arity_on(LayerPricer *self, Set set, int arity) {
    int most = 2;
    for (int word = 0; word < self->separators.words; word++) {
        for (Word tests = tests_splitting(&self->separators, set, word); tests && most < arity;
             tests &= tests - 1) {
            int test = lowest_test(tests, word);
            if (self->table->instance->outcome_limits[self->table->vertices[test]] > most) {
                split_set(&self->splitter, set, self->table->vertices[test], &self->split);
                most = max_int(most, self->split.count);
            }
        }
    }
    return min_int(most, arity);
}

static double charged_mass(const TestTable *table, Set set, int test) {
    double mass = 0;
    for (int i = 0; i < set.count; i++)
        if (question_charges_test(table->instance, set.scenarios[i], table->vertices[test]))
            mass += table->weights[set.scenarios[i]];
    return mass;
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    int arity = past->arity;
    LayerPricer *self = (LayerPricer *)pricer;
    const TestTable *table = self->table;
    Ranking ranking = {.candidates = self->candidates,
                       .others = INFINITY,
                       .arity = arity > 2 ? arity_on(self, set, arity) : arity,
                       .work = (long)set.count * (40 + table->count / 2)};
    memset(self->savings, 0, table->count * sizeof *self->savings);
    double bound = layer_bound(self, set, ranking.arity, true), mass = set_mass(table, set);
    for (int word = 0; word < self->separators.words; word++)
        self->untried[word] = tests_splitting(&self->separators, set, word);
    FOR_EACH_BIT (test, self->untried, self->separators.words) {
        double charge =
            table->costs[test] * (table->has_demand ? charged_mass(table, set, test) : mass);
        /* Rounding in the difference is relative to `bound`, which the test cannot beat. */
        double total = max_double(bound, charge + (bound - self->savings[test]));
        if (total >= budget) {
            ranking.others = min_double(ranking.others, total);
            continue;
        }
        ranking.candidates[ranking.count++] = (RankedTest){total, total, test, 0};
        if (self->kraft && set.count <= MOST_ALIKE_SET)
            remove_alike(&self->separators, set, test, self->untried);
    }
    return ranking;
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    if (question_is_uncertain(table->instance))
        return NULL;
    Arena *arena = job->arena;
    int m = table->instance->m;
    LayerPricer *self = ALLOC(arena, LayerPricer, 1);
    *self = (LayerPricer){.pricer = {estimate, rank, .remember_above = table->equal_costs ? m : 3},
                          .table = table,
                          .separators = sibling ? ((const LayerPricer *)sibling)->separators
                                                : separators_new(job, table),
                          .splitter = splitter_new(arena, table->instance),
                          .split = {ALLOC(arena, int, m), ALLOC(arena, int, m + 1), 0},
                          .scenarios = ALLOC(arena, int, m),
                          .cells = ALLOC(arena, LayerCell, m),
                          .untried = ALLOC(arena, Word, bits_words(table->count)),
                          .scratch = ALLOC(arena, double, 3 * m),
                          .savings = ALLOC(arena, double, table->count),
                          .candidates = ALLOC(arena, RankedTest, table->count)};
    if (self->separators.plane_count == 1 && table->most_demanders == 0 &&
        !question_has_classes(table->instance))
        self->kraft = kraft_bounds_new(arena, table);
    return &self->pricer;
}

/* Each class is a leaf of Huffman's tree. */
const PricerKind layer_pricer = {TRAIT_HEREDITARY | TRAIT_PARTITION, make};
