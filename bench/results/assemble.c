#include "bench/results/assemble.h"

#include "bench/plan/overlap.h"
#include "bench/results/facts.h"
#include "bench/results/finished_plan.h"
#include "bench/results/merging.h"
#include "solvers/isoalg/halving.h"
#include "solvers/ratios.h"

#include <math.h>

enum { MOST_NAMED_TRIALS = 8, MOST_NAMED_SHARDS = 20 };

typedef struct {
    const Journals *journals;
    const Plan *plan;
    Merger merger;
    Experiment experiment;
    bool *header_used; /* whether a run is its work */
    int missing_lines, named_trials, unnamed_runs;
} Assembler;

static void settle(const Experiment *experiment, Trial *trial, Run *runs, int count) {
    for (int i = 0; i < count; i++)
        evidence_add(&trial->evidence, runs[i].status, runs[i].cost, runs[i].lower_bound);
    for (Run *run = runs; run < runs + count; run++) {
        run->ratio = evidence_ratio(&trial->evidence, run->cost);
        run->bracket = isnan(run->ratio) ? NAN : evidence_bracket(&trial->evidence);
        run->ratio_at_most = ratio_to(run->cost, trial->evidence.lower_bound);
        run->halving_bound =
            isnan(run->guarantee)
                ? NAN
                : halving_guarantee(experiment->solvers[run->solver].name,
                                    trial->outline.question.problem, trial->outline.m);
    }
}

static void add_missing_line(Assembler *assembler, const char *line) {
    APPEND(assembler->journals->arena, const char *, assembler->experiment.missing,
           assembler->missing_lines, line);
}

/* `solvers` lists `count` of them. */
static void name_missing(Assembler *assembler, TrialName trial, const char *solvers, int count) {
    assembler->experiment.missing_count += count;
    if (assembler->named_trials++ >= MOST_NAMED_TRIALS)
        assembler->unnamed_runs += count;
    else
        add_missing_line(assembler,
                         arena_format(assembler->journals->arena, "%s, %s, repeat %d: %s",
                                      group_of(assembler->plan, trial.point)->group.name,
                                      trial.point->grid.label, trial.repeat, solvers));
}

static void add_run(Assembler *assembler, Trial *trial, const PlannedRun *planned,
                    const StoredRun *stored) {
    Experiment *experiment = &assembler->experiment;
    const Record *record = &stored->record;
    trial->outline = record->outline;
    trial->evidence.lower_bound = fmax(trial->evidence.lower_bound, record->quick_bound);
    assembler->header_used[stored->header] = true;
    Run *run = &experiment->runs[experiment->run_count++];
    *run = record->run;
    run->trial = experiment->trial_count;
    run->solver = planned->solver;
    run->options = planned->point->options;
}

static void add_trial(Assembler *assembler, int index, int repeat) {
    Experiment *experiment = &assembler->experiment;
    const PlanPoint *point = &assembler->plan->points[index];
    const PlannedRuns *all = &assembler->merger.runs[index];
    TrialName name = {point, repeat, journals_content(assembler->journals, point, repeat)};
    Trial trial = {index, repeat, .seed = trial_seed(point, repeat),
                   .evidence = evidence_begin(NAN)};
    int first = experiment->run_count, missing_count = 0;
    Line missing;
    missing.text[0] = '\0';
    for (const PlannedRun *planned = all->items; planned < all->items + all->count; planned++) {
        const StoredRun *stored =
            journals_find(assembler->journals, (TrialName){planned->point, repeat, name.content},
                          planned->planned);
        if (stored)
            add_run(assembler, &trial, planned, stored);
        else if (repeat <= planned->point->repeats)
            line_append(&missing, "%s%s", missing_count++ ? ", " : "", planned->planned->name);
    }
    if (missing_count > 0)
        name_missing(assembler, name, missing.text, missing_count);
    if (experiment->run_count == first)
        return;
    trial.instance = trial_source(assembler->journals->arena, name);
    settle(experiment, &trial, experiment->runs + first, experiment->run_count - first);
    experiment->trials[experiment->trial_count++] = trial;
}

static bool has_shard(const Journals *journals, Shard shard, uint64_t plan) {
    for (int i = 0; i < journals->header_count; i++) {
        const Header *header = &journals->headers[i];
        if (header->shard.number == shard.number && header->shard.count == shard.count &&
            header->plan_key == plan)
            return true;
    }
    return false;
}

