/* Quick passes come first, so that even a slow solver's find gets tidy. Then annealing looks for
 * the shortest description that keeps the ratio: a number often cannot be rounded until others
 * move. */
#include "bench/analysis/hunt/simplify.h"

#include "bench/analysis/hunt/anneal.h"
#include "bench/analysis/hunt/digits.h"
#include "bench/analysis/hunt/mutate.h"
#include "bench/analysis/hunt/probes.h"
#include "bench/analysis/hunt/variants.h"
#include "core/support/clock.h"
#include "core/support/compare.h"

/* The clutter of an instance counts its digits, and these. */
#define VERTEX_CLUTTER 6.0
#define SCENARIO_CLUTTER 4.0
#define DEMAND_CLUTTER 0.2
#define ZERO_CLUTTER 0.25 /* for each power of ten away from 1 */

#define RANGE_TOLERANCE (10 * NUDGE) /* a find may be a nudged variant */

#define SHORTFALL_ENERGY 4.0 /* for losing twice what is allowed */
#define DEEPEST_DIP 4.0      /* in multiples of what is allowed */
#define HOT 0.6
#define COLD 0.05
enum { MOST_DIGITS = 9, FIRST_STEPS = 200, ROUNDS = 9 };

typedef struct {
    Meter *meter;
    Random random;
    Candidate *best, trial;
    double ratio, floor; /* as found, and the least that will do */
    bool free_of_ties;
} Simplifier;

static bool is_free(const Simplifier *simplifier, unsigned part) {
    return (simplifier->meter->hunt->free_parts & part) != 0;
}

static bool may_rescale(const Simplifier *simplifier) {
    return is_free(simplifier, PART_LENGTHS) && !isfinite(simplifier->best->question.cap);
}

static double numbers_clutter(Numbers numbers) {
    double clutter = 0;
    for (int i = 0; i < numbers.count; i++)
        if (numbers.values[i] != 0)
            clutter += count_digits(numbers.values[i]) +
                       ZERO_CLUTTER * fabs((double)leading_power(numbers.values[i]));
    return clutter;
}

static double clutter(const Candidate *candidate) {
    int demands = 0;
    for (int i = 0; i < candidate->n * candidate->m; i++)
        demands += candidate->outcomes[i] != 0;
    return VERTEX_CLUTTER * candidate->n + SCENARIO_CLUTTER * candidate->m +
           DEMAND_CLUTTER * demands + numbers_clutter(candidate->weights) +
           numbers_clutter(candidate->lengths);
}

static bool is_within(Numbers numbers, double range) {
    double limit = range * numbers_least(numbers);
    for (int i = 0; i < numbers.count; i++)
        if (clearly_less(limit, numbers.values[i], RANGE_TOLERANCE))
            return false;
    return true;
}

static bool is_in_range(const Simplifier *simplifier, const Candidate *candidate) {
    double range = simplifier->meter->hunt->range;
    return (!is_free(simplifier, PART_WEIGHTS) || is_within(candidate->weights, range)) &&
           (!is_free(simplifier, PART_LENGTHS) || candidate->type == METRIC_EUCLIDEAN ||
            is_within(candidate->lengths, range));
}

static bool has_ties(Meter *meter, const Candidate *candidate, double ratio) {
    int pairs = min_int(3, meter->hunt->probe_pairs);
    return ratio_fell(least_when_nudged(meter, candidate, pairs), ratio) ||
           ratio_fell(least_when_renumbered(meter, candidate, pairs), ratio);
}

static bool is_least_variant(Meter *meter, const Candidate *candidate) {
    Measurement measured = measure_candidate(meter, candidate);
    return least_of_variants(meter->hunt, candidate, measured).ratio == measured.ratio;
}

/* Tidying goes on when the meter is spent, but leaves the final checks their time. */
static bool is_overdue(const Meter *meter) {
    return clock_seconds() >= meter->hunt->checks_begin;
}

/* Takes the candidate as the best, if its ratio is high enough and stands the probes. */
static bool adopt(Simplifier *simplifier, const Candidate *candidate, double ratio) {
    Meter *meter = simplifier->meter;
    if (isnan(ratio) || ratio < simplifier->floor || !is_in_range(simplifier, candidate) ||
        (simplifier->free_of_ties && has_ties(meter, candidate, ratio)) ||
        !survives_rounding(meter, candidate, ratio) ||
        (!meter->hunt->uses_ties && !is_least_variant(meter, candidate)) ||
        interrupt_raised(meter->hunt->interrupt))
        return false;
    candidate_assign(simplifier->best, candidate);
    return true;
}

