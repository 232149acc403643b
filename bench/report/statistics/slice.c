#include "bench/report/statistics/slice.h"

#include "bench/output/markup.h"
#include "bench/results/subset.h"
#include "solvers/solver.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const measure_labels[] = {"cost / optimum", "cost / lower bound"};
const char *const measure_slugs[] = {"ratio", "at-most"};

static ShownSolver describe_solver(const PlanSolver *solver, int place, const char *slug) {
    const char *name = solver->name;
    ShownSolver shown = {.name = name, .slug = slug, .place = place, .heuristic = true};
    SolverChoice choice;
    Error unknown;
    if (!solver->own && solver_find(name, &choice, &unknown)) {
        shown.stem = choice.solver->name;
        shown.has_parameters = strchr(name, ':') != NULL;
        shown.polished = choice.suffixes & SUFFIX_POLISH;
        shown.exact = choice.solver->kind == SOLVER_EXACT;
        shown.heuristic = choice.solver->kind == SOLVER_HEURISTIC;
    }
    return shown;
}

/* Entry i + 1 counts the items of owner i. Afterwards entry i is the first item of owner i. */
static void accumulate(int *counts, int owners) {
    for (int i = 0; i < owners; i++)
        counts[i + 1] += counts[i];
}

static void build_indexes(Slice *slice) {
    const Experiment *experiment = slice->experiment;
    slice->first_run = ALLOC(slice->arena, int, experiment->trial_count + 1);
    slice->first_trial = ALLOC(slice->arena, int, experiment->point_count + 1);

    slice->all_trials = ALLOC(slice->arena, int, experiment->trial_count);
    for (int r = 0; r < experiment->run_count; r++)
        slice->first_run[experiment->runs[r].trial + 1]++;
    for (int t = 0; t < experiment->trial_count; t++) {
        slice->first_trial[experiment->trials[t].point + 1]++;
        slice->all_trials[t] = t;
    }

    accumulate(slice->first_run, experiment->trial_count);
    accumulate(slice->first_trial, experiment->point_count);
}

/* What each point asks, and the different questions among those, in order. */
typedef struct {
    Question *of_point, *different;
    int count;
} Questions;

static int compare_questions(const void *left, const void *right) {
    return question_compare(*(const Question *)left, *(const Question *)right);
}

/* A random family may by chance give each scenario a class of its own, or leave no cell uncertain,
 * so a point asks the most that any of its trials does. */
static Questions questions_of(const Slice *slice) {
    const Experiment *experiment = slice->experiment;
    int points = experiment->point_count;
    Questions questions = {.of_point = ALLOC(slice->arena, Question, points)};
    for (int p = 0; p < points; p++)
        questions.of_point[p] = plain_question(PROBLEM_ISOLATION);
    for (int t = 0; t < experiment->trial_count; t++) {
        Question own = experiment->trials[t].outline.question;
        Question *all = &questions.of_point[experiment->trials[t].point];
        *all =
            (Question){own.problem, max_int(own.objective, all->objective), fmin(own.cap, all->cap),
                       max_int(own.stop, all->stop), own.uncertain || all->uncertain};
    }
    Question *sorted = questions.different =
        COPY(slice->arena, Question, questions.of_point, points);
    qsort(sorted, points, sizeof *sorted, compare_questions);
    for (int p = 0; p < points; p++)
        if (p == 0 || question_compare(sorted[p], sorted[questions.count - 1]) != 0)
            sorted[questions.count++] = sorted[p];
    return questions;
}

static Subgroup gather_subgroup(const Slice *slice, Questions questions, int first, int end,
                                Question question) {
    Subgroup subgroup = {.group = slice->experiment->points[first].group, .question = question};
    int *trials = NULL;
    for (int p = first; p < end; p++) {
        Selection own = select_point(slice, p);
        if (question_compare(questions.of_point[p], question) != 0 || own.count == 0)
            continue;
        APPEND(slice->arena, int, subgroup.points, subgroup.point_count, p);
        for (int i = 0; i < own.count; i++)
            APPEND(slice->arena, int, trials, subgroup.trials.count, own.trials[i]);
    }
    subgroup.trials.trials = trials;
    return subgroup;
}

static void name_subgroup(Arena *arena, Subgroup *subgroup, const Group *group, bool is_alone,
                          Slugs *slugs) {
    Question shown = is_alone ? plain_question(PROBLEM_ISOLATION) : subgroup->question;
    subgroup->name = text_join(arena, group->name, ", ", question_text(arena, shown));
    subgroup->title = text_join(arena, *group->title ? group->title : group->name, ", ",
                                question_text(arena, shown));
    subgroup->slug =
        slug_claim(arena, slugs, text_join(arena, group->name, "-", question_slug(arena, shown)));
}

static void find_subgroups(Slice *slice, Questions questions) {
    const Experiment *experiment = slice->experiment;
    Slugs slugs = {0};
    for (int first = 0, end = 0; first < experiment->point_count; first = end) {
        int group = experiment->points[first].group, before = slice->subgroup_count;
        while (end < experiment->point_count && experiment->points[end].group == group)
            end++;
        for (int q = 0; q < questions.count; q++) {
            Subgroup subgroup =
                gather_subgroup(slice, questions, first, end, questions.different[q]);
            if (subgroup.point_count > 0)
                APPEND(slice->arena, Subgroup, slice->subgroups, slice->subgroup_count, subgroup);
        }
        for (int i = before; i < slice->subgroup_count; i++)
            name_subgroup(slice->arena, &slice->subgroups[i], &experiment->groups[group],
                          slice->subgroup_count == before + 1, &slugs);
    }
}

