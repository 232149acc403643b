/* With equal costs and weights, a part's bound follows from its size, and every test can be priced
 * at once. Either no test is demanded, or the table is a guessing game: each scenario demands one
 * test, its own guess, which no other demands. */
#include "core/support/compare.h"
#include "core/support/vectorise.h"
#include "solvers/exact/star/pricers/counts/part_sizes.h"
#include "solvers/exact/star/pricers/pricer.h"

#include <string.h>

typedef struct {
    Pricer pricer;
    const TestTable *table;
    const ByteTable *byte_table;
    const int *own_guesses; /* by scenario; null unless the table is a guessing game */
    PartSums sums;
    PartSizes sizes;
    double *floors; /* by size */
    RankedTest *candidates;
} CountPricer;

static bool suits(const TestTable *table) {
    const Instance *instance = table->instance;
    if (!question_identifies(instance) || !table->equal_costs || !table->equal_weights ||
        table->most_demanders > 1 || instance->outcome_limit > MAX_BYTE_OUTCOMES)
        return false;
    for (int s = 0; s < instance->m && table->most_demanders == 1; s++)
        if (bits_count(demand_of(instance, s), instance->vertex_words) != 1 ||
            is_demanded(instance, s, instance->root))
            return false;
    return true;
}

/* One scenario is guessed at once, K after one miss, K^2 after two, and so on. */
static double least_misses(const Pricer *pricer, int size, int arity) {
    (void)pricer;
    if (arity < 2)
        return (double)size * (size - 1) / 2;
    long misses = 0;
    for (long found = 1; found < size; found = found * arity + 1)
        misses += size - found;
    return (double)misses;
}

/* The total depth of the leaves in the most even tree. */
static double least_tests(const Pricer *pricer, int size, int arity) {
    (void)pricer;
    if (size <= arity)
        return size > 1 ? size : 0;
    long full_level = 1, depth = 0;
    for (; full_level * arity <= size; full_level *= arity)
        depth++;
    long extra = size - full_level, opened = (extra + arity - 2) / (arity - 1);
    return (double)(size * depth + extra + opened);
}

static void add_hinge(Hinges *hinges, int knee, int slope) {
    hinges->knees[hinges->count] = (uint8_t)knee;
    hinges->slopes[hinges->count++] = (int16_t)slope;
}

/* The same two floors, or a little less, for the parts of a set of this size. */
static Hinges hinges_for(const CountPricer *self, int size, int arity) {
    Hinges hinges = {0};
    bool guessing = self->own_guesses != NULL;
    add_hinge(&hinges, 1, guessing ? 1 : 2);
    if (!guessing && arity > 2)
        add_hinge(&hinges, 2, -1);
    for (int knee = arity + guessing; knee < size && hinges.count < MAX_HINGES;
         knee = knee * arity + guessing)
        add_hinge(&hinges, knee, 1);
    return hinges;
}

/* How many scenarios see an outcome of `test` that an earlier one saw, counted up to 2. */
static int few_repeats(const ByteTable *byte_table, Set set, int test) {
    Word seen[MAX_BYTE_OUTCOMES / WORD_BITS] = {0};
    int repeats = 0;
    for (int i = 0; i < set.count && repeats < 2; i++) {
        int outcome = byte_row(byte_table, set.scenarios[i])[test];
        repeats += bits_has(seen, outcome);
        bits_add(seen, outcome);
    }
    return repeats;
}

/* A guess that cannot win misses the whole set, so one that can win is optimal if it leaves at most
 * one pair together. */
static Known guessing_endgame(const CountPricer *self, Set set) {
    Known known = {set.count, UNSOLVED, false};
    for (int i = 0; i < set.count; i++) {
        int test = self->own_guesses[set.scenarios[i]];
        int repeats = set.count == 2 ? 0 : few_repeats(self->byte_table, set, test);
        if (repeats == 0)
            return (Known){set.count - 1, test, false};
        if (repeats == 1)
            known.choice = test;
    }
    return known;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    int arity = past->arity;
    const CountPricer *self = (const CountPricer *)pricer;
    Known known = {0, UNSOLVED, false};
    if (self->own_guesses && set.count <= MAX_ESTIMATED_OPTIMUM) {
        known = guessing_endgame(self, set);
    } else if (set.count == 2) {
        const uint8_t *one = byte_row(self->byte_table, set.scenarios[0]);
        const uint8_t *other = byte_row(self->byte_table, set.scenarios[1]);
        for (known.choice = 0; one[known.choice] == other[known.choice];)
            known.choice++;
    }
    known.value = max_double(known.value, pricer->floor(pricer, set.count, arity));
    return known;
}

/* Between equal bounds, and a little beyond, fewer pairs left together is the better sign. */
static RankedTest candidate(int test, double bound, double pairs, int size) {
    return (RankedTest){bound, bound + 2 * pairs / size, test, 0};
}