static Candidate *begin_trial(Simplifier *simplifier) {
    candidate_assign(&simplifier->trial, simplifier->best);
    return &simplifier->trial;
}

static bool end_trial(Simplifier *simplifier) {
    return !meter_spent(simplifier->meter) &&
           adopt(simplifier, &simplifier->trial,
                 measure_ratio(simplifier->meter, &simplifier->trial));
}

/* Vertices, scenarios and edges are numbered in one sequence, as the things that can go. */
static int count_removable(const Candidate *candidate) {
    return candidate->n - 1 + candidate->m + candidate_edge_count(candidate);
}

static void remove_one(const Simplifier *simplifier, Candidate *candidate, int index) {
    int sites = candidate->n - 1;
    if (index < sites && sites > 1)
        candidate_remove_vertex(candidate, 1 + index, is_free(simplifier, PART_LENGTHS));
    else if (index >= sites && index < sites + candidate->m && candidate->m > 1)
        candidate_remove_scenario(candidate, index - sites);
    else if (index >= sites + candidate->m && candidate_edge_count(candidate) > sites &&
             is_free(simplifier, PART_EDGES))
        candidate_remove_edge(candidate, index - sites - candidate->m);
}

static void shrink(Simplifier *simplifier) {
    for (int index = count_removable(simplifier->best) - 1; index >= 0; index--) {
        Candidate *trial = begin_trial(simplifier);
        int before = count_removable(trial);
        if (index < before)
            remove_one(simplifier, trial, index);
        if (count_removable(trial) < before)
            end_trial(simplifier);
    }
}

/* Turns and scales the plane about the root so that the farthest point is (100, 0). */
static void align_points(Candidate *candidate) {
    Point far = {0, 0};
    for (int v = 1; v < candidate->n; v++) {
        Point point = candidate_point(candidate, v);
        far = hypot(point.x, point.y) > hypot(far.x, far.y) ? point : far;
    }
    double square = far.x * far.x + far.y * far.y;
    for (int v = 1; v < candidate->n; v++) {
        Point point = candidate_point(candidate, v);
        candidate_place(candidate, v,
                        (Point){(point.x * far.x + point.y * far.y) / square * 100,
                                (point.y * far.x - point.x * far.y) / square * 100});
    }
}

/* Rescales, and rounds every free number to the fewest digits that will do. */
static void round_together(Simplifier *simplifier) {
    for (int digits = 1; digits <= MOST_DIGITS && !is_overdue(simplifier->meter); digits++) {
        Candidate *trial = begin_trial(simplifier);
        scale_least_to_one(trial->weights);
        if (is_free(simplifier, PART_WEIGHTS))
            round_all(trial->weights, digits);
        if (may_rescale(simplifier) && trial->type == METRIC_EUCLIDEAN)
            align_points(trial);
        else if (may_rescale(simplifier))
            scale_least_to_one(trial->lengths);
        if (is_free(simplifier, PART_LENGTHS))
            round_all(trial->lengths, digits);
        if (adopt(simplifier, trial, measure_ratio(simplifier->meter, trial)))
            return;
    }
}

/* The free numbers in one sequence: the one at `index`, or null past the end. */
static double *free_number(const Simplifier *simplifier, const Candidate *candidate, int index) {
    int weights = is_free(simplifier, PART_WEIGHTS) ? candidate->m : 0;
    int lengths = is_free(simplifier, PART_LENGTHS) ? candidate->lengths.count : 0;
    if (index < weights)
        return &candidate->weights.values[index];
    return index < weights + lengths ? &candidate->lengths.values[index - weights] : NULL;
}

static void round_singly(Simplifier *simplifier, int digits) {
    for (int i = 0; free_number(simplifier, simplifier->best, i); i++) {
        double *value = free_number(simplifier, begin_trial(simplifier), i);
        if (count_digits(*value) > digits) {
            round_all((Numbers){value, 1}, digits);
            end_trial(simplifier);
        }
    }
}