static void name_missing_shards(Assembler *assembler) {
    const Journals *journals = assembler->journals;
    const Header *latest = &journals->headers[assembler->merger.latest->header];
    const char *names = "";
    int absent = 0;
    for (Shard shard = {1, latest->shard.count};
         shard.number <= shard.count && absent <= MOST_NAMED_SHARDS; shard.number++) {
        if (has_shard(journals, shard, latest->plan_key))
            continue;
        names = ++absent > MOST_NAMED_SHARDS
                    ? arena_format(journals->arena, "%s and more", names)
                    : arena_format(journals->arena, "%s%s%d/%d", names, *names ? ", " : "",
                                   shard.number, shard.count);
    }
    if (absent > 0)
        add_missing_line(assembler, arena_format(journals->arena, "no journal of shard%s %s",
                                                 absent > 1 ? "s" : "", names));
}

static Experiment without_runs(Arena *arena, const Merger *merger) {
    const Plan *plan = &merger->latest->plan;
    Experiment experiment = {.name = plan->name,
                             .suite_text = plan->text,
                             .solvers = merger->solvers,
                             .groups = ALLOC(arena, Group, plan->group_count),
                             .points = ALLOC(arena, GridPoint, plan->point_count),
                             .solver_count = merger->solver_count,
                             .group_count = plan->group_count,
                             .point_count = plan->point_count,
                             .overlap = overlap_find(arena, plan),
                             .readings = plan->readings,
                             .reading_count = plan->reading_count,
                             .warnings = plan->warnings,
                             .warning_count = plan->warning_count};
    size_t trials = 0, runs = 0;
    for (int i = 0; i < plan->group_count; i++)
        experiment.groups[i] = plan->groups[i].group;
    for (int i = 0; i < plan->point_count; i++) {
        experiment.points[i] = plan->points[i].grid;
        trials += (size_t)plan->points[i].repeats;
        runs += (size_t)plan->points[i].repeats * (size_t)merger->runs[i].count;
    }
    experiment.trials = ALLOC(arena, Trial, trials);
    experiment.runs = ALLOC(arena, Run, runs);
    return experiment;
}

static Experiment assemble(const Journals *journals, Merger merger) {
    const Plan *plan = &merger.latest->plan;
    Arena *arena = journals->arena;
    Assembler assembler = {journals, plan, merger, without_runs(arena, &merger),
                           .header_used = ALLOC(arena, bool, journals->header_count)};
    for (int point = 0; point < plan->point_count; point++)
        for (int repeat = 1; repeat <= plan->points[point].repeats; repeat++)
            add_trial(&assembler, point, repeat);

    Experiment *experiment = &assembler.experiment;
    if (assembler.unnamed_runs > 0)
        add_missing_line(&assembler,
                         arena_format(arena, "and %d more runs", assembler.unnamed_runs));
    if (experiment->missing_count > 0)
        name_missing_shards(&assembler);
    add_missing_line(&assembler, NULL);
    experiment->provenance =
        facts_of_headers(journals, assembler.header_used, &experiment->fact_count);
    for (const FolderPlan *each = journals->plans; each < journals->plans + journals->plan_count;
         each++)
        for (int i = 0; i < each->plan.inputs.count; i++)
            file_set_add(arena, &experiment->inputs, each->plan.inputs.paths[i]);
    experiment->mixture = mixture_of_headers(journals, assembler.header_used);
    return *experiment;
}

bool experiment_load(Arena *arena, const char *const *folders, PlanChoice plan,
                     const Notices *notices, Experiment *experiment, Error *error) {
    Journals journals = {.arena = arena, .wanted = plan.key};
    for (const char *const *folder = folders; *folder; folder++)
        if (!journals_read(&journals, *folder, notices, error))
            return false;
    if (journals.header_count == 0)
        return error_set(error, "the journal in %s is empty; 'isobench run' fills it", folders[0]);
    const char *unfinished = plan.key || plan.latest ? NULL : follow_finished_plans(&journals);
    Merger merger;
    if (!merge_plans(&journals, notices, &merger, error)) {
        if (unfinished)
            error_write(error, "%s. Or add --latest, for an experiment that is still unfinished",
                        error->message);
        return false;
    }
    *experiment = assemble(&journals, merger);
    experiment->unfinished = unfinished;
    return true;
}
