/* The stronger of the layers and the covers, where neither always is. */
#include "solvers/exact/star/pricers/covers/cover_pricer.h"
#include "solvers/exact/star/pricers/layers/unit_bound.h"
#include "solvers/exact/star/pricers/spine/side_parts.h"

extern const PricerKind layer_pricer;

/* With fewer, Huffman's tree over the classes says no more than that a test is needed, or two. */
enum { FEWEST_CLASSES_FOR_LAYERS = 5 };

typedef struct {
    Pricer pricer;
    Pricer *first, *second;
    double *bounds; /* by test, from the first; NaN between calls */
} PricerPair;

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    const PricerPair *pair = (const PricerPair *)pricer;
    Known one = pair->first->estimate(pair->first, set, past);
    if (one.choice != UNSOLVED)
        return one;
    Known other = pair->second->estimate(pair->second, set, past);
    return other.choice != UNSOLVED || other.value > one.value ? other : one;
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    const PricerPair *pair = (const PricerPair *)pricer;
    Ranking one = pair->first->rank(pair->first, set, past, budget);
    if (one.count == 0)
        return one;
    Ranking both = pair->second->rank(pair->second, set, past, budget);
    for (int i = 0; i < one.count; i++)
        pair->bounds[one.candidates[i].test] = one.candidates[i].bound;
    int offered = both.count;
    both = (Ranking){both.candidates, 0, min_double(one.others, both.others),
                     min_int(one.arity, both.arity), one.work + both.work};
    for (int i = 0; i < offered; i++) {
        RankedTest candidate = both.candidates[i];
        if (!isnan(pair->bounds[candidate.test]))
            ranking_offer(&both, candidate.test,
                          max_double(candidate.bound, pair->bounds[candidate.test]), budget);
    }
    for (int i = 0; i < one.count; i++)
        pair->bounds[one.candidates[i].test] = NAN;
    return both;
}

static double dearest_path(Pricer *pricer, Set set, const Past *past) {
    Pricer *second = ((PricerPair *)pricer)->second;
    return second->dearest_path(second, set, past);
}

static void strengthen(Pricer *pricer, Job *job, double work) {
    Pricer *second = ((PricerPair *)pricer)->second;
    second->strengthen(second, job, work);
}

/* Whether the forced tests alone are more than Huffman's tree asks for. */
static bool forces_much(Job *job, const TestTable *table) {
    int m = table->instance->m, words = bits_words(table->count);
    double forced = 0;
    for (size_t s = 0; s < (size_t)m; s++)
        forced += table->weights[s] * bits_count(table->forced + s * words, words);
    ArenaMark mark = arena_mark(job->arena);
    double huffman = unit_cost_bound(table, all_scenarios(job->arena, table), table->arity,
                                     ALLOC(job->arena, double, 3 * (size_t)m));
    arena_release(job->arena, mark);
    return forced > huffman;
}

/* In a sparse table the dearest path is that of a scenario which stands out at few tests. */
static bool suits(Job *job, const TestTable *table) {
    if (question_is_uncertain(table->instance))
        return false;
    if (question_has_classes(table->instance))
        return question_class_count(table->instance) >= FEWEST_CLASSES_FOR_LAYERS;
    if (table->forced && !table->has_demand && forces_much(job, table))
        return true;
    return table->minds_worst_alone && !table->has_demand && side_parts_new(job, table);
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    const PricerPair *elder = (const PricerPair *)sibling;
    if (!elder && !suits(job, table))
        return NULL;
    PricerPair pair = {{estimate, rank, NULL, dearest_path, strengthen, .remember_above = 3},
                       layer_pricer.make(job, table, elder ? elder->first : NULL),
                       cover_pricer_new(job, table, elder ? elder->second : NULL),
                       ALLOC(job->arena, double, table->count)};
    for (int test = 0; test < table->count; test++)
        pair.bounds[test] = NAN;
    return &COPY(job->arena, PricerPair, &pair, 1)->pricer;
}

const PricerKind layers_and_covers = {TRAIT_HEREDITARY | TRAIT_PARTITION, make};
