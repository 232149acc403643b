#include "solvers/exact/star/pricers/layers/kraft_bound.h"

#include "core/support/compare.h"
#include "core/support/vectorise.h"

#include <string.h>

enum { MULTIPLIERS = 7, MASS = MULTIPLIERS, TERMS };

/* One part's sums are found by subtraction, so a bound gives up far more than that can lose. */
#define ROUNDING_MARGIN 1e-7

/* The least value for each multiplier, then the mass: one vector register. */
typedef struct {
    double terms[TERMS];
} Sums;

struct KraftBounds {
    int test_count;
    double multipliers[MULTIPLIERS];
    Sums *of_scenario, *of_test;
    double *bounds;
};

KraftBounds *kraft_bounds_new(Arena *arena, const TestTable *table) {
    KraftBounds *self = ALLOC(arena, KraftBounds, 1);
    self->test_count = table->count;
    self->of_scenario = ALLOC(arena, Sums, table->instance->m);
    self->of_test = ALLOC(arena, Sums, table->count);
    self->bounds = ALLOC(arena, double, table->count);
    for (int j = 0; j < MULTIPLIERS; j++)
        self->multipliers[j] = 1 + (double)j / MULTIPLIERS;
    for (int s = 0; s < table->instance->m; s++) {
        double weight = table->weights[s], *terms = self->of_scenario[s].terms;
        int depth = -ilogb(weight); /* the best is this or the one before */
        double room = ldexp(1, -depth);
        for (int j = 0; j < MULTIPLIERS; j++)
            terms[j] = min_double(weight * depth + self->multipliers[j] * room,
                                  weight * (depth - 1) + self->multipliers[j] * 2 * room);
        terms[MASS] = weight;
    }
    return self;
}

ALWAYS_INLINE void add(Sums *restrict sums, const Sums *restrict more) {
#pragma omp simd
    for (int j = 0; j < TERMS; j++)
        sums->terms[j] += more->terms[j];
}

/* The best multiplier is near mass / ln 2. */
ALWAYS_INLINE double part_bound(const KraftBounds *self, const Sums *sums) {
    double mass = sums->terms[MASS], bound = 0;
    if (mass <= 0)
        return 0;
    int octave;
    double scale = mass / frexp(mass, &octave), shift = octave * mass;
    for (int j = 0; j < MULTIPLIERS; j++) {
        double multiplier = self->multipliers[j] * scale;
        bound = max_double(bound,
                           sums->terms[j] + shift - min_double(multiplier, mass + multiplier / 2));
    }
    return bound;
}

VECTORISED const double *kraft_bounds(KraftBounds *self, const Word *positives, Set set) {
    int words = bits_words(self->test_count);
    Sums total = {{0}};
    memset(self->of_test, 0, self->test_count * sizeof(Sums));
    for (int i = 0; i < set.count; i++) {
        Sums own = self->of_scenario[set.scenarios[i]];
        add(&total, &own);
        for (int w = 0; w < words; w++)
            for (Word tests = positives[(size_t)set.scenarios[i] * words + w]; tests;
                 tests &= tests - 1)
                add(&self->of_test[w * WORD_BITS + __builtin_ctzll(tests)], &own);
    }
    for (int test = 0; test < self->test_count; test++) {
        Sums rest;
        for (int j = 0; j < TERMS; j++)
            rest.terms[j] = total.terms[j] - self->of_test[test].terms[j];
        self->bounds[test] = part_bound(self, &self->of_test[test]) + part_bound(self, &rest) -
                             ROUNDING_MARGIN * total.terms[MASS];
    }
    return self->bounds;
}
