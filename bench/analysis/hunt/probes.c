#include "bench/analysis/hunt/probes.h"

#include "core/support/compare.h"

#include <float.h>

#define BLUR (8 * DBL_EPSILON)
#define FALL_TOLERANCE 1e-6

static double probe(Meter *meter, const Candidate *candidate) {
    double ratio = measure_ratio(meter, candidate);
    return isnan(ratio) ? 1 : ratio;
}

void shake_numbers(Candidate *candidate, unsigned parts, double size, Random *random) {
    double *lengths = candidate->lengths.values;
    for (int s = 0; parts & PART_WEIGHTS && s < candidate->m; s++)
        candidate->weights.values[s] *= 1 + size * random_between(random, -1, 1);
    for (int i = 0; parts & PART_LENGTHS && i < candidate->lengths.count; i++) {
        /* A coordinate of 0 must move too, so the scale is the point's distance from the root. */
        double scale =
            candidate->type == METRIC_EUCLIDEAN ? hypot(lengths[i], lengths[i ^ 1]) : lengths[i];
        lengths[i] += scale * size * random_between(random, -1, 1);
    }
}

static double probe_shaken(Meter *meter, const Candidate *candidate, double size, int index) {
    Arena *scratch = arena_new();
    Candidate shaken = candidate_clone(scratch, candidate);
    Random random = random_seeded(index / 2);
    shake_numbers(&shaken, meter->hunt->free_parts, index % 2 ? -size : size, &random);
    double ratio = probe(meter, &shaken);
    arena_free(scratch);
    return ratio;
}

bool survives_rounding(Meter *meter, const Candidate *candidate, double ratio) {
    for (int i = 0; i < 2 * meter->hunt->probe_pairs; i++)
        if (fabs(probe_shaken(meter, candidate, BLUR, i) - ratio) > CHECK_TOLERANCE * ratio)
            return false;
    return true;
}

double least_when_nudged(Meter *meter, const Candidate *candidate, int pairs) {
    double least = HUGE_VAL;
    for (int i = 0; i < 2 * pairs; i++)
        least = min_double(least, probe_shaken(meter, candidate, NUDGE, i));
    return least;
}

void reverse_numbering(Candidate *candidate) {
    for (int u = 1, v = candidate->n - 1; u < v; u++, v--)
        candidate_swap_vertices(candidate, u, v);
    for (int s = 0, t = candidate->m - 1; s < t; s++, t--)
        candidate_swap_scenarios(candidate, s, t);
}

void shuffle_numbering(Candidate *candidate, Random *random) {
    for (int v = 2; v < candidate->n; v++)
        candidate_swap_vertices(candidate, v, 1 + random_below(random, v));
    for (int s = 1; s < candidate->m; s++)
        candidate_swap_scenarios(candidate, s, random_below(random, s + 1));
}

double least_when_renumbered(Meter *meter, const Candidate *candidate, int orders) {
    Arena *scratch = arena_new();
    Candidate renumbered = candidate_clone(scratch, candidate);
    Random random = random_seeded(0);
    double least = HUGE_VAL;
    for (int i = 0; i < orders; i++) {
        if (i % 2 == 0)
            reverse_numbering(&renumbered);
        else
            shuffle_numbering(&renumbered, &random);
        least = min_double(least, probe(meter, &renumbered));
    }
    arena_free(scratch);
    return least;
}

double least_when_reseeded(Meter *meter, const Candidate *candidate, int seeds) {
    Hunt hunt = *meter->hunt;
    Meter reseeded = {.hunt = &hunt};
    double least = HUGE_VAL;
    for (int i = 0; i < seeds; i++) {
        hunt.options.seed++;
        least = min_double(least, probe(&reseeded, candidate));
    }
    meter->evaluations += reseeded.evaluations;
    return least;
}

bool ratio_fell(double probed, double ratio) {
    return clearly_less(probed, ratio, FALL_TOLERANCE);
}
