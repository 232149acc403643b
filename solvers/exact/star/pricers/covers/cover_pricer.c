/* Each scenario's path must tell it from all its rivals, so it costs at least the cheapest set of
 * tests that does: a set cover. Two floors on that are used, and each also says what is left of it
 * after any first test.
 *
 * - Unless a test finishes the scenario, another must follow.
 * - Dual ascent: go through its rival sets, and charge each as much as every test in it has left of
 *   its cost. At equal costs that packs disjoint sets. */
#include "solvers/exact/star/pricers/covers/cover_pricer.h"

#include "core/support/vectorise.h"
#include "solvers/exact/star/pricers/covers/finishing.h"
#include "solvers/exact/star/pricers/covers/rival_sets.h"

#include <string.h>

typedef struct {
    Pricer pricer;
    const TestTable *table;
    Separators separators;
    Literals literals;
    RivalSets *rivals; /* shared among siblings */
    MixedLiterals found;
    Word *splitting, *spent, *packed;
    double *loads; /* by test: what the ascent has taken of its cost; zero between scenarios */
    RankedTest *candidates;

    /* After a first test, the set still charges at least `after - savings[test]`. */
    double after, *savings;
    double dearest, mass;
    int cheapest;
    long work;
} CoverPricer;

/* A set whose rival is still live holds only tests that split. */
static inline bool is_open(const CoverPricer *self, const Word *set, int words) {
    Word closed = 0;
    for (int w = 0; w < words; w++)
        closed |= set[w] & (~self->splitting[w] | self->spent[w]);
    return !closed;
}

ALWAYS_INLINE double charge_set(CoverPricer *self, const Word *set, int words) {
    const double *costs = self->table->costs;
    double room = INFINITY, *loads = self->loads;
    for (int w = 0; w < words; w++)
        for (Word tests = set[w]; tests; tests &= tests - 1)
            room = min_double(room, costs[lowest_test(tests, w)] - loads[lowest_test(tests, w)]);
    for (int w = 0; w < words; w++) {
        Word spent = 0;
        for (Word tests = set[w]; tests; tests &= tests - 1) {
            int test = lowest_test(tests, w);
            spent |= costs[test] - loads[test] <= room ? tests & -tests : 0;
            loads[test] += room;
        }
        self->spent[w] |= spent;
    }
    return room;
}

/* Leaves the tests that it has charged in `packed`. */
ALWAYS_INLINE double ascend(CoverPricer *self, int scenario, int words) {
    const Word *set = self->rivals->sets[scenario],
               *end = set + (size_t)self->rivals->counts[scenario] * words;
    bool equal_costs = self->table->equal_costs;
    double floor = 0;
    self->work += self->rivals->counts[scenario] * words;
    if (equal_costs && words == 1) { /* the usual case, in registers */
        Word closed = ~self->splitting[0];
        for (; set < end; set++) {
            if (!(*set & closed)) {
                closed |= *set;
                floor++;
            }
        }
        self->packed[0] = closed & self->splitting[0];
        return floor;
    }
    for (int w = 0; w < words; w++)
        self->spent[w] = self->packed[w] = 0;
    for (; set < end; set += words) {
        if (!is_open(self, set, words))
            continue;
        floor += equal_costs ? 1 : charge_set(self, set, words);
        for (int w = 0; w < words; w++) {
            self->packed[w] |= set[w];
            self->spent[w] |= equal_costs ? set[w] : 0;
        }
    }
    return floor;
}

/* False if the other floor is as good. */
ALWAYS_INLINE bool price_by_ascent(CoverPricer *self, int scenario, double weight, int words) {
    bool equal_costs = self->table->equal_costs;
    double floor = ascend(self, scenario, words);
    bool wins = floor >= 2 * self->table->costs[self->cheapest];
    for (int w = 0; w < words && (wins || !equal_costs); w++) {
        for (Word tests = self->packed[w]; tests; tests &= tests - 1) {
            int test = lowest_test(tests, w);
            self->savings[test] += wins * weight * (equal_costs ? 1 : self->loads[test]);
            self->loads[test] = 0;
        }
    }
    self->after += wins * weight * floor;
    self->dearest = max_double(self->dearest, floor);
    return wins;
}

/* Returns the scenario's own floor, by the tests that have literals. */
ALWAYS_INLINE double price_by_finishing(CoverPricer *self, int scenario, double weight) {
    double next = self->table->costs[self->cheapest], least = 2 * next;
    const Word *shown = literals_of(&self->literals, scenario);
    for (int w = 0; w < self->literals.words; w++) {
        for (Word pure = shown[w] & ~self->found.mixed[w]; pure; pure &= pure - 1) {
            int test = self->literals.tests[lowest_test(pure, w)];
            self->savings[test] += weight * next;
            least = min_double(least, self->table->costs[test]);
        }
    }
    self->after += weight * next;
    return least;
}

