#include "bench/suite/instances/grid.h"

#include "bench/suite/instances/dimensions.h"
#include "bench/suite/instances/own_family.h"
#include "bench/support/key_table.h"
#include "bench/support/prose.h"
#include "bench/support/shell_words.h"
#include "core/support/hash.h"
#include "generators/source.h"

#include <float.h>

enum { MAX_POINTS = 100000 }; /* in one section */

typedef struct {
    Suite *suite;
    Arena *scratch; /* cleared after each point */
    const IniSection *section;
    const Settings *settings;
    Dimension *dimensions;
    int dimension_count;
    const char *axis;
    KeyTable keys; /* of its points so far */
    int duplicates;
} Grid;

/* A point in the making. */
typedef struct {
    const char *source; /* as the suite writes it */
    Spec *spec;         /* of a built-in family, or null */
    Assignments values; /* of the parameters of a user's family */
    PlanPoint point;
    Recipe recipe;
} Draft;

static const char *value_of(const Dimension *dimension) {
    return dimension->values[dimension->at];
}

static bool spec_gives(const Grid *grid, const char *source, const char *name) {
    const char *settings = text_replaced(grid->scratch, source, " ", "");
    return strstr(settings, arena_format(grid->scratch, ":%s=", name)) ||
           strstr(settings, arena_format(grid->scratch, ",%s=", name));
}

static bool is_switch(const char *key) {
    const Option *option = option_named(read_option_table, key);
    return option && !option->value;
}

static bool apply_option(const Grid *grid, Draft *draft, const char *key, const char *value,
                         Error *error) {
    PlanPoint *point = &draft->point;
    point->instance_key = hash_text(hash_text(point->instance_key, key), value);
    if (strcmp(key, "weights") == 0 || strcmp(key, "costs") == 0) {
        value = path_within(grid->suite->arena, grid->suite->folder, value);
        file_set_add_side_file(grid->suite->arena, &draft->recipe.files, value);
    }
    if (strcmp(key, "first") == 0)
        draft->recipe.first = value;
    else if (!read_options_set(&draft->recipe.read, key, value, error))
        return false;
    bool is_on = false;
    if (!is_switch(key))
        point->options = arena_format(grid->scratch, "%s--%s%c%s ", point->options, key,
                                      *value == '-' ? '=' : ' ', word_quoted(grid->scratch, value));
    else if (parse_yes_no(key, value, &is_on, error) && is_on)
        point->options = arena_format(grid->scratch, "%s--%s ", point->options, key);
    return true;
}

/* For a value that was refused, and looks like several numbers or a range. */
static bool suggest_commas(const Dimension *dimension, Error *error) {
    const char *value = value_of(dimension);
    bool is_numeric = dimension->is_number && value[strspn(value, "0123456789.e- \t")] == '\0';
    if (is_numeric && (strpbrk(value, " \t") || strstr(value, "..")))
        error_write(error, "%s; for several values, list each one with commas between them",
                    error->message);
    return false;
}

static bool apply(const Grid *grid, Draft *draft, const Dimension *dimension, Error *error) {
    const char *key = dimension->entry->key;
    const OwnFamily *own = draft->recipe.family;
    if (own && name_is_among(key, own->parameters.items)) {
        assignments_add(grid->scratch, &draft->values, key, value_of(dimension));
        return true;
    }
    bool gets_file = ini_entry(grid->section, "file") != NULL; /* perhaps from a later line */
    if (!draft->spec || !family_parameter(spec_family(draft->spec), key) ||
        !(gets_file || spec_takes(draft->spec, key)))
        return apply_option(grid, draft, key, value_of(dimension), error);
    if (spec_gives(grid, draft->source, key))
        return error_set(error, "%s is set in the source too; keep one of them", key);
    return spec_set(draft->spec, key, value_of(dimension), error) ||
           suggest_commas(dimension, error);
}

