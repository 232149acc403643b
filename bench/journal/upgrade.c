#include "bench/journal/upgrade.h"

#include "bench/files/paths.h"
#include "bench/plan/reserved_names.h"

#include <stdlib.h>
#include <string.h>

/* Release 1.1.0 did not say so, but a flag or a parameter shows it, unless the cells came as JSON.
 */
static bool looks_uncertain(const Fields *line) {
    const char *options = field_text(line, "options"), *source = field_text(line, "instance");
    const char *chance =
        strncmp(source, "star:", strlen("star:")) == 0 ? strstr(source, "uncertain=") : NULL;
    return strstr(options, "--either ") || strstr(options, "--unknown any ") ||
           (chance && strtod(chance + strlen("uncertain="), NULL) > 0);
}

void upgrade_record(const Fields *line, Record *record) {
    Outline *outline = &record->outline;
    if (!field_exists(line, "classes")) { /* 1.0.0 knew one question */
        outline->classes = outline->m;
        record->run.expected_cost = record->run.cost;
    }
    if (!field_exists(line, "stop")) { /* up to 1.1.0 */
        outline->question.stop = outline->classes < outline->m ? STOP_AT_CLASS : STOP_AT_SCENARIO;
        outline->question.uncertain = looks_uncertain(line);
    }
}

void upgrade_solver(const Fields *item, PlanSolver *solver) {
    if (!field_exists(item, "own")) /* 1.0.0 */
        solver->own = !solver_name_is_reserved(solver->name);
}

/* They follow the name of any file or family. */
static Assignments parameters_in_label(Arena *arena, const PlanPoint *point) {
    const char *label = point->grid.label, *file = path_last_part(point->source);
    const char *named = strstr(label, file);
    if (named && (named[strlen(file)] == ',' || !named[strlen(file)]) &&
        (named == label || named[-1] == '/'))
        label = named + strlen(file);
    bool is_spec = strcspn(label, ":") < strcspn(label, "=");
    return assignments_parse(arena, is_spec ? "" : label, ",");
}

void upgrade_point(Arena *arena, const Fields *item, PlanPoint *point) {
    if (field_exists(item, "parameters"))
        return;
    point->grid.parameters = parameters_in_label(arena, point); /* 1.0.0 */
    point->instance_key = point->key;                           /* which holds the limits too */
}

/* A source has absolute paths: itself, or the values of a family's parameters. */
static void add_files_of(Arena *arena, FileSet *files, const char *source) {
    file_set_add(arena, files, source);
    if (*source == '/' || !strstr(source, "=/"))
        return;
    Assignments parameters = assignments_parse(arena, source, ",");
    FOR_EACH_ASSIGNMENT (each, parameters)
        file_set_add(arena, files, each->value);
}

void upgrade_plan(Arena *arena, const Fields *header, Plan *plan) {
    if (field_exists(header, "inputs"))
        return;
    for (int i = 0; i < plan->point_count; i++) /* up to 1.1.0 */
        add_files_of(arena, &plan->inputs, plan->points[i].source);
    FOR_EACH_LISTED (item, header, "warnings") {
        const char *text = field_copy(arena, fields_of(arena, item), "text");
        APPEND(arena, const char *, plan->warnings, plan->warning_count, text);
    }
}
