#include "bench/report/statistics/estimates.h"

#include "core/support/compare.h"
#include "core/support/sort.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

enum { MAX_EXACT_RANKS = 50 };

static double quantile(const double *sorted, int count, double fraction) {
    double value = gsl_stats_quantile_from_sorted_data(sorted, 1, count, fraction);
    /* GSL interpolates even with weight 0, which an infinite neighbour turns into NaN. */
    return isnan(value) ? sorted[(int)ceil(fraction * (count - 1))] : value;
}

double margin_of(double standard_error, int degrees_of_freedom) {
    return degrees_of_freedom > 0 ? gsl_cdf_tdist_Pinv(0.975, degrees_of_freedom) * standard_error
                                  : NAN;
}

Sample sample_describe(double *values, int count) {
    Sample sample = {count, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    if (count == 0)
        return sample;
    sort_doubles(values, count);
    sample.least = values[0];
    sample.lower_quartile = quantile(values, count, 0.25);
    sample.median = quantile(values, count, 0.5);
    sample.upper_quartile = quantile(values, count, 0.75);
    sample.most = values[count - 1];
    sample.mean = isinf(sample.most) ? sample.most : gsl_stats_mean(values, 1, count);
    if (count > 1 && isfinite(sample.mean)) {
        double deviation = gsl_stats_sd_m(values, 1, count, sample.mean);
        double margin = margin_of(deviation, count - 1) / sqrt(count);
        sample.low = sample.mean - margin;
        sample.high = sample.mean + margin;
    }
    return sample;
}

/* Twice the rank of each sorted size, which is whole even where ties share a mean rank. */
static int *doubled_ranks(Arena *arena, const Keyed *sizes, int count) {
    int *ranks = ALLOC(arena, int, count);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && !clearly_less(sizes[first].key, sizes[end].key, CHECK_TOLERANCE))
            end++;
        for (int i = first; i < end; i++)
            ranks[i] = first + 1 + end;
    }
    return ranks;
}

/* The chance that the ranks, each kept on the toss of a coin, add up to at most `sum`. */
static double exact_tail(Arena *arena, const int *ranks, int count, int sum) {
    double *ways = ALLOC(arena, double, sum + 1), total = 0;
    ways[0] = 1;
    for (int i = 0; i < count; i++)
        for (int reached = sum; reached >= ranks[i]; reached--)
            ways[reached] += ways[reached - ranks[i]];
    for (int reached = 0; reached <= sum; reached++)
        total += ways[reached];
    return ldexp(total, -count);
}

static double normal_tail(const int *ranks, int count, double sum) {
    double mean = 0, variance = 0;
    for (int i = 0; i < count; i++) {
        mean += ranks[i] / 2.0;
        variance += (double)ranks[i] * ranks[i] / 4;
    }
    return gsl_cdf_ugaussian_P((sum - mean) / sqrt(variance));
}

SignedRanks signed_rank_test(Arena *scratch, const double *differences, int count) {
    if (count == 0)
        return (SignedRanks){NAN, 0};
    ArenaMark mark = arena_mark(scratch);
    Keyed *sizes = ALLOC(scratch, Keyed, count);
    int ranked = 0;
    for (int i = 0; i < count; i++)
        if (differences[i] != 0)
            sizes[ranked++] = (Keyed){fabs(differences[i]), i};
    sort_keyed(sizes, ranked);
    const int *ranks = doubled_ranks(scratch, sizes, ranked);
    double sums[2] = {0, 0};
    for (int i = 0; i < ranked; i++)
        sums[differences[sizes[i].item] > 0] += ranks[i];
    double lesser = min_double(sums[0], sums[1]);
    double tail = ranked <= MAX_EXACT_RANKS ? exact_tail(scratch, ranks, ranked, (int)lesser)
                                            : normal_tail(ranks, ranked, lesser);
    arena_release(scratch, mark);
    return (SignedRanks){min_double(1, 2 * tail), (sums[1] > sums[0]) - (sums[1] < sums[0])};
}

void holm_correct(Arena *scratch, double *p_values, int count) {
    ArenaMark mark = arena_mark(scratch);
    Keyed *order = ALLOC(scratch, Keyed, count);
    int tests = 0;
    for (int i = 0; i < count; i++)
        if (!isnan(p_values[i]))
            order[tests++] = (Keyed){p_values[i], i};
    sort_keyed(order, tests);
    double corrected = 0;
    for (int rank = 0; rank < tests; rank++) {
        corrected = max_double(corrected, min_double(1, (tests - rank) * order[rank].key));
        p_values[order[rank].item] = corrected;
    }
    arena_release(scratch, mark);
}
