#include "bench/journal/plan_json.h"

#include "bench/journal/upgrade.h"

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
    write_list(line, "points", plan, plan->point_count, write_point);
}

static bool read_group(Arena *arena, const Fields *item, Plan *plan) {
    PlanGroup group = {.group = {.name = field_copy(arena, item, "name"),
                                 .title = field_copy(arena, item, "title"),
                                 .caption = field_copy(arena, item, "caption"),
                                 .source = field_copy(arena, item, "source"),
                                 .axis = field_copy(arena, item, "axis")}};
    FOR_EACH_LISTED (listed, item, "solvers") {
        int solver, least = group.solver_count ? group.solvers[group.solver_count - 1] + 1 : 0;
        if (!view_integer(listed, least, plan->solver_count - 1, &solver))
            return false;
        APPEND(arena, int, group.solvers, group.solver_count, solver);
    }
    APPEND(arena, PlanGroup, plan->groups, plan->group_count, group);
    return group.solver_count > 0;
}

static bool read_point(Arena *arena, const Fields *item, Plan *plan) {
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
    point.grid.parameters = field_assignments(arena, item, "parameters");
    upgrade_point(arena, item, &point);
    int least_group = plan->point_count ? plan->points[plan->point_count - 1].grid.group : 0;
    APPEND(arena, PlanPoint, plan->points, plan->point_count, point);
    return point.grid.group >= least_group && point.grid.group < plan->group_count &&
           point.repeats > 0;
}

static bool read_solver(Arena *arena, const Fields *item, Plan *plan) {
    PlanSolver solver = {field_copy(arena, item, "name"), field_hash(item, "key"),
                         field_flag(item, "own")};
    upgrade_solver(item, &solver);
    APPEND(arena, PlanSolver, plan->solvers, plan->solver_count, solver);
    return *solver.name;
}

static bool read_input(Arena *arena, const Fields *item, Plan *plan) {
    const char *path = field_copy(arena, item, "path");
    APPEND(arena, const char *, plan->inputs.paths, plan->inputs.count, path);
    return true;
}

static bool read_reading(Arena *arena, const Fields *item, Plan *plan) {
    const char *text = field_copy(arena, item, "text");
    APPEND(arena, const char *, plan->readings, plan->reading_count, text);
    return true;
}

static bool read_list(Arena *arena, const Fields *line, const char *name, Plan *plan,
                      bool (*read_item)(Arena *arena, const Fields *item, Plan *plan)) {
    Arena *scratch = arena_new();
    bool sound = true;
    FOR_EACH_LISTED (item, line, name) {
        sound = sound && read_item(arena, fields_of(scratch, item), plan);
        arena_clear(scratch);
    }
    arena_free(scratch);
    return sound;
}

bool plan_read(Arena *arena, const Fields *line, Plan *plan) {
    *plan = (Plan){.name = field_copy(arena, line, "suite_name"),
                   .text = field_copy(arena, line, "suite")};
    if (!read_list(arena, line, "inputs", plan, read_input) ||
        !read_list(arena, line, "readings", plan, read_reading) ||
        !read_list(arena, line, "solvers", plan, read_solver) ||
        !read_list(arena, line, "groups", plan, read_group) ||
        !read_list(arena, line, "points", plan, read_point))
        return false;
    upgrade_plan(arena, line, plan);
    return plan->point_count > 0 && plan_run_count(plan) <= MAX_RUNS;
}
