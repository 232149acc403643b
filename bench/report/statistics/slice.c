#include "bench/report/statistics/slice.h"

#include "bench/output/markup.h"
#include "solvers/solver.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const measure_slugs[] = {"ratio", "at-most"};

static ShownSolver describe_solver(const PlanSolver *solver, int place, const char *slug) {
    ShownSolver shown = {solver->name, solver->name, .slug = slug, .place = place,
                         .heuristic = true};
    SolverChoice choice;
    Error unknown;
    if (!solver->own && solver_find(solver->name, &choice, &unknown)) {
        shown.stem = choice.solver->name;
        shown.exact = choice.solver->kind == SOLVER_EXACT;
        shown.heuristic = choice.solver->kind == SOLVER_HEURISTIC;
    }
    return shown;
}

/* A random family may by chance give each scenario a class of its own, or leave no cell uncertain,
 * so a point asks the most that any of its trials does. */
static Question *questions_of(Arena *arena, const Experiment *experiment) {
    Question *questions = ALLOC(arena, Question, experiment->point_count);
    for (int p = 0; p < experiment->point_count; p++)
        questions[p] = plain_question(PROBLEM_ISOLATION);
    for (int t = 0; t < experiment->trial_count; t++) {
        Question own = experiment->trials[t].outline.question;
        Question *all = &questions[experiment->trials[t].point];
        *all =
            (Question){own.problem, max_int(own.objective, all->objective), fmin(own.cap, all->cap),
                       max_int(own.stop, all->stop), own.uncertain || all->uncertain};
    }
    return questions;
}

static int compare_pools(const void *left, const void *right) {
    return question_compare(((const Pool *)left)->question, ((const Pool *)right)->question);
}

void select_also(Arena *arena, Selection *selection, int trial) {
    int *trials = (int *)selection->trials;
    APPEND(arena, int, trials, selection->count, trial);
    selection->trials = trials;
}

/* Appends a pool for each question that the trials of this problem ask, or of any for NONE. It is
 * named for its question unless the name is a group's that asks no other. */
static void add_pools(const Slice *slice, Selection among, int problem, Pool named, Pool **pools,
                      int *count) {
    Arena *arena = slice->arena;
    int first = *count;
    for (const int *t = among.trials; t < among.trials + among.count; t++) {
        const Trial *trial = &slice->experiment->trials[*t];
        if (problem != NONE && trial->outline.question.problem != (Problem)problem)
            continue;
        named.question = slice->questions[trial->point];
        int at = first;
        while (at < *count && compare_pools(&(*pools)[at], &named) != 0)
            at++;
        if (at == *count)
            APPEND(arena, Pool, *pools, *count, named);
        select_also(arena, &(*pools)[at].trials, *t);
    }
    if (*count - first > 1)
        qsort(*pools + first, *count - first, sizeof(Pool), compare_pools);
    for (int at = first; at < *count && (named.group == NONE || *count - first > 1); at++) {
        Pool *pool = &(*pools)[at];
        pool->name = text_join(arena, pool->name, ", ", question_text(arena, pool->question));
        pool->title = text_join(arena, pool->title, ", ", question_text(arena, pool->question));
        pool->slug = text_join(arena, pool->slug, "-", question_slug(arena, pool->question));
    }
}

static void find_pools(Slice *slice) {
    const Experiment *experiment = slice->experiment;
    Selection all = slice->trials;
    add_pools(slice, all, NONE, (Pool){.group = NONE, "", "", ""}, &slice->pools,
              &slice->pool_count);
    for (int p = 0; p < slice->pool_count; p++) {
        for (int problem = 0; problem_names[problem]; problem++) {
            const char *name = problem_names[problem];
            add_pools(slice, slice->pools[p].trials, problem,
                      (Pool){.group = NONE, name, name, name}, &slice->problem_pools,
                      &slice->problem_pool_count);
        }
    }
    for (int first = 0, end = 0; first < all.count; first = end) {
        int g = point_of(slice, (Selection){all.trials + first, 1})->group;
        while (end < all.count && point_of(slice, (Selection){all.trials + end, 1})->group == g)
            end++;
        const Group *group = &experiment->groups[g];
        const char *title =
            order_label(slice->order, group->name, *group->title ? group->title : group->name);
        add_pools(slice, (Selection){all.trials + first, end - first}, NONE,
                  (Pool){.group = g, group->name, group->name, title}, &slice->subgroups,
                  &slice->subgroup_count);
    }
    Slugs slugs = {0};
    for (int i = 0; i < slice->subgroup_count; i++)
        slice->subgroups[i].slug = slug_claim(slice->arena, &slugs, slice->subgroups[i].slug);
}

