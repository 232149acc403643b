#include "bench/results/cautions.h"

#include "bench/journal/failures.h"
#include "bench/results/contradictions.h"

void cautions_of_failures(const Experiment *experiment, const Notices *notices) {
    Failures failures = failures_new(arena_new(), experiment->solver_count);
    for (int i = 0; i < experiment->run_count; i++)
        failures_add(&failures, experiment->runs[i].solver, &experiment->runs[i]);
    for (int solver = 0; solver < experiment->solver_count; solver++)
        failures_notify(&failures, solver, experiment->solvers[solver].name, notices);
    arena_free(failures.arena);
}

bool cautions_give(const Experiment *experiment, const Notices *notices) {
    if (experiment->unfinished)
        notify(notices, "%s", experiment->unfinished);
    if (experiment->mixture)
        notify(notices, "warning: %s", experiment->mixture);
    if (experiment->missing_count > 0)
        notify(notices, "%d of %d runs are missing; 'isobench run' on their shard completes them:",
               experiment->missing_count, experiment->missing_count + experiment->run_count);
    for (const char **line = experiment->missing; *line; line++)
        notify(notices, "  %s", *line);
    int contradictions = count_contradictions(experiment, notices);
    if (contradictions > 0)
        notify(notices,
               "CHECK FAILED: a guarantee or a bound is broken in %d of %d runs; do not "
               "rely on these results",
               contradictions, experiment->run_count);
    return contradictions == 0;
}
