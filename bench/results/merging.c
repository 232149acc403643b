#include "bench/results/merging.h"

#include <string.h>

/* The points of the latest plan by their instances. Several of its groups may have the same. */
typedef struct {
    KeyTable firsts;
    int *next; /* per point, or NONE */
} PointIndex;

static PointIndex index_points(Arena *arena, const Plan *plan) {
    PointIndex index = {.next = ALLOC(arena, int, plan->point_count)};
    for (int p = 0; p < plan->point_count; p++) {
        index.next[p] = NONE;
        if (key_table_add(arena, &index.firsts, plan->points[p].instance_key, p))
            continue;
        int first = key_table_find(&index.firsts, plan->points[p].instance_key);
        index.next[p] = index.next[first];
        index.next[first] = p;
    }
    return index;
}

static int place_of(const PlanSolver *solvers, int count, const char *name) {
    for (int s = 0; s < count; s++)
        if (strcmp(solvers[s].name, name) == 0)
            return s;
    return NONE;
}

/* Of two programs under one name, the latest plan's counts, and else the first. */
static void add_solvers(Arena *arena, Merger *merger, const Plan *plan) {
    const Plan *latest = &merger->latest->plan;
    for (const PlanSolver *solver = plan->solvers; solver < plan->solvers + plan->solver_count;
         solver++) {
        int same = place_of(latest->solvers, latest->solver_count, solver->name);
        if (place_of(merger->solvers, merger->solver_count, solver->name) == NONE)
            APPEND(arena, PlanSolver, merger->solvers, merger->solver_count,
                   same == NONE ? *solver : latest->solvers[same]);
    }
}

static void insert(Arena *arena, PlannedRuns *runs, PlannedRun run) {
    for (int i = 0; i < runs->count; i++)
        if (runs->items[i].solver == run.solver)
            return;
    int at = runs->count;
    APPEND(arena, PlannedRun, runs->items, runs->count, run);
    for (; at > 0 && runs->items[at - 1].solver > run.solver; at--)
        runs->items[at] = runs->items[at - 1];
    runs->items[at] = run;
}

static void add_runs(Arena *arena, Merger *merger, int target, const Plan *plan,
                     const PlanPoint *point) {
    const PlanGroup *group = group_of(plan, point);
    for (int i = 0; i < group->solver_count; i++) {
        const PlanSolver *planned = &plan->solvers[group->solvers[i]];
        int solver = place_of(merger->solvers, merger->solver_count, planned->name);
        if (merger->solvers[solver].key == planned->key)
            insert(arena, &merger->runs[target], (PlannedRun){solver, planned, point});
    }
}

typedef struct {
    int shared, left_out; /* grid points */
    bool has_more_repeats, has_other_limits;
} Contribution;

static Contribution add_plan(Arena *arena, Merger *merger, const PointIndex *index,
                             const Plan *plan) {
    Contribution given = {0};
    for (const PlanPoint *point = plan->points; point < plan->points + plan->point_count; point++) {
        int target = key_table_find(&index->firsts, point->instance_key);
        given.shared += target != NONE;
        given.left_out += target == NONE;
        for (; target != NONE; target = index->next[target]) {
            const PlanPoint *same = &merger->latest->plan.points[target];
            given.has_more_repeats |= point->repeats > same->repeats;
            given.has_other_limits |= point->key != same->key;
            add_runs(arena, merger, target, plan, point);
        }
    }
    return given;
}

static bool is_same_build(const Provenance *a, const Provenance *b) {
    return strcmp(a->version, b->version) == 0 && strcmp(a->commit, b->commit) == 0 &&
           strcmp(a->sources, b->sources) == 0;
}

static void notify_of_differences(const Merger *merger, const Plan *plan, Contribution given,
                                  const char *folder, const char *latest, const Notices *notices) {
    if (given.left_out || given.has_more_repeats)
        notify(notices,
               "%s has instances that %s lacks; the report follows the later suite, in %s, and "
               "leaves them out",
               folder, latest, latest);
    if (given.has_other_limits)
        notify(notices,
               "%s was run with other limits, measure-rho, audit or --isolate than %s; runs.csv "
               "has the "
               "limits of each run",
               folder, latest);
    for (const PlanSolver *solver = plan->solvers; solver < plan->solvers + plan->solver_count;
         solver++)
        if (merger->solvers[place_of(merger->solvers, merger->solver_count, solver->name)].key !=
            solver->key)
            notify(notices,
                   "the runs of %s in %s are left out, since another folder has that name for "
                   "another command or other files; rename one, to compare them",
                   solver->name, folder);
}

static bool merge_folder(const Journals *journals, const FolderPlan *other, const PointIndex *index,
                         const Notices *notices, Merger *merger, Error *error) {
    const Header *header = &journals->headers[other->header],
                 *latest = &journals->headers[merger->latest->header];
    if (header->plan_key == latest->plan_key)
        return true;
    if (!is_same_build(&header->provenance, &latest->provenance))
        return error_set(error,
                         "%s and %s were run by different builds of isobench (commit %s, sources "
                         "%s, and commit %s, sources %s), whose results may differ. Run them with "
                         "one, or report each on its own",
                         header->folder, latest->folder, header->provenance.commit,
                         header->provenance.sources, latest->provenance.commit,
                         latest->provenance.sources);
    Contribution given = add_plan(journals->arena, merger, index, &other->plan);
    if (given.shared == 0)
        return error_set(error,
                         "%s holds no run of the experiment in %s: they share no instance, since "
                         "their sources, parameters, seeds%s or files differ. Run it again with "
                         "the same, or report it on its own",
                         header->folder, latest->folder,
                         other->plan.points[0].unlimited_key ? "" : ", limits");
    notify_of_differences(merger, &other->plan, given, header->folder, latest->folder, notices);
    return true;
}

bool merge_plans(const Journals *journals, const Notices *notices, Merger *merger, Error *error) {
    Arena *arena = journals->arena;
    *merger = (Merger){.latest = journals_latest(journals)};
    const Plan *plan = &merger->latest->plan;
    for (int i = 0; i < journals->plan_count; i++)
        add_solvers(arena, merger, &journals->plans[i].plan);
    merger->runs = ALLOC(arena, PlannedRuns, plan->point_count);
    for (int p = 0; p < plan->point_count; p++)
        add_runs(arena, merger, p, plan, &plan->points[p]);
    if (journals->plan_count == 1)
        return true;
    PointIndex index = index_points(arena, plan);
    for (int i = 0; i < journals->plan_count; i++)
        if (!merge_folder(journals, &journals->plans[i], &index, notices, merger, error))
            return false;
    return true;
}