static Ranking rank_large_set(CountPricer *self, Set set, int arity, double budget) {
    int tests = self->table->count, labels = self->byte_table->label_count;
    long work = (long)tests * (labels + set.count * min_int(labels, LANE_COUNT) / 200);
    Ranking ranking = {self->candidates, 0, INFINITY, 1, work};
    uint8_t *can_win = memset(self->sums.repeats, 0, tests);
    for (int i = 0; i < set.count && self->own_guesses; i++)
        can_win[self->own_guesses[set.scenarios[i]]] = 1;
    for (int size = 0; size <= set.count; size++)
        self->floors[size] = size > 1 ? self->pricer.floor(&self->pricer, size, arity) : 0;
    for (int test = 0; test < tests; test++) {
        if (test % LANE_COUNT == 0)
            count_parts(self->byte_table, set, test, self->sizes);
        double bound = set.count - can_win[test];
        long ordered_pairs = 0;
        int parts = 0;
        for (int label = 0; label < labels; label++) {
            int size = self->sizes[label][test % LANE_COUNT];
            parts += size > 0;
            ordered_pairs += (long)size * (size - 1);
            bound += self->floors[size];
        }
        ranking.arity = max_int(ranking.arity, parts - can_win[test]);
        if (parts > 1 && bound < budget)
            ranking.candidates[ranking.count++] =
                candidate(test, bound, (double)ordered_pairs / 2, set.count);
        else if (parts > 1)
            ranking.others = min_double(ranking.others, bound);
    }
    return ranking;
}

typedef struct {
    int16_t least, least_exact;
    uint8_t fewest_repeats;
} Extremes;

/* A price is exact when no part is more than a pair, which is when pairs and repeats agree. */
VECTORISED static Extremes find_extremes(const PartSums *sums, int count) {
    int16_t least = INT16_MAX, least_exact = INT16_MAX;
    uint8_t fewest = UINT8_MAX;
    for (int t = 0; t < count; t++) {
        int16_t price = sums->prices[t];
        int16_t exact = (int16_t)(price + (sums->pairs[t] != sums->repeats[t] ? 1 << 14 : 0));
        least = price < least ? price : least;
        least_exact = exact < least_exact ? exact : least_exact;
        fewest = sums->repeats[t] < fewest ? sums->repeats[t] : fewest;
    }
    return (Extremes){least, least_exact, fewest};
}

/* The first test from `from` on with a price below `limit`; `count` if there is none. */
VECTORISED static int next_below(const int16_t *prices, int from, int count, int16_t limit) {
    for (; from < count; from++) {
        if (from % LANE_COUNT == 0) {
            int16_t below = 0;
            for (int lane = 0; lane < LANE_COUNT; lane++)
                below |= prices[from + lane] < limit;
            if (!below) {
                from += LANE_COUNT - 1;
                continue;
            }
        }
        if (prices[from] < limit)
            break;
    }
    return from;
}

static Ranking rank_small_set(CountPricer *self, Set set, const Past *past, double budget) {
    const PartSums *sums = &self->sums;
    int stride = self->byte_table->stride;
    Hinges hinges = hinges_for(self, set.count, past->arity);
    Ranking ranking = {.candidates = self->candidates};
    ranking.work = 100 + measure_parts(self->byte_table, set, &hinges, sums) / 3;
    for (int i = 0; i < set.count && self->own_guesses; i++) {
        int test = self->own_guesses[set.scenarios[i]]; /* a miss fewer, and a branch fewer */
        sums->prices[test]--;
        sums->repeats[test]++;
        sums->pairs[test]++;
    }
    Extremes extremes = find_extremes(sums, stride);
    ranking.arity = set.count - extremes.fewest_repeats;

    int limit = (int)ceil(min_double(budget - set.count, 1 << 13));
    ranking.others = set.count + max_int(limit, extremes.least);
    if (past->allowance < 2 + self->table->most_stop_price) /* a pair that is left would not fit */
        extremes.least_exact = INT16_MAX;
    limit = min_int(limit, extremes.least_exact + 1);
    for (int t = 0; (t = next_below(sums->prices, t, stride, (int16_t)limit)) < stride; t++) {
        /* It splits nothing; the price tells it from a guess at one of two. */
        if (sums->pairs[t] == set.count * (set.count - 1) / 2 && sums->prices[t] > 0)
            continue;
        if (sums->prices[t] == extremes.least_exact) {
            if (sums->pairs[t] != sums->repeats[t])
                continue;
            limit--; /* the first of the exact ones is enough */
        }
        ranking.candidates[ranking.count++] =
            candidate(t, set.count + sums->prices[t], sums->pairs[t], set.count);
    }
    return ranking;
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    CountPricer *self = (CountPricer *)pricer;
    if (set.count > MAX_BYTE_SET)
        return rank_large_set(self, set, past->arity, budget);
    return rank_small_set(self, set, past, budget);
}

static const int *find_own_guesses(Arena *arena, const TestTable *table) {
    const Instance *instance = table->instance;
    int *guesses = ALLOC(arena, int, instance->m);
    for (int s = 0; s < instance->m; s++)
        guesses[s] = table->tests[bits_next(demand_of(instance, s), instance->vertex_words, 0)];
    return guesses;
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    if (!suits(table))
        return NULL;
    Arena *arena = job->arena;
    bool guessing = table->most_demanders == 1;
    const ByteTable *byte_table =
        sibling ? ((const CountPricer *)sibling)->byte_table : byte_table_new(job, table);
    CountPricer *self = ALLOC(arena, CountPricer, 1);
    *self = (CountPricer){.pricer = {estimate, rank, guessing ? least_misses : least_tests,
                                     .remember_above = table->instance->m},
                          .table = table,
                          .byte_table = byte_table,
                          .own_guesses = guessing ? find_own_guesses(arena, table) : NULL,
                          .sums = {ALLOC(arena, int16_t, byte_table->stride),
                                   ALLOC(arena, int16_t, byte_table->stride),
                                   ALLOC(arena, uint8_t, byte_table->stride)},
                          .floors = ALLOC(arena, double, table->instance->m + 1),
                          .candidates = ALLOC(arena, RankedTest, byte_table->stride)};
    return &self->pricer;
}

/* Each scenario is a leaf. */
const PricerKind count_pricer = {TRAIT_HEREDITARY | TRAIT_PARTITION, make};
