/* Tightens another pricer's rankings on a sparse table, by the bound of spine_bound.h. Its
 * multipliers climb by subgradient steps, starting from those of the set above. */
#include "solvers/exact/star/pricers/spine/spine_pricer.h"

#include "solvers/exact/star/pricers/spine/spine_bound.h"

#include <string.h>

enum { LEAST_SET = 13, SCENARIOS_PER_ROUND = 8, MOST_LEVELS = 64 };
enum { FIRST_EVALUATIONS = 300 }; /* the search does the work of so many before it makes any */

/* How a climb goes. The pace falls whenever so many steps in a row have gained nothing. */
typedef struct {
    int rounds, steps, patience;
    double pace;
} Climb;

static const Climb from_scratch = {8, 60, 8, 1}, from_above = {1, 20, 3, 0.4};

/* Those that stay on the spine to its end are taken to be of one class. */
enum { NEEDS = TRAIT_HEREDITARY | TRAIT_PARTITION };

#define SLOWING 0.7
#define MOMENTUM 0.6
#define PAST_THE_BUDGET 1.005 /* where a step aims, */
#define MOST_RISE 1.1         /* unless that is too far above the bound so far */
#define HORIZON_OVER_DURATION 1.25

/* A set on the way down to the one at hand, with the best multipliers found for it. */
typedef struct {
    Word *members;
    int count;
    double spent;
    double duration; /* a running mean of its schedules' */
    Multipliers best;
} Level;

typedef struct {
    Pricer pricer;
    Pricer *inner;
    const TestTable *table;
    SideParts *sides; /* shared among siblings */
    SpineBound *bound;
    Level levels[MOST_LEVELS];
    int depth;
    Multipliers at, slopes, direction;
    double *by_first;
} SpinePricer;

static bool holds(const Level *level, Set set) {
    for (int i = 0; i < set.count; i++)
        if (!bits_has(level->members, set.scenarios[i]))
            return false;
    return true;
}

static void copy_multipliers(const SpinePricer *self, Set set, Multipliers to, Multipliers from) {
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++)
        to.rewards[*s] = from.rewards[*s];
    memmove(to.fees, from.fees, self->table->count * sizeof *to.fees);
}

/* Makes the set the deepest level. `guess` is of the order of its charge. */
static Climb enter_level(SpinePricer *self, Set set, const Past *past, double guess) {
    const TestTable *table = self->table;
    while (self->depth > 0 && !holds(&self->levels[self->depth - 1], set))
        self->depth--;
    const Level *above = self->depth > 0 ? &self->levels[self->depth - 1] : NULL;
    if (above && above->count == set.count)
        return from_above;
    self->depth = min_int(self->depth + 1, MOST_LEVELS);
    Level *level = &self->levels[self->depth - 1];
    double mass = set_mass(table, set), since = above ? past->spent - above->spent : 0;
    if (above)
        copy_multipliers(self, set, level->best, above->best);
    else
        memset(level->best.fees, 0, table->count * sizeof(double));
    memset(level->members, 0, bits_words(table->instance->m) * sizeof(Word));
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        double *reward = &level->best.rewards[*s], weight = table->weights[*s];
        *reward = above ? max_double(0, *reward - weight * since)
                        : guess * (weight / mass + 1.0 / set.count) / 2;
        bits_add(level->members, *s);
    }
    level->duration = above ? above->duration - since : 0;
    level->count = set.count;
    level->spent = past->spent;
    Climb climb = above ? from_above : from_scratch;
    climb.rounds = min_int(climb.rounds, set.count / SCENARIOS_PER_ROUND);
    return climb;
}

/* Blends a slope into the direction. Returns the rise that a move along that promises. */
static double steer(double *direction, double slope, double at, double typical, double momentum) {
    *direction = momentum * *direction + (1 - momentum) * slope;
    return at <= 0 && *direction < 0 ? 0 : *direction * *direction * (typical + at);
}

/* A large multiplier moves further than a small one. */
static void move(double *at, double direction, double typical, double length) {
    *at = max_double(0, *at + length * direction * (typical + *at));
}

/* Goes as far as would raise the bound by `rise`, were it linear. False at the top. */
static bool take_step(SpinePricer *self, Set set, double rise, double typical, double momentum) {
    Multipliers at = self->at, slopes = self->slopes, direction = self->direction;
    const int *end = set.scenarios + set.count;
    double promise = 0;
    for (const int *s = set.scenarios; s < end; s++)
        promise +=
            steer(&direction.rewards[*s], slopes.rewards[*s], at.rewards[*s], typical, momentum);
    for (int t = 0; t < self->table->count; t++)
        promise += steer(&direction.fees[t], slopes.fees[t], at.fees[t], typical, momentum);
    if (!(promise > 1e-3 * typical))
        return false;
    for (const int *s = set.scenarios; s < end; s++)
        move(&at.rewards[*s], direction.rewards[*s], typical, rise / promise);
    for (int t = 0; t < self->table->count; t++)
        move(&at.fees[t], direction.fees[t], typical, rise / promise);
    return true;
}

