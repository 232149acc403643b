#include "bench/analysis/hunt/stages.h"

#include "bench/analysis/hunt/mutate.h"
#include "bench/analysis/hunt/search.h"
#include "bench/analysis/hunt/simplify.h"
#include "bench/output/terminal.h"
#include "core/support/clock.h"
#include "core/support/compare.h"
#include "generators/source.h"

#include <string.h>

#define SEARCH_SHARE 0.85
#define SECONDS_AFTER_INTERRUPT 2.0
enum { MOST_CELLS_FOR_DP = 100 };

/* The last rounding and the checks take about so many evaluations for each pair of probes. */
enum { CLOSING_EVALUATIONS = 16, MOST_PROBE_PAIRS = 8 };
enum { CHECK_EVALUATIONS = 8 }; /* of those, for the checks alone */
#define CLOSING_SHARE 0.1

/* One survey of an instance's variants takes at most about this share of the time. */
#define SURVEY_SHARE 0.02
enum { FEWEST_VARIANTS = 4, MOST_VARIANTS = 1024 };

/* On tiny stars, dp is done before exact has set up its bounds. Nor may exact be its own judge. */
static const char *choose_prover(const Hunt *hunt, const Instance *instance) {
    bool tiny = instance_is_star(instance) && instance->n * instance->m <= MOST_CELLS_FOR_DP;
    bool hunts_exact = !hunt->own && strcmp(hunt->choice.solver->name, "exact") == 0;
    SolverChoice exact;
    Error never;
    bool is_beyond_exact =
        !solver_find("exact", &exact, &never) || solver_refusal(exact.solver, instance);
    return tiny || hunts_exact || is_beyond_exact ? "dp" : "exact";
}

/* The parameter's value, or null if the family lacks it or it is at its default. */
static const char *chosen_value(const Spec *spec, const char *name) {
    const Option *parameter = family_parameter(spec_family(spec), name);
    if (!parameter || !parameter->fallback)
        return NULL;
    return strcmp(spec_value(spec, name), parameter->fallback) == 0 ? NULL : spec_value(spec, name);
}

/* Applies what a family spec asks of every instance: its number of outcomes, and to keep a prior
 * other than the default and lengths that have no spread. A file asks nothing. */
static void obey_spec(Arena *arena, const char *source, Hunt *hunt, Candidate *start) {
    Error ignored;
    const Spec *spec = source_is_file(source) ? NULL : spec_parse(arena, source, &ignored);
    start->outcome_limit = max_int(start->outcome_limit, 2);
    if (!spec)
        return;
    if (chosen_value(spec, "outcomes"))
        start->outcome_limit = max_int(start->outcome_limit, spec_integer(spec, "outcomes"));
    if (chosen_value(spec, "prior"))
        hunt->free_parts &= ~(unsigned)PART_WEIGHTS;
    if (chosen_value(spec, "spread") && spec_number(spec, "spread") == 1 &&
        start->type != METRIC_EUCLIDEAN)
        hunt->free_parts &= ~(unsigned)PART_LENGTHS;
}

bool hunt_prepare(Arena *arena, Hunt *hunt, const char *source, const Instance *instance,
                  Candidate *start, Error *error) {
    if (instance->n * instance->m > HUNT_MOST_CELLS)
        return error_set(error,
                         "n times m is past hunt's limit of %d, since it proves thousands of "
                         "optima; choose a smaller n or m",
                         HUNT_MOST_CELLS);
    if (!solver_find(choose_prover(hunt, instance), &hunt->prover, error) ||
        !candidate_from_instance(arena, instance, start, error))
        return false;
    obey_spec(arena, source, hunt, start);
    if (!can_mutate(hunt, start))
        return error_set(error, "nothing is left to change; keep less, or choose a larger n");
    fit_to_range(hunt, start);
    return true;
}

/* Sets time aside for the steps that must be taken at the end, and fits their probes to it. */
static void plan_closing(Hunt *hunt, Meter *meter, double evaluation_seconds,
                         const Notices *notices) {
    double left = max_double(meter->deadline - clock_seconds(), 0);
    double per_pair = CLOSING_EVALUATIONS * evaluation_seconds;
    double affordable = fmin(left / per_pair, (double)meter->allowance / CLOSING_EVALUATIONS);
    hunt->probe_pairs = (int)fmax(1, fmin(CLOSING_SHARE * affordable, MOST_PROBE_PAIRS));
    hunt->most_variants =
        (int)fmax(FEWEST_VARIANTS, fmin(SURVEY_SHARE * left / evaluation_seconds, MOST_VARIANTS));
    double survey = hunt->most_variants * evaluation_seconds;
    double checks = hunt->probe_pairs * CHECK_EVALUATIONS * evaluation_seconds + survey;
    hunt->checks_begin = meter->deadline - checks;
    meter->deadline -=
        min_double((hunt->probe_pairs + 1) * per_pair + 2 * survey, max_double(left / 2, checks));
    if (per_pair > left)
        notify(notices,
               "one evaluation takes %.2g s, so the time limit leaves no room for a search, and "
               "checking the start may overrun it; raise --time-limit, or choose a smaller n or m",
               evaluation_seconds);
}

HuntEnding hunt_try_start(Hunt *hunt, Meter *meter, const Find *find, const Notices *notices,
                          Error *error) {
    double before = clock_seconds();
    Measurement first = measure_candidate(meter, find->candidate);
    if (isnan(first.ratio)) {
        error_write(error, "cannot hunt %s on %s: %s", find->solver, find->source,
                    first.reason.message);
        bool faulty = first.status == STATUS_INVALID || first.status == STATUS_ERROR;
        return faulty ? HUNT_CHECK_FAILED : HUNT_BAD_INPUT;
    }
    double between = clock_seconds();
    if (measure_ratio(meter, find->candidate) != first.ratio) {
        error_write(error, "%s gave two different answers on one instance; " REPEAT_ADVICE,
                    find->solver);
        return HUNT_CHECK_FAILED;
    }
    plan_closing(hunt, meter, min_double(between - before, clock_seconds() - between), notices);
    return HUNT_DONE;
}

HuntEnding hunt_pursue(Arena *arena, Meter *meter, Candidate *candidate, Find *find, Error *error) {
    Meter searching = meter_share(meter, SEARCH_SHARE);
    bool interrupted;
    find->searched_ratio = search(&searching, candidate, &interrupted);
    meter->evaluations += searching.evaluations;
    if (isnan(find->searched_ratio)) {
        error_write(error, "every ratio found rests on rounding error or chance; " REPEAT_ADVICE);
        return HUNT_CHECK_FAILED;
    }
    if (interrupted)
        meter->deadline = min_double(meter->deadline, clock_seconds() + SECONDS_AFTER_INTERRUPT);
    show_progress("simplifying the find of ratio %.4f", find->searched_ratio);
    interrupt_clear(meter->hunt->interrupt);
    simplify(meter, candidate);
    interrupt_clear(meter->hunt->interrupt);
    return find_save(arena, meter, find, error);
}
