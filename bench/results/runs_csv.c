#include "bench/results/runs_csv.h"

#include "bench/analysis/audit/slack.h"
#include "bench/output/csv_cell.h"
#include "bench/support/names.h"
#include "core/io/output_file.h"
#include "core/stopping_rule.h"
#include "solvers/ratios.h"
#include "solvers/solver_name.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const char header[] =
    "group,instance,problem,n,m,solver,status,cost,lower_bound,optimum,ratio,ratio_at_most,"
    "guarantee,seconds,options,seed,point,repeat,hit_limit,own_lower_bound,rho,measured_rho,"
    "peak_megabytes,reason,stderr,objective,classes,cap,expected_cost,worst_cost,self_reported_"
    "seconds,strategy,phases,tour_vertices,overrun";

/* These follow the parameters, whose places a program may count on. */
static const char last_columns[] =
    "bracket,steiner_lp,steiner_bound,steiner_tour,integrality_gap,certificate,stop";

/* The columns after those: the parameters that vary, first of the instances, then of the solvers.
 * The slack comes last of all, if a run was audited. */
typedef struct {
    int slack_steps;
    Names of_points, of_solvers;
    Assignments *solvers; /* the parameters of each */
} Parameters;

static Parameters find_parameters(Arena *arena, const Experiment *experiment) {
    Parameters found = {0, names_new(arena), names_new(arena),
                        ALLOC(arena, Assignments, experiment->solver_count)};
    for (int r = 0; r < experiment->run_count; r++)
        if (experiment->runs[r].slack)
            found.slack_steps = SLACK_STEPS;
    for (int p = 0; p < experiment->point_count; p++)
        FOR_EACH_ASSIGNMENT (each, experiment->points[p].parameters)
            names_add(arena, &found.of_points, each->name);
    for (int s = 0; s < experiment->solver_count; s++) {
        found.solvers[s] = solver_name_parse(arena, experiment->solvers[s].name).parameters;
        FOR_EACH_ASSIGNMENT (each, found.solvers[s])
            names_add(arena, &found.of_solvers, each->name);
    }
    return found;
}

/* A name that is taken gets a prefix. No key has an underscore, so that makes it unique. */
static void write_header(Arena *arena, FILE *stream, const Parameters *parameters) {
    const char *taken = arena_format(arena, ",%s,%s,", header, last_columns);
    fputs(header, stream);
    for (const char **name = parameters->of_points.items; *name; name++) {
        bool is_taken = strstr(taken, arena_format(arena, ",%s,", *name));
        csv_add_text(stream, arena_format(arena, "%s%s", is_taken ? "grid_" : "", *name));
    }
    for (const char **name = parameters->of_solvers.items; *name; name++) {
        bool is_taken = strstr(taken, arena_format(arena, ",%s,", *name)) ||
                        name_is_among(*name, parameters->of_points.items);
        csv_add_text(stream, arena_format(arena, "%s%s", is_taken ? "solver_" : "", *name));
    }
    fprintf(stream, ",%s", last_columns);
    for (int step = 0; step < parameters->slack_steps; step++)
        csv_add_text(stream, slack_names[step].key);
    fputc('\n', stream);
}

static void add_values(FILE *stream, Names names, Assignments values) {
    for (const char **name = names.items; *name; name++) {
        const char *value = assignments_find(values, *name);
        csv_add_value(stream, value ? value : "");
    }
}

/* The usual apostrophe before a dash would spoil the flags for a shell. A space keeps them text in
 * a spreadsheet, and does no harm on a command line. */
static void flags_cell(FILE *stream, const char *flags) {
    if (*flags != '-') {
        csv_add_text(stream, flags);
        return;
    }
    fputs(",\" ", stream);
    for (; *flags; flags++)
        fprintf(stream, "%c%s", *flags, *flags == '"' ? "\"" : "");
    fputc('"', stream);
}

static void write_row(FILE *stream, const Experiment *experiment, const Run *run,
                      const Parameters *parameters) {
    const Trial *trial = &experiment->trials[run->trial];
    const GridPoint *point = &experiment->points[trial->point];
    const Outline *outline = &trial->outline;
    const double extras[] = {isfinite(outline->question.cap) ? outline->question.cap : NAN,
                             run->expected_cost, run->worst_cost, run->reported_seconds};
    const double measures[] = {run->cost,   trial->evidence.lower_bound, trial->evidence.optimum,
                               run->ratio,  run->ratio_at_most,          run->guarantee,
                               run->seconds};
    const double details[] = {run->lower_bound, run->rho, run->measured_rho, run->peak_megabytes};
    const double phases[] = {run->phases.count, run->phases.tour_vertices, run->phases.overrun};
    const double bounds[] = {run->bracket, run->steiner.lp, run->steiner.bound, run->steiner.tour,
                             integrality_gap(run->steiner)};
    csv_put_text(stream, experiment->groups[point->group].name);
    csv_add_text(stream, trial->instance);
    fprintf(stream, ",%s,%d,%d", problem_names[outline->question.problem], outline->n, outline->m);
    csv_add_text(stream, experiment->solvers[run->solver].name);
    csv_add_text(stream, status_names[run->status]);
    csv_add_numbers(stream, measures, sizeof measures / sizeof *measures);
    flags_cell(stream, run->options);
    fprintf(stream, ",%" PRIu64, trial->seed);
    csv_add_text(stream, point->label);
    fprintf(stream, ",%d,%s", trial->repeat, run->hit_limit ? "yes" : "no");
    csv_add_numbers(stream, details, sizeof details / sizeof *details);
    csv_add_text(stream, run->reason);
    csv_add_text(stream, run->log);
    fprintf(stream, ",%s,%d", objective_names[outline->question.objective], outline->classes);
    csv_add_numbers(stream, extras, sizeof extras / sizeof *extras);
    csv_add_text(stream, run->strategy);
    csv_add_numbers(stream, phases, sizeof phases / sizeof *phases);
    add_values(stream, parameters->of_points, point->parameters);
    add_values(stream, parameters->of_solvers, parameters->solvers[run->solver]);
    csv_add_numbers(stream, bounds, sizeof bounds / sizeof *bounds);
    csv_add_text(stream, run->certificate);
    csv_add_text(stream, stopping_rules[outline->question.stop]->name);
    for (int step = 0; step < parameters->slack_steps; step++)
        csv_add_numbers(stream, &(double){run->slack ? run->slack[step] : NAN}, 1);
    fputc('\n', stream);
}

bool runs_csv_write(const Experiment *experiment, const char *path, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    Arena *scratch = arena_new();
    Parameters parameters = find_parameters(scratch, experiment);
    write_header(scratch, file.stream, &parameters);
    for (int i = 0; i < experiment->run_count; i++)
        write_row(file.stream, experiment, &experiment->runs[i], &parameters);
    arena_free(scratch);
    return output_commit(&file, error);
}