/* At equal costs and weights every charge is a whole number. */
static double bound_of(const SpinePricer *self, int test) {
    double bound = self->by_first[test];
    return self->table->equal_costs && self->table->equal_weights
               ? ceil(bound * (1 - CHECK_TOLERANCE))
               : bound;
}

static double least_bound(const SpinePricer *self, const Ranking *ranking) {
    double least = INFINITY;
    for (int i = 0; i < ranking->count; i++)
        least = min_double(least, bound_of(self, ranking->candidates[i].test));
    return least;
}

/* Returns the least bound of any candidate. */
static double climb_round(SpinePricer *self, Set leavers, Ranking *ranking, double budget,
                          Climb climb) {
    Level *level = &self->levels[self->depth - 1];
    copy_multipliers(self, leavers, self->at, level->best);
    double best = -INFINITY, least = 0;
    for (int step = 0, idle = 0; step < climb.steps; step++) {
        SpineValue value =
            spine_bound_evaluate(self->bound, self->at, self->slopes, self->by_first);
        ranking->work += value.work;
        level->duration += (value.duration - level->duration) / from_above.steps;
        if (value.bound > best) {
            best = value.bound;
            idle = 0;
            copy_multipliers(self, leavers, level->best, self->at);
        } else if (++idle % climb.patience == 0) {
            climb.pace *= SLOWING;
        }
        least = least_bound(self, ranking);
        double aim = min_double(budget * PAST_THE_BUDGET, least * MOST_RISE);
        if (least >= budget || !take_step(self, leavers, climb.pace * (aim - best),
                                          least / leavers.count, step == 0 ? 0 : MOMENTUM))
            break;
    }
    return least;
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    SpinePricer *self = (SpinePricer *)pricer;
    Ranking ranking = self->inner->rank(self->inner, set, past, budget);
    if (!self->sides->solved || set.count < LEAST_SET || ranking.count == 0)
        return ranking;
    for (int i = 0; i < ranking.count; i++)
        self->by_first[ranking.candidates[i].test] = ranking.candidates[i].bound;
    double least = least_bound(self, &ranking), mass = set_mass(self->table, set);
    for (Climb climb = enter_level(self, set, past, least); climb.rounds > 0 && least < budget;
         climb.rounds--, climb.pace *= SLOWING) {
        const Level *level = &self->levels[self->depth - 1];
        Set leavers =
            spine_bound_open(self->bound, set, level->members,
                             HORIZON_OVER_DURATION * max_double(level->duration, least / mass));
        if (leavers.count == 0)
            break;
        least = climb_round(self, leavers, &ranking, budget, climb);
    }
    int offered = ranking.count;
    ranking.count = 0;
    for (int i = 0; i < offered; i++) {
        int test = ranking.candidates[i].test;
        ranking_offer(&ranking, test, bound_of(self, test), budget);
    }
    return ranking;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    Pricer *inner = ((SpinePricer *)pricer)->inner;
    return inner->estimate(inner, set, past);
}

static void strengthen(Pricer *pricer, Job *job, double work) {
    SpinePricer *self = (SpinePricer *)pricer;
    if (self->inner->strengthen)
        self->inner->strengthen(self->inner, job, work);
    if (!self->sides->solved &&
        work >= FIRST_EVALUATIONS * (double)spine_bound_work(self->sides->subset_count,
                                                             self->table->count,
                                                             self->table->instance->m))
        side_parts_solve(self->sides, job, self->table);
}

static Multipliers multipliers_new(Arena *arena, const TestTable *table) {
    return (Multipliers){ALLOC(arena, double, table->instance->m),
                         ALLOC(arena, double, table->count)};
}

Pricer *spine_pricer_new(Job *job, const TestTable *table, const Pricer *sibling,
                         PricerMaker *make_inner) {
    Arena *arena = job->arena;
    if (!table_has_traits(table, NEEDS) || table->instance->m < LEAST_SET ||
        table->minds_worst_alone || (sibling && sibling->rank != rank))
        return NULL;
    const SpinePricer *elder = (const SpinePricer *)sibling;
    SideParts *sides = elder ? elder->sides : side_parts_new(job, table);
    if (!sides)
        return NULL;
    Pricer *inner = make_inner(job, table, elder ? elder->inner : NULL);
    SpinePricer *self = ALLOC(arena, SpinePricer, 1);
    *self = (SpinePricer){
        .pricer = {estimate, rank, NULL, NULL, strengthen, .remember_above = inner->remember_above},
        .inner = inner,
        .table = table,
        .sides = sides,
        .bound = spine_bound_new(arena, table, sides),
        .at = multipliers_new(arena, table),
        .slopes = multipliers_new(arena, table),
        .direction = multipliers_new(arena, table),
        .by_first = ALLOC(arena, double, table->count)};
    for (Level *level = self->levels; level < self->levels + MOST_LEVELS; level++)
        *level = (Level){ALLOC(arena, Word, bits_words(table->instance->m)),
                         .best = multipliers_new(arena, table)};
    return &self->pricer;
}
