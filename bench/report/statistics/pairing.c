#include "bench/report/statistics/pairing.h"

#include "bench/report/statistics/estimates.h"
#include "core/support/compare.h"

#include <string.h>

/* It ranks as log(a / b) does, so that instances of any scale compare, and allows a cost of 0. */
static double relative_difference(double a, double b) {
    bool tied = !clearly_less(a, b, CHECK_TOLERANCE) && !clearly_less(b, a, CHECK_TOLERANCE);
    return tied ? 0 : (a - b) / (a + b);
}

static Pairing pair_up(const Slice *slice, Selection selection, int first, int second) {
    ArenaMark mark = arena_mark(slice->scratch);
    double *differences = ALLOC(slice->scratch, double, selection.count), log_sum = 0;
    Pairing pairing = {.first = first, .second = second, .least_ratio = NAN, .most_ratio = NAN};
    int positive = 0;
    for (int i = 0; i < selection.count; i++) {
        const Run *a = slice_run(slice, selection.trials[i], first);
        const Run *b = a ? slice_run(slice, selection.trials[i], second) : NULL;
        if (!b)
            continue;
        pairing.first_failed += !status_has_cost(a->status);
        pairing.second_failed += !status_has_cost(b->status);
        if (!status_has_cost(a->status) || !status_has_cost(b->status))
            continue;
        double difference = relative_difference(a->cost, b->cost);
        differences[pairing_size(&pairing)] = difference;
        pairing.wins += difference < 0;
        pairing.ties += difference == 0;
        pairing.losses += difference > 0;
        if (a->cost > 0 && b->cost > 0) {
            log_sum += log(a->cost) - log(b->cost);
            pairing.least_ratio = fmin(pairing.least_ratio, a->cost / b->cost);
            pairing.most_ratio = fmax(pairing.most_ratio, a->cost / b->cost);
            positive++;
        }
    }
    pairing.cost_ratio = positive ? exp(log_sum / positive) : NAN;
    SignedRanks test = signed_rank_test(slice->scratch, differences, pairing_size(&pairing));
    pairing.p = test.p;
    pairing.leaning = test.sign;
    arena_release(slice->scratch, mark);
    return pairing;
}

Pairings pairings_among(const Slice *slice, Selection selection) {
    Pairings pairings = {0};
    for (int first = 0; first < slice->solver_count; first++) {
        for (int second = first + 1; second < slice->solver_count; second++) {
            if (slice->solvers[first].exact || slice->solvers[second].exact)
                continue;
            Pairing pairing = pair_up(slice, selection, first, second);
            if (pairing_size(&pairing) + pairing.first_failed + pairing.second_failed > 0)
                APPEND(slice->arena, Pairing, pairings.items, pairings.count, pairing);
        }
    }
    double *p_values = ALLOC(slice->arena, double, pairings.count);
    for (int i = 0; i < pairings.count; i++)
        p_values[i] = pairings.items[i].p;
    holm_correct(slice->scratch, p_values, pairings.count);
    for (int i = 0; i < pairings.count; i++) {
        Pairing *pairing = &pairings.items[i];
        pairing->corrected_p = p_values[i];
        double least_p =
            ldexp(2, -(pairing->wins + pairing->losses)); /* if one solver won them all */
        pairing->has_too_few = pairing->ties < pairing_size(pairing) &&
                               pairing_winner(pairing) == NONE &&
                               least_p * pairings.count >= SIGNIFICANCE;
    }
    return pairings;
}

AllPairings pair_all(const Slice *slice) {
    AllPairings all = {ALLOC(slice->arena, Pairings, slice->pool_count),
                       ALLOC(slice->arena, Pairings, slice->subgroup_count)};
    for (int i = 0; i < slice->pool_count; i++)
        all.pools[i] = pairings_among(slice, slice->pools[i].trials);
    for (int i = 0; i < slice->subgroup_count; i++)
        all.subgroups[i] = pairings_among(slice, slice->subgroups[i].trials);
    return all;
}

static Pairing reversed(const Pairing *pairing) {
    Pairing other = *pairing;
    other.first = pairing->second;
    other.second = pairing->first;
    other.wins = pairing->losses;
    other.losses = pairing->wins;
    other.first_failed = pairing->second_failed;
    other.second_failed = pairing->first_failed;
    other.cost_ratio = 1 / pairing->cost_ratio;
    other.least_ratio = 1 / pairing->most_ratio;
    other.most_ratio = 1 / pairing->least_ratio;
    other.leaning = -pairing->leaning;
    return other;
}

Pairings pairings_of(Arena *arena, const Pairings *pairings, int solver) {
    Pairings own = {0};
    for (int i = 0; i < pairings->count; i++) {
        Pairing pairing =
            pairings->items[i].first == solver ? pairings->items[i] : reversed(&pairings->items[i]);
        if (pairing.first == solver)
            APPEND(arena, Pairing, own.items, own.count, pairing);
    }
    return own;
}

/* Lower is better. */
static int unfitness(const Slice *slice, const Pairing *pairing, int most_pairs) {
    const char *stem = slice->solvers[pairing->first].stem;
    const ShownSolver *rival = &slice->solvers[pairing->second];
    bool is_related = stem && rival->stem && strncmp(stem, rival->stem, strcspn(stem, "-")) == 0;
    return (!rival->heuristic || is_related) + 2 * (2 * pairing_size(pairing) <= most_pairs);
}

int strongest_rival(const Slice *slice, const Pairings *all, int solver) {
    Pairings own = pairings_of(slice->arena, all, solver);
    int most_pairs = 0;
    for (int i = 0; i < own.count; i++)
        most_pairs = max_int(most_pairs, pairing_size(&own.items[i]));
    const Pairing *strongest = own.items;
    for (int i = 1; i < own.count; i++) {
        int gain =
            unfitness(slice, strongest, most_pairs) - unfitness(slice, &own.items[i], most_pairs);
        if (gain > 0 || (gain == 0 && own.items[i].cost_ratio > strongest->cost_ratio))
            strongest = &own.items[i];
    }
    return most_pairs > 0 ? strongest->second : NONE;
}

/* Only repeats are random. The spread from one point to another is no error, however wide. */
bool is_level_with(const Slice *slice, Selection trials, Quantity quantity, int solver, int best) {
    double sum = 0, variance = 0;
    int degrees = 0;
    FOR_EACH_POINT (own, slice, trials) {
        double mean = 0, squares = 0;
        int count = 0;
        for (const int *t = own.trials; t < own.trials + own.count; t++) {
            double gap = run_quantity(slice, slice_run(slice, *t, solver), quantity) -
                         run_quantity(slice, slice_run(slice, *t, best), quantity);
            if (isnan(gap))
                continue;
            double step = gap - mean;
            mean += step / ++count;
            squares += step * (gap - mean);
        }
        sum += count * mean;
        variance += count > 1 ? count * squares / (count - 1) : 0;
        degrees += max_int(0, count - 1);
    }
    return sum <= margin_of(sqrt(variance), degrees);
}

int pairing_winner(const Pairing *pairing) {
    if (!(pairing->corrected_p < SIGNIFICANCE))
        return NONE;
    return pairing->leaning < 0 ? pairing->first : pairing->second;
}