/* The seed must not depend on where the files lie, so it takes only their last names. */
static void finish_spec(const Grid *grid, Draft *draft) {
    Arena *arena = grid->suite->arena, *scratch = grid->scratch;
    const Family *family = spec_family(draft->spec);
    PlanPoint *point = &draft->point;
    point->takes_seed =
        family_parameter(family, "seed") && !spec_gives(grid, draft->source, "seed");
    draft->source = spec_text(scratch, draft->spec);
    Spec *placeless = spec_copy(scratch, draft->spec);
    for (int i = 0; family->parameters[i]; i++) {
        const char *name = family->parameters[i]->name, *path = spec_value(draft->spec, name);
        if (family->parameters[i]->type != OPTION_PATH || !path || !*path)
            continue;
        Error ignored; /* any text is a path */
        spec_set(placeless, name, path_last_part(path), &ignored);
        path = path_within(scratch, grid->suite->folder, path);
        spec_set(draft->spec, name, path, &ignored);
        file_set_add(arena, &draft->recipe.files, path);
    }
    point->source = arena_string(arena, spec_text(scratch, draft->spec));
    point->seed = hash_text(hash_mix(grid->settings->seed), spec_text(scratch, placeless));
}

static bool finish_member(const Grid *grid, Draft *draft, Error *error) {
    PlanPoint *point = &draft->point;
    point->source = draft->source =
        own_family_member(grid->suite->arena, &draft->recipe, draft->values, error);
    if (!point->source)
        return false;
    point->takes_seed = user_command_has(&draft->recipe.command, "{seed}");
    point->seed = hash_text(hash_mix(grid->settings->seed), point->source);
    point->generator_key = draft->recipe.family->key;
    return true;
}

static void finish_file(const Grid *grid, Draft *draft) {
    PlanPoint *point = &draft->point;
    point->source = path_within(grid->suite->arena, grid->suite->folder, draft->source);
    point->seed = hash_text(hash_mix(grid->settings->seed), path_last_part(draft->source));
    file_set_add(grid->suite->arena, &draft->recipe.files, point->source);
}

/* The files of a section lie on one curve, so a file's name is no part of its series. */
static const char *describe(const Grid *grid, const Draft *draft, bool as_series) {
    const Dimension *sources = grid->dimensions;
    bool names_source = draft->spec || draft->recipe.family ? sources->count > 1 : !as_series;
    const char *text = names_source ? value_of(sources) : "";
    for (const Dimension *each = sources + 1; each < sources + grid->dimension_count; each++)
        if (each->count > 1 && !(as_series && strcmp(each->entry->key, grid->axis) == 0))
            text = arena_format(grid->scratch, "%s%s%s=%s", text, *text ? "," : "",
                                each->entry->key, value_of(each));
    return arena_string(grid->suite->arena, *text || as_series ? text : draft->source);
}

/* Leaves NaN where the size is to be read off the instance. */
static bool find_size(const Grid *grid, Draft *draft, Error *error) {
    const char *value = strcmp(grid->axis, "cap") == 0
                            ? draft->recipe.read.question.cap
                            : assignments_find(draft->values, grid->axis);
    if (draft->spec && strcmp(grid->axis, "root") == 0 && spec_takes(draft->spec, "root"))
        value = spec_value(draft->spec, "root");
    if (value)
        return parse_number(line_of("the axis %s", grid->axis).text, value, -DBL_MAX, DBL_MAX,
                            &draft->point.grid.size, error);
    const Option *parameter =
        draft->spec ? family_parameter(spec_family(draft->spec), grid->axis) : NULL;
    bool is_number = parameter && option_is_number(parameter);
    double size = is_number ? spec_number(draft->spec, grid->axis) : (double)NAN;
    bool keeps_all = size == 0 && strcmp(grid->axis, "n") == 0; /* the cities of a map */
    draft->point.grid.size = keeps_all ? (double)NAN : size;
    return is_number || strcmp(grid->axis, "m") == 0 || strcmp(grid->axis, "n") == 0 ||
           error_set(error, "axis must be m, n, cap or a numeric parameter of the family, not '%s'",
                     grid->axis);
}

/* Copies of one instance would pass for a larger sample, so they are made only on request. */
static int repeats_of(const Grid *grid, const Draft *draft) {
    const char *unknown = draft->recipe.read.unknown;
    bool is_random = draft->point.takes_seed || (unknown && strcmp(unknown, "random") == 0);
    return is_random || ini_entry(grid->section, "repeats") ? grid->settings->repeats : 1;
}

