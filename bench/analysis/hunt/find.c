#include "bench/analysis/hunt/find.h"

#include "bench/analysis/hunt/probes.h"
#include "bench/files/file_set.h"
#include "bench/files/instance_file.h"
#include "bench/files/keeping.h"
#include "bench/files/paths.h"
#include "bench/files/scratch.h"
#include "core/io/read.h"
#include "core/support/compare.h"

#include <libgen.h>
#include <string.h>

#define CONFIRMING_SECONDS 2.0

static bool write_file(const Find *find, const char *path, Error *error) {
    Instance *instance = candidate_build(find->candidate);
    memcpy(instance->weights, find->candidate->weights.values, instance->m * sizeof(double));
    bool saved = save_instance(path, instance, error);
    instance_free(instance);
    return saved;
}

static bool differ(double a, double b) {
    return !(fabs(a - b) <= CHECK_TOLERANCE * b);
}

/* Asks the exact solver that the search did not use. It need not finish, but must not disagree. */
static bool confirm_optimum(const Hunt *hunt, const Instance *instance, Find *find, Error *error) {
    find->provers = hunt->prover.solver->name;
    SolverChoice other;
    if (!solver_find(strcmp(find->provers, "dp") == 0 ? "exact" : "dp", &other, error))
        return false;
    Arena *scratch = arena_new();
    SolveOptions options = hunt->options;
    options.time_limit = CONFIRMING_SECONDS;
    Result result = solver_run(scratch, other, instance, &options);
    arena_free(scratch);
    if (result.status != STATUS_OPTIMAL)
        return true;
    if (differ(result.cost, find->measurement.optimum))
        return error_set(error, "%s gives the optimum %.12g, but %s gives %.12g", find->provers,
                         find->measurement.optimum, other.solver->name, result.cost);
    find->provers = "dp and exact";
    return true;
}

static bool check_file(Meter *meter, const Instance *saved, Find *find, Error *error) {
    int pairs = meter->hunt->probe_pairs;
    double expected = measure_ratio(meter, find->candidate);
    find->measurement = measure_instance(meter, saved);
    double ratio = find->measurement.ratio;
    if (isnan(ratio))
        return error_set(error, "%s", find->measurement.reason.message);
    if (differ(expected, ratio))
        return error_set(error, "the ratio was %.12g and is now %.12g; " REPEAT_ADVICE, expected,
                         ratio);
    if (!survives_rounding(meter, find->candidate, ratio))
        return error_set(error,
                         "its ratio, %.6g, rests on rounding error; try another --seed, or "
                         "a smaller --range",
                         ratio);
    find->variants = least_of_variants(meter->hunt, find->candidate, find->measurement);
    find->least_over_seeds = least_when_reseeded(meter, find->candidate, (pairs + 1) / 2);
    return confirm_optimum(meter->hunt, saved, find, error);
}

/* The ratio that the hunt would report for an instance. */
static double reported_ratio(const Hunt *hunt, const Instance *instance) {
    Meter meter = {.hunt = hunt};
    Candidate candidate;
    Error unfit;
    return !hunt->uses_ties &&
                   candidate_from_instance(instance->arena, instance, &candidate, &unfit)
               ? settle(&meter, &candidate)
               : measure_instance(&meter, instance).ratio;
}

/* The hunted solver's ratio on the instance at the find's path: 0 if it has none or asks another
 * question, and NaN without an instance. */
static double earlier_ratio(const Hunt *hunt, const char *path, Question question) {
    Error unreadable;
    Instance *instance =
        is_regular_file(path) ? read_instance(path, NULL, NULL, &unreadable) : NULL;
    if (!instance)
        return NAN;
    Hunt apart = *hunt; /* this is no evaluation of the hunt's, and no failure in it */
    apart.failures = &(SolverFailures){0};
    bool comparable = instance->question.problem == question.problem &&
                      question_compare(instance->question, question) == 0;
    double ratio = !comparable || instance->n * instance->m > HUNT_MOST_CELLS
                       ? 0
                       : reported_ratio(&apart, instance);
    instance_free(instance);
    return fmax(ratio, 0);
}

/* Of two finds, the better gets the name, and the other goes to kept/. */
static bool put_in_place(Arena *arena, const Hunt *hunt, const char *draft, bool is_sound,
                         Find *find, Error *error) {
    const char *path = find->path;
    double earlier = is_regular_file(path) && file_hash(path) != file_hash(draft)
                         ? earlier_ratio(hunt, path, find->outline.question)
                         : NAN;
    if (isnan(earlier))
        return file_copy(draft, path, error);
    Keeper keeper = {.arena = arena, .folder = dirname(arena_string(arena, path))};
    const char *kept = keeper_path(&keeper, path_last_part(path), error);
    if (!kept)
        return false;
    if (is_sound && !clearly_less(find->measurement.ratio, earlier, CHECK_TOLERANCE)) {
        find->remark = arena_format(arena, "the instance that was in %s is now %s", path, kept);
        return file_copy(path, kept, error) && file_copy(draft, path, error);
    }
    find->path = kept;
    find->remark =
        is_sound
            ? arena_format(
                  arena, "%s stays, since it holds a better find, of ratio %.6g; this one is in %s",
                  path, earlier, kept)
            : NULL;
    return file_copy(draft, kept, error);
}

HuntEnding find_save(Arena *arena, Meter *meter, Find *find, Error *error) {
    const char *scratch = scratch_new(arena, error);
    const char *draft = scratch ? path_within(arena, scratch, "find.json") : NULL;
    Instance *saved =
        draft && write_file(find, draft, error) ? read_instance(draft, NULL, NULL, error) : NULL;
    if (!saved)
        return HUNT_BAD_INPUT;
    find->outline = outline_of(saved);
    bool sound = check_file(meter, saved, find, error);
    instance_free(saved);
    bool interrupted = interrupt_raised(meter->hunt->interrupt);
    if (!put_in_place(arena, meter->hunt, draft, sound && !interrupted, find, error))
        return HUNT_BAD_INPUT;
    if (interrupted) {
        error_write(error, "interrupted: %s is saved, but not checked", find->path);
        return HUNT_INTERRUPTED;
    }
    if (!sound)
        error_prepend(error, "%s is saved, but fails its check", find->path);
    return sound ? HUNT_DONE : HUNT_CHECK_FAILED;
}