/* `problem` is NONE for any. */
static void add_pool(const Slice *slice, Questions questions, int problem, Question question,
                     Pool **pools, int *count) {
    const char *name = problem == NONE ? "" : problem_names[problem];
    Pool pool = {question,
                 text_join(slice->arena, name, ", ", question_text(slice->arena, question)),
                 .slug = text_join(slice->arena, name, "-", question_slug(slice->arena, question))};
    int *trials = NULL;
    for (int t = 0; t < slice->experiment->trial_count; t++) {
        const Trial *trial = &slice->experiment->trials[t];
        if (question_compare(questions.of_point[trial->point], question) == 0 &&
            (problem == NONE || trial->outline.question.problem == (Problem)problem))
            APPEND(slice->arena, int, trials, pool.trials.count, t);
    }
    pool.trials.trials = trials;
    if (pool.trials.count > 0)
        APPEND(slice->arena, Pool, *pools, *count, pool);
}

static void index_slice(Slice *slice) {
    build_indexes(slice);
    Questions questions = questions_of(slice);
    find_subgroups(slice, questions);
    for (int q = 0; q < questions.count; q++) {
        Question question = questions.different[q];
        add_pool(slice, questions, NONE, question, &slice->pools, &slice->pool_count);
        for (int problem = 0; problem_names[problem]; problem++)
            add_pool(slice, questions, problem, question, &slice->problem_pools,
                     &slice->problem_pool_count);
    }
}

static Slice with_solvers(const Experiment *experiment) {
    Arena *arena = arena_new();
    Slice slice = {.experiment = experiment, .arena = arena, .scratch = arena_new()};
    slice.solvers = slice.all_solvers = ALLOC(arena, ShownSolver, experiment->solver_count);
    Slugs slugs = {0};
    for (int s = 0; s < experiment->solver_count; s++)
        slice.solvers[s] = describe_solver(&experiment->solvers[s], s,
                                           slug_claim(arena, &slugs, experiment->solvers[s].name));
    return slice;
}

Slice slice_of(const Experiment *experiment) {
    Slice slice = with_solvers(experiment);
    index_slice(&slice);
    return slice;
}

bool slice_for(const Experiment *whole, const Order *order, Slice *slice, Error *error) {
    *slice = with_solvers(whole);
    Experiment subset = experiment_subset(slice->arena, whole, order);
    if (!subset_check(slice->arena, whole, &subset, order, error))
        return false;
    slice->experiment = COPY(slice->arena, Experiment, &subset, 1);
    slice->solvers = ALLOC(slice->arena, ShownSolver, subset.solver_count);
    for (int s = 0; s < whole->solver_count; s++) {
        ShownSolver shown = slice->all_solvers[s];
        int at = order->solvers.count ? name_index(order->solvers.items, shown.name) : s;
        const char *label = assignments_find(order->labels, shown.name);
        shown.name = label ? label : shown.name;
        if (at != NONE)
            slice->solvers[at] = shown;
    }
    index_slice(slice);
    return true;
}

void slice_free(Slice *slice) {
    arena_free(slice->scratch);
    arena_free(slice->arena);
}

const Run *slice_run(const Slice *slice, int trial, int solver) {
    for (int r = slice->first_run[trial]; r < slice->first_run[trial + 1]; r++)
        if (slice->experiment->runs[r].solver == solver)
            return &slice->experiment->runs[r];
    return NULL;
}

bool is_featured(const Slice *slice, int solver) {
    if (!slice->solvers[solver].stem)
        return true;
    for (int s = 0; s < slice->experiment->solver_count; s++)
        if (!slice->solvers[s].stem || (s < solver && slice->solvers[s].heuristic))
            return false;
    return slice->solvers[solver].heuristic;
}

Selection select_all(const Slice *slice) {
    return (Selection){slice->all_trials, slice->experiment->trial_count};
}

Selection select_point(const Slice *slice, int point) {
    return (Selection){slice->all_trials + slice->first_trial[point],
                       slice->first_trial[point + 1] - slice->first_trial[point]};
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

Measure best_measure(const Slice *slice, Selection among) {
    return count_measured(slice, among, OVER_OPTIMUM) > 0 ? OVER_OPTIMUM : OVER_LOWER_BOUND;
}

Quantity chosen_quantity(const Slice *slice, const Order *order, Selection among) {
    if (order->y != QUANTITY_OPEN)
        return order->y;
    return order->kind == KIND_TIME ? QUANTITY_SECONDS : (Quantity)best_measure(slice, among);
}

double run_quantity(const Run *run, Quantity quantity) {
    if (quantity == QUANTITY_SECONDS)
        return status_has_time(run->status) ? run->seconds : NAN;
    if (quantity == QUANTITY_COST)
        return run->cost;
    return quantity == QUANTITY_RATIO ? run->ratio : run->ratio_at_most;
}

const char *quantity_label(Arena *arena, Quantity quantity, Objective objective) {
    if (quantity == QUANTITY_SECONDS)
        return "time";
    const char *label = quantity == QUANTITY_COST ? "cost" : measure_labels[quantity];
    return objective == OBJECTIVE_WORST ? arena_format(arena, "worst-case %s", label) : label;
}

const char *question_in_full(Arena *arena, Question question) {
    const char *text = question_text(arena, question);
    return *text ? text : "by scenario, expected cost";
}

Objective common_objective(const Slice *slice) {
    for (int i = 0; i < slice->pool_count; i++)
        if (slice->pools[i].question.objective != OBJECTIVE_WORST)
            return OBJECTIVE_EXPECTED;
    return OBJECTIVE_WORST;
}

int only_group(const Slice *slice) {
    int first = slice->subgroup_count ? slice->subgroups[0].group : NONE;
    return first != NONE && slice->subgroups[slice->subgroup_count - 1].group == first ? first
                                                                                       : NONE;
}
