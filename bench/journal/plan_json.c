#include "bench/journal/plan_json.h"

#include "bench/suite/solver_name.h"
#include "bench/support/paths.h"

#include <string.h>

static void write_solver(JsonLine *line, const Plan *plan, int index) {
    json_line_text(line, "name", plan->solvers[index].name);
    field_write_hash(line, "key", plan->solvers[index].key);
    json_line_flag(line, "own", plan->solvers[index].own);
}

static void write_group(JsonLine *line, const Plan *plan, int index) {
    const PlanGroup *group = &plan->groups[index];
    json_line_text(line, "name", group->group.name);
    json_line_text(line, "title", group->group.title);
    json_line_text(line, "caption", group->group.caption);
    json_line_text(line, "source", group->group.source);
    json_line_text(line, "axis", group->group.axis);
    fputs(", \"solvers\": [", line->stream);
    for (int i = 0; i < group->solver_count; i++)
        fprintf(line->stream, "%s%d", i ? ", " : "", group->solvers[i]);
    fputc(']', line->stream);
}

static void write_point(JsonLine *line, const Plan *plan, int index) {
    const PlanPoint *point = &plan->points[index];
    json_line_integer(line, "group", point->grid.group);
    json_line_text(line, "label", point->grid.label);
    json_line_text(line, "series", point->grid.series);
    json_line_number(line, "size", point->grid.size);
    json_line_text(line, "source", point->source);
    json_line_text(line, "options", point->options);
    json_line_flag(line, "takes_seed", point->takes_seed);
    json_line_integer(line, "repeats", point->repeats);
    field_write_hash(line, "seed", point->seed);
    field_write_hash(line, "key", point->key);
    field_write_hash(line, "unlimited_key", point->unlimited_key);
    field_write_hash(line, "instance_key", point->instance_key);
    if (point->generator_key)
        field_write_hash(line, "generator_key", point->generator_key);
    json_line_number(line, "time_limit", point->limits.seconds);
    json_line_number(line, "memory_limit", point->limits.megabytes);
    fputs(", \"parameters\": ", line->stream);
    JsonLine parameters = json_line_begin(line->stream);
    FOR_EACH_ASSIGNMENT (each, point->grid.parameters)
        json_line_text(&parameters, each->name, each->value);
    fputc('}', line->stream);
}

static void write_input(JsonLine *line, const Plan *plan, int index) {
    json_line_text(line, "path", plan->inputs.paths[index]);
}

static void write_reading(JsonLine *line, const Plan *plan, int index) {
    json_line_text(line, "text", plan->readings[index]);
}

static void write_list(JsonLine *line, const char *name, const Plan *plan, int count,
                       void (*write_item)(JsonLine *line, const Plan *plan, int index)) {
    fprintf(line->stream, ", \"%s\": [", name);
    for (int i = 0; i < count; i++) {
        fputs(i ? ", " : "", line->stream);
        JsonLine item = json_line_begin(line->stream);
        write_item(&item, plan, i);
        fputc('}', line->stream);
    }
    fputc(']', line->stream);
}

void plan_write(JsonLine *line, const Plan *plan) {
    json_line_text(line, "suite_name", plan->name);
    json_line_text(line, "suite", plan->text);
    write_list(line, "solvers", plan, plan->solver_count, write_solver);
    write_list(line, "groups", plan, plan->group_count, write_group);
    write_list(line, "inputs", plan, plan->inputs.count, write_input);
    write_list(line, "readings", plan, plan->reading_count, write_reading);
    write_list(line, PLAN_POINTS, plan, plan->point_count, write_point);
}

static bool read_group(Arena *arena, const json_t *item, Plan *plan) {
    PlanGroup group = {.group = {.name = field_copy(arena, item, "name"),
                                 .title = field_copy(arena, item, "title"),
                                 .caption = field_copy(arena, item, "caption"),
                                 .source = field_copy(arena, item, "source"),
                                 .axis = field_copy(arena, item, "axis")}};
    const json_t *solvers = json_object_get(item, "solvers");
    for (size_t i = 0; i < json_array_size(solvers); i++) {
        double solver = json_number_value(json_array_get(solvers, i));
        if (solver < (i ? group.solvers[i - 1] + 1 : 0) || solver >= plan->solver_count)
            return false;
        APPEND(arena, int, group.solvers, group.solver_count, (int)solver);
    }
    APPEND(arena, PlanGroup, plan->groups, plan->group_count, group);
    return group.solver_count > 0;
}