static void finish_point(const Grid *grid, Draft *draft) {
    PlanPoint *point = &draft->point;
    const char *limits = settings_flags(grid->scratch, grid->settings);
    point->options = arena_format(grid->suite->arena, "%s%s", point->options, limits);
    point->grid.group = grid->suite->plan.group_count;
    point->grid.label = describe(grid, draft, false);
    point->grid.series = describe(grid, draft, true);
    point->repeats = repeats_of(grid, draft);
    point->limits = grid->settings->limits;
    point->instance_key = hash_add(
        hash_text(hash_add(point->instance_key, point->seed), draft->source), point->takes_seed);
    for (const Dimension *each = grid->dimensions + 1;
         each < grid->dimensions + grid->dimension_count; each++)
        if (each->count > 1)
            assignments_add(grid->suite->arena, &point->grid.parameters, each->entry->key,
                            value_of(each));
}

static bool draft_point(const Grid *grid, Draft *draft, Error *error) {
    const IniSection *section = grid->section;
    *draft = (Draft){.source = value_of(grid->dimensions),
                     .point = {.options = ""},
                     .recipe = {.section = section, .settings = grid->settings}};
    draft->recipe.family = own_family_find(grid->suite, draft->source);
    if (source_family(draft->source)) {
        draft->spec = spec_parse(grid->scratch, draft->source, error);
        if (!draft->spec)
            return ini_locate(error, section, grid->dimensions->entry);
    }
    for (int i = 1; i < grid->dimension_count; i++)
        if (!apply(grid, draft, &grid->dimensions[i], error))
            return ini_locate(error, section, grid->dimensions[i].entry);
    const IniEntry *axis = ini_entry(section, "axis");
    if (!find_size(grid, draft, error))
        return ini_locate(error, section, axis ? axis : grid->dimensions->entry);
    if (draft->spec)
        finish_spec(grid, draft);
    else if (!draft->recipe.family)
        finish_file(grid, draft);
    else if (!finish_member(grid, draft, error))
        return ini_locate(error, section, section);
    finish_point(grid, draft);
    return true;
}

static bool add_point(Grid *grid, const Notices *notices, Error *error) {
    Suite *suite = grid->suite;
    Draft draft;
    if (!draft_point(grid, &draft, error))
        return false;
    int count = suite->plan.point_count;
    if (key_table_add(suite->arena, &grid->keys, draft.point.instance_key, count)) {
        APPEND(suite->arena, Recipe, suite->recipes, count, draft.recipe);
        APPEND(suite->arena, PlanPoint, suite->plan.points, suite->plan.point_count, draft.point);
    } else if (grid->duplicates++ == 0) {
        notify(notices, "%s:%d: this section lists %s twice; each point counts once",
               grid->section->path, grid->section->line, draft.point.grid.label);
    }
    return true;
}

/* Counts like an odometer, the last key fastest. False once it has come round. */
static bool next_combination(Grid *grid) {
    for (int i = grid->dimension_count - 1; i >= 0; i--) {
        Dimension *dimension = &grid->dimensions[i];
        dimension->at = (dimension->at + 1) % dimension->count;
        if (dimension->at > 0)
            return true;
    }
    return false;
}

static const char *choose_axis(const Grid *grid) {
    const IniEntry *entry = ini_entry(grid->section, "axis");
    if (entry)
        return entry->value;
    for (int i = grid->dimension_count - 1; i > 0; i--)
        if (grid->dimensions[i].is_number && grid->dimensions[i].count > 1)
            return grid->dimensions[i].entry->key;
    return "m";
}

bool grid_expand(Suite *suite, const IniSection *section, const Settings *settings,
                 const char **axis, const Notices *notices, Error *error) {
    Grid grid = {suite, arena_child(suite->arena), section, .settings = settings};
    grid.dimensions = dimensions_read(suite, section, &grid.dimension_count, error);
    if (!grid.dimensions)
        return false;
    double points = 1;
    for (int i = 0; i < grid.dimension_count; i++)
        points *= grid.dimensions[i].count;
    if (points > MAX_POINTS)
        return ini_fail(error, section, section,
                        "its lists make %.0f combinations, and the limit is %d; shorten them",
                        points, MAX_POINTS);
    *axis = grid.axis = choose_axis(&grid);
    do {
        if (!add_point(&grid, notices, error))
            return false;
        arena_clear(grid.scratch);
    } while (next_combination(&grid));
    return true;
}
