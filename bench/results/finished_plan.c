#include "bench/results/finished_plan.h"

typedef struct {
    long long found, missing, unmarked;
} Tally;

/* Looks for each of the plan's runs. With `marks`, it sets that of each run found. */
static Tally tally(const Journals *journals, const Plan *plan, bool *marks) {
    Tally counted = {0};
    for (const PlanPoint *point = plan->points; point < plan->points + plan->point_count; point++) {
        const PlanGroup *group = group_of(plan, point);
        for (int repeat = 1; repeat <= point->repeats; repeat++) {
            TrialName trial = {point, repeat, journals_content(journals, point, repeat)};
            for (int i = 0; i < group->solver_count; i++) {
                const StoredRun *run =
                    journals_find(journals, trial, &plan->solvers[group->solvers[i]]);
                counted.missing += !run;
                if (!run)
                    continue;
                counted.found++;
                counted.unmarked += marks && !marks[run - journals->runs];
                if (marks)
                    marks[run - journals->runs] = true;
            }
        }
    }
    return counted;
}

static const FolderPlan *last_finished(const Journals *journals, const char *folder) {
    const FolderPlan *last = NULL;
    for (const FolderPlan *each = journals->all_plans;
         each < journals->all_plans + journals->all_plan_count; each++) {
        const Header *header = &journals->headers[each->header];
        if (header->folder == folder &&
            (!last || header->time > journals->headers[last->header].time) &&
            tally(journals, &each->plan, NULL).missing == 0)
            last = each;
    }
    return last;
}

const char *follow_finished_plans(Journals *journals) {
    const char *remark = NULL;
    if (journals->all_plan_count == journals->plan_count)
        return NULL;
    for (FolderPlan *latest = journals->plans; latest < journals->plans + journals->plan_count;
         latest++) {
        const char *folder = journals->headers[latest->header].folder;
        bool *marks = ALLOC(journals->arena, bool, journals->run_count);
        Tally done = tally(journals, &latest->plan, marks);
        const FolderPlan *finished = done.missing > 0 ? last_finished(journals, folder) : NULL;
        if (!finished || tally(journals, &finished->plan, marks).unmarked == 0)
            continue;
        remark = arena_format(
            journals->arena,
            "these are the results of the last experiment that was finished in %s. A "
            "later one, with another build, suite or solver, has %lld of its %lld runs; "
            "'isobench run' completes it, and --latest shows it as it is",
            folder, done.found, done.found + done.missing);
        *latest = *finished;
    }
    return remark;
}
