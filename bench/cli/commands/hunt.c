#include "bench/analysis/hunt/stages.h"
#include "bench/cli/command.h"
#include "bench/cli/command_table.h"
#include "bench/cli/commands/hunt_flags.h"
#include "bench/cli/commands/hunt_output.h"
#include "bench/cli/options.h"
#include "bench/output/terminal.h"
#include "core/support/clock.h"
#include "core/support/compare.h"

#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { FEW_EVALUATIONS = 2000 };

static bool load_start(const Arguments *arguments, Hunt *hunt, Candidate *start, Error *error) {
    const char *source = arguments->operands[0];
    Instance *instance = arguments_instance(arguments, source, error);
    bool loaded =
        instance && (hunt_prepare(arguments->arena, hunt, source, instance, start, error) ||
                     error_locate(error, "%s", source));
    instance_free(instance);
    return loaded;
}

static int remark_on(const Find *find, const Meter *meter) {
    const SolverFailures *failures = meter->hunt->failures;
    const Measurement *measured = &find->measurement;
    if (find->remark)
        notify(&terminal_notices, "%s", find->remark);
    if (failures->count > 0)
        notify(&terminal_notices,
               "%s failed on %lld instances, which were passed over. One reason: %s", find->solver,
               failures->count, failures->first.text);
    if (meter->evaluations < FEW_EVALUATIONS && meter->evaluations < meter->allowance)
        notify(&terminal_notices,
               "only %lld instances were tried, so worse ones are likely; raise "
               "--time-limit, or choose a smaller n or m",
               meter->evaluations);
    if (!clearly_less(1, measured->ratio, CHECK_TOLERANCE))
        notify(&terminal_notices, "%s was optimal on every instance tried%s", find->solver,
               meter->hunt->uses_ties ? "" : ", for some way of breaking ties");
    if (!clearly_less(measured->guarantee, measured->ratio, CHECK_TOLERANCE))
        return EXIT_DONE;
    notify(&terminal_notices, "BROKEN GUARANTEE: the ratio %.12g is above %g", measured->ratio,
           measured->guarantee);
    return EXIT_CHECK_FAILED;
}

/* Each evaluation takes some memory and frees it all. Handing that back to the system every time
 * would cost as much as the solving. */
static void keep_freed_memory(void) {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 64 * BYTES_PER_MEGABYTE);
    mallopt(M_MMAP_THRESHOLD, 8 * BYTES_PER_MEGABYTE);
#endif
}

static int run(const Arguments *arguments) {
    double start = clock_seconds();
    Error error;
    Hunt hunt;
    Meter meter;
    Candidate candidate;
    if (!read_hunt_settings(arguments, &hunt, &meter, &error) ||
        !load_start(arguments, &hunt, &candidate, &error))
        return refuse(&error);
    const char *name = argument_value(arguments, "solver");
    Find find = {.solver = name ? name : argument_value(arguments, "command"),
                 .source = arguments->operands[0],
                 .path = argument_value(arguments, "output"),
                 .candidate = &candidate};
    keep_freed_memory();
    HuntEnding ending = hunt_try_start(&hunt, &meter, &find, &terminal_notices, &error);
    catch_interrupts();
    if (ending == HUNT_DONE)
        ending = hunt_pursue(arguments->arena, &meter, &candidate, &find, &error);
    clear_progress();
    if (ending != HUNT_DONE) {
        static const int statuses[] = {[HUNT_CHECK_FAILED] = EXIT_CHECK_FAILED,
                                       [HUNT_BAD_INPUT] = EXIT_BAD_INPUT,
                                       [HUNT_INTERRUPTED] = EXIT_INTERRUPTED};
        refuse(&error);
        return statuses[ending];
    }
    find.seconds = clock_seconds() - start;
    if (argument_given(arguments, "json"))
        find_print_json(&find, &meter);
    else
        find_print(arguments->arena, &find, &meter);
    return remark_on(&find, &meter);
}

const Command hunt_command = {
    .name = "hunt",
    .operands = "INSTANCE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "search for the instance on which a solver does worst",
    .description =
        "Starts from a small member of a family, or from a file, and anneals its weights, costs, "
        "positions and outcomes to raise a solver's ratio to the proved optimum. That ratio is the "
        "least over renamed outcomes, renumbering and ties. The question and "
        "the kind of metric stay, and the size never grows. A spec with prior=uniform or spread=1 "
        "keeps equal weights or unit costs.\n\n"
        "It then simplifies the find, saves it, and checks the saved file: the ratio must not rest "
        "on rounding error. Ctrl-C ends the search early and "
        "still saves the find.",
    .examples =
        (const char *const[]){
            "isobench hunt star:n=9,m=8 -s greedy-split -o trap.json",
            "isobench hunt euclidean:n=8,m=8 -s isoalg-exact --time-limit 120 -o bad.json",
            "isobench hunt star:n=7,m=6 --command './mine {instance} {strategy}' -o bad.json",
            NULL},
    .options = (const Option *const[]){hunt_options, json_options, read_option_table, NULL},
    .run = run,
};
