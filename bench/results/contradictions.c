#include "bench/results/contradictions.h"

#include "bench/analysis/audit/slack.h"

#include <math.h>

enum { MOST_NAMED = 10 };

/* A bound that is broken counts against each run that costs less, whoever proved it. */
static bool is_sound(const Trial *trial, const Run *run, Error *error) {
    for (int step = 0; run->slack && step < SLACK_STEPS; step++)
        if (run->slack[step] < 1)
            return error_set(
                error,
                "BROKEN CLAIM: the step '%s' has the factor %.12g; 'isobench audit' shows where",
                slack_names[step].label, run->slack[step]);
    Evidence alone = {.least_cost = run->cost};
    return evidence_allows(&alone,
                           (Claims){"this instance", NAN, trial->evidence.lower_bound, NAN,
                                    trial->evidence.infeasible},
                           error) &&
           evidence_allows(&trial->evidence, (Claims){"it", run->cost, NAN, run->guarantee, false},
                           error);
}

int count_contradictions(const Experiment *experiment, const Notices *notices) {
    int count = 0;
    for (const Run *run = experiment->runs; run < experiment->runs + experiment->run_count; run++) {
        const Trial *trial = &experiment->trials[run->trial];
        Error error;
        if (!is_sound(trial, run, &error) && count++ < MOST_NAMED)
            notify(notices, "%s on %s: %s", experiment->solvers[run->solver].name, trial->instance,
                   error.message);
    }
    return count;
}