/* Moves a number by a unit or two in some place, and drops the digits after that place. */
static void step_number(Simplifier *simplifier, Candidate *candidate) {
    Random *random = &simplifier->random;
    int index = random_below(random, candidate->m + candidate->lengths.count);
    double *value = free_number(simplifier, candidate, index);
    if (!value)
        return;
    bool is_coordinate = candidate->type == METRIC_EUCLIDEAN &&
                         (index >= candidate->m || !is_free(simplifier, PART_WEIGHTS));
    int power = *value == 0 ? 0 : leading_power(*value);
    power += 1 - random_below(random, count_digits(*value) + 3);
    double moved = round_to_power(*value, power, (int)lround(random_between(random, -1.7, 1.7)));
    if (is_coordinate || moved > 0)
        *value = moved;
}

/* Scales all so that one of them has a single digit, and rounds the rest much as they were. */
static void step_scale(Numbers numbers, Random *random) {
    double pivot = fabs(numbers.values[random_below(random, numbers.count)]);
    if (pivot == 0)
        return;
    double factor = (1 + random_below(random, 9)) * pow(10, leading_power(pivot)) / pivot;
    for (int i = 0; i < numbers.count; i++) {
        int digits = count_digits(numbers.values[i]) + random_below(random, 2);
        numbers.values[i] *= factor;
        round_all((Numbers){&numbers.values[i], 1}, digits);
    }
}

static void take_step(void *context, Candidate *candidate) {
    Simplifier *simplifier = context;
    Random *random = &simplifier->random;
    Hunt of_structure = *simplifier->meter->hunt;
    of_structure.free_parts &= PART_OUTCOMES | PART_EDGES | PART_CLASSES;
    double kind = random_unit(random);
    if (kind < 0.05)
        remove_one(simplifier, candidate, random_below(random, count_removable(candidate)));
    else if (kind < 0.08 && is_free(simplifier, PART_WEIGHTS))
        step_scale(candidate->weights, random);
    else if (kind < 0.13 && may_rescale(simplifier))
        step_scale(candidate->lengths, random);
    else if (kind < 0.25 && can_mutate(&of_structure, candidate))
        mutate(&of_structure, candidate, random);
    else
        for (int moved = 1 + random_below(random, 2); moved > 0; moved--)
            step_number(simplifier, candidate);
}

/* The walk may dip below the floor, at a price. What it meets above the floor is kept. */
static double energy(void *context, const Candidate *candidate) {
    Simplifier *simplifier = context;
    double ratio = measure_ratio(simplifier->meter, candidate), own = clutter(candidate);
    double allowed = max_double(simplifier->ratio - simplifier->floor, CHECK_TOLERANCE);
    double loss = (simplifier->ratio - ratio) / allowed;
    if (isnan(ratio) || loss > DEEPEST_DIP || !is_in_range(simplifier, candidate))
        return NAN;
    if (simplifier->free_of_ties &&
        ratio_fell(least_when_nudged(simplifier->meter, candidate, 1), ratio))
        return NAN;
    if (own < clutter(simplifier->best) && ratio >= simplifier->floor &&
        !adopt(simplifier, candidate, ratio))
        return NAN;
    return own + max_double(loss, 0) + SHORTFALL_ENERGY * max_double(loss - 1, 0);
}

static void finish(Simplifier *simplifier) {
    Candidate *trial = begin_trial(simplifier);
    if (is_free(simplifier, PART_WEIGHTS))
        scale_to_integers(trial->weights);
    if (may_rescale(simplifier))
        scale_to_integers(trial->lengths);
    adopt(simplifier, trial, measure_ratio(simplifier->meter, trial));
}

void simplify(Meter *meter, Candidate *find) {
    if (is_overdue(meter))
        return;
    Arena *arena = arena_new();
    double ratio = measure_ratio(meter, find);
    Simplifier simplifier = {
        .meter = meter,
        .random = random_seeded(meter->hunt->seed),
        .best = find,
        .trial = candidate_clone(arena, find),
        .ratio = ratio,
        .floor = ratio - max_double((ratio - 1) * meter->hunt->max_loss, TIE_TOLERANCE * ratio),
        .free_of_ties = !has_ties(meter, find, ratio)};
    round_together(&simplifier);
    shrink(&simplifier);
    for (int digits = 3; digits >= 1; digits--)
        round_singly(&simplifier, digits);
    Annealing annealing = {meter, &simplifier.random, FIRST_STEPS, HOT,
                           COLD,  take_step,          energy,      &simplifier};
    for (int round = 0; round < ROUNDS && !meter_spent(meter); round++) {
        anneal(&annealing, begin_trial(&simplifier));
        annealing.steps *= 2;
    }
    if (!is_overdue(meter))
        finish(&simplifier);
    arena_free(arena);
}
