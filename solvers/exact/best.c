/* The cheapest of the polished heuristics, improved for as long as there is time. It costs no more
 * than any of them, so it inherits the best of their guarantees. */
#include "core/support/clock.h"
#include "solvers/exact/incumbent.h"
#include "solvers/exact/metric/metric_search.h"
#include "solvers/exact/star/star_search.h"

#include <string.h>

enum { DEFAULT_SECONDS = 10 };
#define SHARE_OF_HEURISTICS 0.2

/* Quickest first, since the last may not get their turn. */
static const char *const heuristics[] = {"greedy-split",   "zhuo-nagarajan", "asr",
                                         "greedy-entropy", "greedy-count",   "ec2",
                                         "direct",         "isoalg-fast",    "isoalg"};
enum { HEURISTIC_COUNT = sizeof heuristics / sizeof heuristics[0] };

/* Returns the name of the heuristic whose guarantee the job now has, or null. */
static const char *try_heuristics(Job *job) {
    Result first = start_from_heuristic(job);
    const char *first_name = first_heuristic(job->instance);
    double cost = first.cost;
    double end = clock_seconds() + SHARE_OF_HEURISTICS * job_seconds_left(job);
    const char *guarantor = isnan(first.guarantee) ? NULL : first_name;
    job->guarantee = first.guarantee;
    for (int i = 0; i < HEURISTIC_COUNT && clock_seconds() < end; i++) {
        bool wants_classes = strcmp(heuristics[i], "ec2") == 0;
        bool wants_regions = strcmp(heuristics[i], "direct") == 0;
        if (strcmp(heuristics[i], first_name) == 0 ||
            (wants_regions && !question_has_regions(job->instance)) ||
            (wants_classes && !question_has_classes(job->instance)))
            continue;
        double guarantee =
            offer_heuristic(job, heuristics[i], end - clock_seconds(), &cost).guarantee;
        if (!isnan(guarantee) && (!guarantor || guarantee < job->guarantee)) {
            guarantor = heuristics[i];
            job->guarantee = guarantee;
        }
    }
    return guarantor;
}

static void solve(Job *job) {
    if (isinf(job->deadline)) {
        job->options.time_limit = DEFAULT_SECONDS;
        job->deadline = clock_seconds() + DEFAULT_SECONDS;
    }
    const char *guarantor = try_heuristics(job);
    search_anytime(job, question_ignores_position(job->instance) ? star_best : metric_best);
    /* Once the worst case is proved, a limit can still cut short the work on the expected cost. */
    job->hit_limit = !job->proved || (job->hit_limit && question_minimises_worst(job->instance));
    if (!job->hit_limit)
        job->reason.message[0] = '\0';
    else if (guarantor)
        error_write(&job->reason, "inherits the guarantee of %s", guarantor);
    else if (question_is_classic(job->instance)) /* no other has guarantees */
        error_write(&job->reason, "inherits no guarantee: no heuristic that finished has one here");
}

const Solver best_solver = {
    .name = "best",
    .summary = "improves the polished heuristics until its time is up (10 s by default)",
    .guarantee_text = "the best among the heuristics that it starts from",
    .kind = SOLVER_ANYTIME,
    .takes_uncertain = true,
    .takes_start = true,
    .refuses = search_refuses,
    .solve = solve,
};