VECTORISED static void price_scenarios(CoverPricer *self, Set set) {
    const TestTable *table = self->table;
    int words = self->separators.words;
    for (int w = 0; w < words; w++)
        self->splitting[w] = tests_splitting(&self->separators, set, w);
    self->cheapest = bits_next(self->splitting, words, 0);
    self->mass = set_mass(table, set);
    self->after = self->dearest = 0;
    self->work = 50 + table->count + 12L * set.count * (words + self->literals.words);
    memset(self->savings, 0, table->count * sizeof *self->savings);
    find_mixed_literals(&self->found, table, &self->literals, set);
    bool all_listed = bits_next(self->literals.unlisted, words, 0) < 0;
    double next_tests = 0;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        if (self->rivals->sets &&
            (words == 1 ? price_by_ascent(self, *s, table->weights[*s], 1)
                        : price_by_ascent(self, *s, table->weights[*s], words)))
            continue;
        double least = price_by_finishing(self, *s, table->weights[*s]);
        self->dearest = max_double(self->dearest, all_listed ? least : 0);
        next_tests += table->weights[*s] * table->costs[self->cheapest];
    }
    FOR_EACH_BIT (test, self->literals.unlisted, words)
        self->savings[test] += next_tests;
}

static double bound_from(const CoverPricer *self, int test) {
    return self->table->costs[test] * self->mass + max_double(0, self->after - self->savings[test]);
}

/* A cheapest splitting test without a mixed literal, which is optimal; or UNSOLVED. */
static int finishing_test(CoverPricer *self) {
    int words = self->separators.words;
    for (int w = 0; w < words; w++)
        self->packed[w] = self->splitting[w] & ~self->literals.unlisted[w];
    FOR_EACH_BIT (literal, self->found.mixed, self->literals.words)
        bits_remove(self->packed, self->literals.tests[literal]);
    int test = bits_next(self->packed, words, 0);
    return test >= 0 && self->table->costs[test] == self->table->costs[self->cheapest] ? test
                                                                                       : UNSOLVED;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    (void)past;
    CoverPricer *self = (CoverPricer *)pricer;
    price_scenarios(self, set);
    int test = set.count <= MAX_ESTIMATED_OPTIMUM ? finishing_test(self) : UNSOLVED;
    if (test != UNSOLVED)
        return (Known){self->table->costs[test] * self->mass, test, false};
    double least = INFINITY;
    for (int w = 0; w < self->separators.words; w++)
        for (Word tests = self->splitting[w]; tests; tests &= tests - 1)
            least = min_double(least, bound_from(self, lowest_test(tests, w)));
    return (Known){least, UNSOLVED, false};
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    CoverPricer *self = (CoverPricer *)pricer;
    price_scenarios(self, set);
    Ranking ranking = {self->candidates, 0, INFINITY, past->arity, self->work};
    FOR_EACH_BIT (test, self->splitting, self->separators.words)
        ranking_offer(&ranking, test, bound_from(self, test), budget);
    return ranking;
}

static double dearest_path(Pricer *pricer, Set set, const Past *past) {
    (void)past;
    CoverPricer *self = (CoverPricer *)pricer;
    price_scenarios(self, set);
    return self->dearest;
}

static void strengthen(Pricer *pricer, Job *job, double work) {
    CoverPricer *self = (CoverPricer *)pricer;
    rival_sets_strengthen(self->rivals, job, self->table, &self->separators, work);
}

Pricer *cover_pricer_new(Job *job, const TestTable *table, const Pricer *sibling) {
    Arena *arena = job->arena;
    const CoverPricer *elder = (const CoverPricer *)sibling;
    int words = bits_words(table->count);
    CoverPricer *self = ALLOC(arena, CoverPricer, 1);
    *self = (CoverPricer){
        .pricer = {estimate, rank, NULL, dearest_path, strengthen, .remember_above = 3},
        .table = table,
        .separators = elder ? elder->separators : separators_new(job, table),
        .literals = elder ? elder->literals
                          : *(table->literals ? table->literals : literals_new(job, table)),
        .rivals = elder ? elder->rivals
                        : COPY(arena, RivalSets, &(RivalSets){.arena = arena_child(arena)}, 1),
        .splitting = ALLOC(arena, Word, words),
        .spent = ALLOC(arena, Word, words),
        .packed = ALLOC(arena, Word, words),
        .loads = ALLOC(arena, double, table->count),
        .candidates = ALLOC(arena, RankedTest, table->count),
        .savings = ALLOC(arena, double, table->count)};
    self->found = mixed_literals_new(arena, table, &self->literals);
    return &self->pricer;
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    bool suits = question_has_classes(table->instance) && !question_is_uncertain(table->instance) &&
                 (table_has_traits(table, TRAIT_PARTITION) ||
                  question_has_regions(table->instance)); /* see finishing.h */
    return suits ? cover_pricer_new(job, table, sibling) : NULL;
}

const PricerKind cover_pricer = {TRAIT_HEREDITARY, make};
