#include "bench/report/statistics/pairing.h"

#include "bench/report/statistics/estimates.h"
#include "core/support/compare.h"

/* It ranks as log(a / b) does, so that instances of any scale compare, and allows a cost of 0. */
static double relative_difference(double a, double b) {
    bool tied = !clearly_less(a, b, CHECK_TOLERANCE) && !clearly_less(b, a, CHECK_TOLERANCE);
    return tied ? 0 : (a - b) / (a + b);
}

static Pairing pair_up(const Slice *slice, Selection selection, int first, int second) {
    ArenaMark mark = arena_mark(slice->scratch);
    double *differences = ALLOC(slice->scratch, double, selection.count), log_sum = 0;
    Pairing pairing = {.first = first, .second = second};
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
    for (int first = 0; first < slice->experiment->solver_count; first++) {
        for (int second = first + 1; second < slice->experiment->solver_count; second++) {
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
    for (int i = 0; i < pairings.count; i++)
        pairings.items[i].corrected_p = p_values[i];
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

int pairing_winner(const Pairing *pairing) {
    if (!(pairing->corrected_p < SIGNIFICANCE))
        return NONE;
    return pairing->leaning < 0 ? pairing->first : pairing->second;
}