Slice slice_of(const Experiment *experiment) {
    Arena *arena = arena_new();
    Order open = order_new(arena, KIND_TABLE);
    int *first_run = ALLOC(arena, int, experiment->trial_count + 1);
    Slice slice = {
        experiment,       .arena = arena,         .scratch = arena_new(),
        .baseline = NONE, .first_run = first_run, .questions = questions_of(arena, experiment)};
    slice.order = COPY(arena, Order, &open, 1);
    Slugs slugs = {0};
    for (int s = 0; s < experiment->solver_count; s++)
        APPEND(arena, ShownSolver, slice.solvers, slice.solver_count,
               describe_solver(&experiment->solvers[s], s,
                               slug_claim(arena, &slugs, experiment->solvers[s].name)));
    for (int r = 0; r < experiment->run_count; r++)
        first_run[experiment->runs[r].trial + 1]++;
    for (int t = 0; t < experiment->trial_count; t++) {
        first_run[t + 1] += first_run[t];
        select_also(arena, &slice.trials, t);
    }
    find_pools(&slice);
    return slice;
}

void slice_free(Slice *slice) {
    arena_free(slice->scratch);
    arena_free(slice->arena);
}

const Slice *slice_for(const Slice *whole, const Order *order, Selection among) {
    Slice slice = {whole->experiment, .arena = whole->arena,         .scratch = whole->scratch,
                   .baseline = NONE,  .first_run = whole->first_run, .questions = whole->questions};
    slice.order = COPY(slice.arena, Order, order, 1);
    slice.solver_count = order->solvers.count ? order->solvers.count : whole->solver_count;
    slice.solvers = ALLOC(slice.arena, ShownSolver, slice.solver_count);
    for (int s = 0; s < whole->solver_count; s++) {
        ShownSolver shown = whole->solvers[s];
        int at = order->solvers.count ? name_index(order->solvers.items, shown.key) : s;
        if (order->y == QUANTITY_OVER_SOLVER && strcmp(order->baseline, shown.key) == 0)
            slice.baseline = shown.place;
        shown.name = order_label(order, shown.key, shown.key);
        if (at != NONE)
            slice.solvers[at] = shown;
    }
    FOR_EACH_POINT (own, whole, among) {
        const GridPoint *point = point_of(whole, own);
        if (!order_takes(order, whole->experiment->groups[point->group].name, point))
            continue;
        for (int i = 0; i < own.count; i++) {
            int s = 0;
            while (s < slice.solver_count && !slice_run(&slice, own.trials[i], s))
                s++;
            if (s < slice.solver_count)
                select_also(slice.arena, &slice.trials, own.trials[i]);
        }
    }
    find_pools(&slice);
    return COPY(slice.arena, Slice, &slice, 1);
}

const Run *slice_run(const Slice *slice, int trial, int solver) {
    for (int r = slice->first_run[trial]; r < slice->first_run[trial + 1]; r++)
        if (slice->experiment->runs[r].solver == slice->solvers[solver].place)
            return &slice->experiment->runs[r];
    return NULL;
}

const GridPoint *point_of(const Slice *slice, Selection trials) {
    return &slice->experiment->points[slice->experiment->trials[*trials.trials].point];
}

Selection take_point(const Slice *slice, Selection *rest) {
    Selection taken = {rest->trials, 0};
    while (rest->count > 0 && point_of(slice, *rest) == point_of(slice, taken)) {
        *rest = (Selection){rest->trials + 1, rest->count - 1};
        taken.count++;
    }
    return taken;
}

bool is_featured(const Slice *slice, int solver) {
    if (!slice->solvers[solver].stem)
        return true;
    for (int s = 0; s < slice->solver_count; s++)
        if (!slice->solvers[s].stem || (s < solver && slice->solvers[s].heuristic))
            return false;
    return slice->solvers[solver].heuristic;
}

static bool is_measured(const Slice *slice, int trial, Measure measure) {
    bool is_known = !isnan(evidence_bracket(&slice->experiment->trials[trial].evidence));
    return is_known == (measure == OVER_OPTIMUM);
}

Selection select_measured(const Slice *slice, Selection among, Measure measure) {
    int *trials = ALLOC(slice->arena, int, among.count), count = 0;
    for (int i = 0; i < among.count; i++)
        if (is_measured(slice, among.trials[i], measure))
            trials[count++] = among.trials[i];
    return (Selection){trials, count};
}

int count_measured(const Slice *slice, Selection among, Measure measure) {
    int count = 0;
    for (int i = 0; i < among.count; i++)
        count += is_measured(slice, among.trials[i], measure);
    return count;
}

const char *question_in_full(Arena *arena, Question question) {
    const char *text = question_text(arena, question);
    return *text ? text : "by scenario, expected cost";
}

int only_group(const Slice *slice) {
    int first = slice->subgroup_count ? slice->subgroups[0].group : NONE;
    return first != NONE && slice->subgroups[slice->subgroup_count - 1].group == first ? first
                                                                                       : NONE;
}
