#include "bench/analysis/hunt/variants.h"

#include "bench/analysis/hunt/probes.h"
#include "bench/analysis/hunt/renaming.h"
#include "core/support/compare.h"

/* For each pair of probes: beside a full list of the renamings, and in place of one. */
enum { SAMPLES_BESIDE = 4, SAMPLES_INSTEAD = 16 };

typedef struct {
    const Hunt *hunt;
    const Candidate *candidate;
    Candidate variant, *lowest; /* the second may be null */
    double optimum;
    Least least;
} Survey;

static Survey survey_begin(Arena *arena, const Hunt *hunt, const Candidate *candidate,
                           Measurement measured) {
    return (Survey){.hunt = hunt,
                    .candidate = candidate,
                    .variant = candidate_clone(arena, candidate),
                    .optimum = measured.optimum,
                    .least.ratio = measured.ratio};
}

/* False if the variant has no ratio. */
static bool weigh_variant(Survey *survey) {
    double ratio = measure_cost(survey->hunt, &survey->variant) / survey->optimum;
    if (isnan(ratio))
        return false;
    survey->least.tried++;
    if (ratio_fell(ratio, survey->least.ratio)) {
        survey->least.ratio = max_double(ratio, 1);
        if (survey->lowest)
            candidate_assign(survey->lowest, &survey->variant);
    }
    return true;
}

static bool try_renaming(Survey *survey, int index) {
    candidate_assign(&survey->variant, survey->candidate);
    return rename_by_index(&survey->variant, index) && weigh_variant(survey);
}

/* Samples come in opposite pairs, so that a tie between two choices is broken both ways. The first
 * pair is the candidate's own orders and their reverse. */
static void try_sample(Survey *survey, int index, bool nudged) {
    Candidate *variant = &survey->variant;
    Random random = random_seeded(index / 2);
    bool shuffled = index >= 2, reversed = index % 2;
    candidate_assign(variant, survey->candidate);
    if (!rename_at_random(variant, shuffled ? &random : NULL, reversed))
        candidate_assign(variant, survey->candidate);
    unsigned parts = survey->hunt->free_parts;
    if (isfinite(variant->question.cap)) /* crossing it would move the optimum */
        parts &= ~(unsigned)PART_LENGTHS;
    if (nudged)
        shake_numbers(variant, parts, reversed ? -NUDGE : NUDGE, &random);
    if (shuffled)
        shuffle_numbering(variant, &random);
    if (reversed)
        reverse_numbering(variant);
    weigh_variant(survey);
}

static bool goes_on(const Survey *survey, double enough) {
    return ratio_fell(enough, survey->least.ratio) && !interrupt_raised(survey->hunt->interrupt);
}

/* Nudges come last, so that round numbers stay wherever they reach the least ratio. */
static void survey_all(Survey *survey) {
    const Hunt *hunt = survey->hunt;
    double renamings = count_renamings(survey->candidate);
    bool are_few = renamings <= hunt->most_variants, has_all = are_few;
    for (int i = 1; are_few && i < (int)renamings && goes_on(survey, 1); i++)
        has_all = try_renaming(survey, i) && has_all;
    survey->least.has_every_renaming = has_all;
    int samples = min_int(hunt->probe_pairs * (are_few ? SAMPLES_BESIDE : SAMPLES_INSTEAD),
                          hunt->most_variants / 2);
    for (int i = 1; i < samples && goes_on(survey, 1); i++)
        try_sample(survey, i, false);
    for (int i = 0; i < samples && goes_on(survey, 1); i++)
        try_sample(survey, i, true);
}

Least least_of_variants(const Hunt *hunt, const Candidate *candidate, Measurement measured) {
    Arena *scratch = arena_new();
    Survey survey = survey_begin(scratch, hunt, candidate, measured);
    survey_all(&survey);
    arena_free(scratch);
    return survey.least;
}

double sample_least_ratio(Meter *meter, const Candidate *candidate, double enough) {
    Arena *scratch = arena_new();
    Survey survey =
        survey_begin(scratch, meter->hunt, candidate, measure_candidate(meter, candidate));
    int samples = max_int(2, meter->hunt->probe_pairs);
    for (int i = 0; i < samples && goes_on(&survey, enough); i++)
        try_sample(&survey, i ^ 1, true);
    arena_free(scratch);
    return survey.least.ratio;
}

double settle(Meter *meter, Candidate *candidate) {
    Arena *scratch = arena_new();
    Candidate lowest = candidate_clone(scratch, candidate);
    Measurement measured = measure_candidate(meter, candidate);
    for (double before = HUGE_VAL; measured.ratio < before;) {
        Survey survey = survey_begin(scratch, meter->hunt, candidate, measured);
        survey.lowest = &lowest;
        survey_all(&survey);
        before = measured.ratio;
        if (survey.least.ratio < before) {
            candidate_assign(candidate, &lowest);
            measured = measure_candidate(meter, candidate);
        }
    }
    arena_free(scratch);
    return measured.ratio;
}