/* Release 1.0.0 kept them only in the label, after the name of any file or family. */
static Assignments parameters_in_label(Arena *arena, const PlanPoint *point) {
    const char *label = point->grid.label, *file = path_last_part(point->source);
    const char *named = strstr(label, file);
    if (named && (named[strlen(file)] == ',' || !named[strlen(file)]) &&
        (named == label || named[-1] == '/'))
        label = named + strlen(file);
    bool is_spec = strcspn(label, ":") < strcspn(label, "=");
    return assignments_parse(arena, is_spec ? "" : label, ",");
}

static Assignments read_parameters(Arena *arena, const json_t *item, const PlanPoint *point) {
    json_t *object = json_object_get(item, "parameters");
    if (!object)
        return parameters_in_label(arena, point);
    Assignments parameters = {0};
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *name = json_object_iter_key(at);
        assignments_add(arena, &parameters, arena_string(arena, name),
                        field_copy(arena, object, name));
    }
    return parameters;
}

static bool read_point(Arena *arena, const json_t *item, Plan *plan) {
    PlanPoint point = {
        .grid = {.group = field_count(item, "group"),
                 .label = field_copy(arena, item, "label"),
                 .series = field_copy(arena, item, "series"),
                 .size = field_number(item, "size")},
        .source = field_copy(arena, item, "source"),
        .options = field_copy(arena, item, "options"),
        .takes_seed = field_flag(item, "takes_seed"),
        .repeats = field_count(item, "repeats"),
        .seed = field_hash(item, "seed"),
        .key = field_hash(item, "key"),
        .unlimited_key = field_hash(item, "unlimited_key"),
        .instance_key = field_hash(item, "instance_key"),
        .generator_key = field_hash(item, "generator_key"),
        .limits = {field_number(item, "time_limit"), field_number(item, "memory_limit")}};
    point.grid.parameters = read_parameters(arena, item, &point);
    int least_group = plan->point_count ? plan->points[plan->point_count - 1].grid.group : 0;
    APPEND(arena, PlanPoint, plan->points, plan->point_count, point);
    return point.grid.group >= least_group && point.grid.group < plan->group_count &&
           point.repeats > 0;
}

static bool read_solver(Arena *arena, const json_t *item, Plan *plan) {
    PlanSolver solver = {field_copy(arena, item, "name"), field_hash(item, "key"),
                         field_flag(item, "own")};
    if (!json_object_get(item, "own"))
        solver.own = !solver_name_is_reserved(solver.name);
    APPEND(arena, PlanSolver, plan->solvers, plan->solver_count, solver);
    return *solver.name;
}

static bool read_input(Arena *arena, const json_t *item, Plan *plan) {
    const char *path = field_copy(arena, item, "path");
    APPEND(arena, const char *, plan->inputs.paths, plan->inputs.count, path);
    return true;
}

static bool read_reading(Arena *arena, const json_t *item, Plan *plan) {
    const char *text = field_copy(arena, item, "text");
    APPEND(arena, const char *, plan->readings, plan->reading_count, text);
    return true;
}

static bool read_warning(Arena *arena, const json_t *item, Plan *plan) {
    const char *text = field_copy(arena, item, "text");
    APPEND(arena, const char *, plan->warnings, plan->warning_count, text);
    return true;
}

static bool read_list(Arena *arena, const json_t *line, const char *name, Plan *plan,
                      bool (*read_item)(Arena *arena, const json_t *item, Plan *plan)) {
    const json_t *list = json_object_get(line, name);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!read_item(arena, json_array_get(list, i), plan))
            return false;
    return json_array_size(list) > 0;
}

static bool read_points(Arena *arena, const json_t *line, LazyList points, Plan *plan) {
    if (!points.at)
        return read_list(arena, line, PLAN_POINTS, plan, read_point);
    bool sound = points.at < points.end;
    while (sound && points.at < points.end) {
        json_t *item = lazy_list_next(&points);
        sound = item && read_point(arena, item, plan);
        json_decref(item);
    }
    return sound;
}

bool plan_read(Arena *arena, const json_t *line, LazyList points, Plan *plan) {
    *plan = (Plan){.name = field_copy(arena, line, "suite_name"),
                   .text = field_copy(arena, line, "suite")};
    read_list(arena, line, "inputs", plan, read_input); /* these three may be empty */
    read_list(arena, line, "readings", plan, read_reading);
    read_list(arena, line, "warnings", plan, read_warning);
    return read_list(arena, line, "solvers", plan, read_solver) &&
           read_list(arena, line, "groups", plan, read_group) &&
           read_points(arena, line, points, plan) && plan_run_count(plan) <= MAX_RUNS;
}
