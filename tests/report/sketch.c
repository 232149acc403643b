#include "tests/report/sketch.h"

#include "core/support/compare.h"
#include "solvers/isoalg/halving.h"

#include <stdlib.h>
#include <unistd.h>

void sketch_solver(Experiment *experiment, const char *name) {
    SolverChoice choice;
    Error unknown;
    PlanSolver solver = {name, .own = !solver_find(name, &choice, &unknown)};
    APPEND(test_arena(), PlanSolver, experiment->solvers, experiment->solver_count, solver);
}

Experiment *sketch_new(const char *group, const char *const *solvers) {
    Experiment *experiment = ALLOC(test_arena(), Experiment, 1);
    experiment->name = experiment->suite_text = group;
    for (; *solvers; solvers++)
        sketch_solver(experiment, *solvers);
    sketch_group(experiment, group);
    return experiment;
}

void sketch_group(Experiment *experiment, const char *name) {
    Group group = {.name = name, .title = "", .caption = "", .source = "star", .axis = "m"};
    APPEND(test_arena(), Group, experiment->groups, experiment->group_count, group);
}

void sketch_point(Experiment *experiment, int m) {
    GridPoint point = {experiment->group_count - 1, arena_format(test_arena(), "m=%d", m), "", m};
    APPEND(test_arena(), GridPoint, experiment->points, experiment->point_count, point);
}

void sketch_trial(Experiment *experiment, double optimum, double bound) {
    const GridPoint *point = &experiment->points[experiment->point_count - 1];
    Trial trial = {.point = experiment->point_count - 1,
                   .instance = point->label,

                   .outline = {plain_question(PROBLEM_ODT), 9, (int)point->size, (int)point->size},
                   .evidence = {optimum, bound, NAN}};
    APPEND(test_arena(), Trial, experiment->trials, experiment->trial_count, trial);
}

Run *sketch_run(Experiment *experiment, int solver, double cost) {
    Trial *trial = &experiment->trials[experiment->trial_count - 1];
    trial->evidence.least_cost = fmin(trial->evidence.least_cost, cost);
    Run run = {.trial = experiment->trial_count - 1,
               .solver = solver,
               .status = isnan(cost) ? STATUS_TIMEOUT : STATUS_FEASIBLE,
               .hit_limit = isnan(cost),
               .reason = isnan(cost) ? "out of time" : "",
               .cost = cost,
               .lower_bound = NAN,
               .ratio = cost_ratio(cost, trial->evidence.optimum),
               .ratio_at_most = cost_ratio(cost, trial->evidence.lower_bound),
               .guarantee = NAN,
               .halving_bound =
                   halving_guarantee(experiment->solvers[solver].name,
                                     trial->outline.question.problem, trial->outline.m),
               .rho = NAN,
               .measured_rho = NAN,
               .phases = NO_PHASE_SUMMARY,
               .seconds = isnan(cost) ? 10 : 0.001 * trial->outline.m * (1 + solver),
               .peak_megabytes = NAN,
               .reported_seconds = NAN};
    APPEND(test_arena(), Run, experiment->runs, experiment->run_count, run);
    return &experiment->runs[experiment->run_count - 1];
}

static void collect(void *context, const char *text) {
    const char **all = context;
    *all = arena_format(test_arena(), "%s%s\n", *all, text);
}

const char *write_report(const Experiment *experiment, bool pictures) {
    if (pictures)
        need_program("gnuplot");
    const char *search = getenv("PATH"), *said = "";
    search = arena_string(test_arena(), search ? search : "");
    setenv("PATH", pictures ? search : test_folder(), 1);
    Error error;
    bool written = report_write(experiment, test_folder(), &(Notices){collect, &said}, &error);
    setenv("PATH", search, 1);
    cr_assert(written, "%s", error.message);
    return said;
}

const char *report_file(const char *name) {
    return file_content(test_path(name));
}

bool report_has(const char *name) {
    return access(test_path(name), F_OK) == 0;
}

double csv_number(const char *name, int row, const char *column) {
    char *rest = file_content(test_path(name));
    char *headings = strsep(&rest, "\n"), *cells = NULL;
    while (row-- > 0)
        cells = strsep(&rest, "\n");
    while (headings && cells) {
        const char *cell = strsep(&cells, ",");
        if (strcmp(strsep(&headings, ","), column) == 0)
            return *cell ? strtod(cell, NULL) : NAN;
    }
    cr_assert_fail("%s has no such row, or no column %s", name, column);
    return NAN;
}

static Finished run_shell(const char *command) {
    return run_words((const char *const[]){"sh", "-c", command, NULL});
}

void need_program(const char *name) {
    if (run_shell(arena_format(test_arena(), "command -v %s", name)).status != 0)
        cr_skip_test("%s is not installed", name);
}

const char *shell_output(const char *command) {
    Finished finished = run_shell(command);
    cr_assert_eq(finished.status, 0, "%s: %s%s", command, finished.out, finished.err);
    return finished.out;
}

void need_latex(void) {
    need_program("pdflatex");
    need_program("pdftotext");
    if (run_shell("kpsewhich booktabs.sty && kpsewhich geometry.sty").status != 0)
        cr_skip_test("LaTeX lacks booktabs or geometry");
}

void typeset_cleanly(const char *name) {
    const char *log = shell_output(arena_format(
        test_arena(), "pdflatex -halt-on-error -interaction=nonstopmode %s.tex", name));
    cr_assert(!strstr(log, "Overfull") && !strstr(log, "Float too large"), "%s", log);
}
