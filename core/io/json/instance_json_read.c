#include "core/io/json/json_view.h"

static const char per_vertex[] = "one for each vertex";

static bool read_numbers(View list, int count, const char *meaning, double *numbers) {
    if (!view_list_of(list, count, meaning))
        return false;
    FOR_EACH_ITEM (item, list)
        if (!view_number(item, numbers++))
            return false;
    return true;
}

static bool read_star(View costs, Instance *instance) {
    double *values = ALLOC(instance->arena, double, instance->n);
    if (!read_numbers(costs, instance->n, per_vertex, values))
        return false;
    return metric_from_costs(&instance->metric, instance->n, values, costs.reading->error) ||
           view_locate(costs);
}

static bool read_points(View list, Instance *instance) {
    Point *points = ALLOC(instance->arena, Point, instance->n), *next = points;
    FOR_EACH_ITEM (item, list) {
        double pair[2] = {0, 0};
        if (!read_numbers(item, 2, "as in [x, y]", pair))
            return false;
        *next++ = (Point){pair[0], pair[1]};
    }
    return metric_from_points(&instance->metric, instance->arena, instance->n, points,
                              list.reading->error) ||
           view_locate(list);
}

static bool read_matrix(View rows, Instance *instance) {
    int n = instance->n;
    double *distances = ALLOC(instance->arena, double, (size_t)n *n), *next = distances;
    FOR_EACH_ITEM (row, rows) {
        if (!read_numbers(row, n, per_vertex, next))
            return false;
        next += n;
    }
    return metric_from_matrix(&instance->metric, n, distances, rows.reading->error) ||
           view_locate(rows);
}

static bool read_edge(View triple, int n, Edge *edge) {
    if (!view_list_of(triple, 3, "as in [from, to, length]"))
        return false;
    View from = view_first(triple), to = view_next(from);
    return view_integer(from, 0, n - 1, &edge->from) && view_integer(to, 0, n - 1, &edge->to) &&
           view_number(view_next(to), &edge->length);
}

static bool read_graph(View list, Instance *instance) {
    int count;
    if (!view_list(list, &count))
        return false;
    Edge *edges = ALLOC(instance->arena, Edge, count), *next = edges;
    FOR_EACH_ITEM (item, list)
        if (!read_edge(item, instance->n, next++))
            return false;
    return metric_from_edges(&instance->metric, instance->arena, instance->n, edges, count,
                             list.reading->error) ||
           view_locate(list);
}

enum { METRIC_KEY_TYPE, METRIC_KEY_DATA, METRIC_KEY_VERTICES, METRIC_KEY_COUNT };

static const struct {
    const char *keys[METRIC_KEY_COUNT + 1];
    bool (*read)(View data, Instance *instance);
} metric_formats[] = {
    [METRIC_STAR] = {{"type", "costs"}, read_star},
    [METRIC_EUCLIDEAN] = {{"type", "points"}, read_points},
    [METRIC_MATRIX] = {{"type", "distances"}, read_matrix},
    [METRIC_GRAPH] = {{"type", "edges", "vertices"}, read_graph},
};

/* The metric tells the number of vertices, so the instance is made here. */
static bool read_metric(Reading *reading, View metric, int m) {
    if (!view_object(metric))
        return false;
    View type_name = view_member(metric, "type"), values[METRIC_KEY_COUNT];
    if (!type_name.at)
        return view_fail(metric,
                         "the key \"type\" is missing; give star, euclidean, matrix or graph");
    int type, n;
    if (!view_choice(type_name, "metric type", metric_type_names, &type))
        return false;
    bool graph = type == METRIC_GRAPH;
    if (!view_members(metric, metric_formats[type].keys, graph ? 3 : 2, values))
        return false;
    if (graph ? !view_integer(values[METRIC_KEY_VERTICES], 1, MAX_MATRIX_VERTICES, &n)
              : !view_list(values[METRIC_KEY_DATA], &n))
        return false;
    if (!metric_check_size((MetricType)type, n, reading->error))
        return view_locate(metric);
    return reading_new_instance(reading, n, m) &&
           metric_formats[type].read(values[METRIC_KEY_DATA], reading->instance);
}

static bool read_demand(View list, Instance *instance, int scenario) {
    int count, vertex;
    if (!view_list(list, &count))
        return false;
    FOR_EACH_ITEM (item, list) {
        if (!view_integer(item, 0, instance->n - 1, &vertex))
            return false;
        /* A repeat is harmless in itself, but is the sign of a list of 0s and 1s. */
        if (is_demanded(instance, scenario, vertex))
            return view_fail(item,
                             "vertex %d is listed twice; list the number of each demanded "
                             "vertex once",
                             vertex);
        instance_add_demand(instance, scenario, vertex);
    }
    return true;
}

static bool read_alternatives(View list, Instance *instance, int scenario, int vertex) {
    int count, outcome;
    if (!view_list(list, &count))
        return false;
    if (count == 0)
        return view_fail(list, "the list of possible outcomes is empty; give at least one");
    Arena *scratch = list.reading->scratch;
    ArenaMark mark = arena_mark(scratch);
    Outcome *outcomes = ALLOC(scratch, Outcome, count), *next = outcomes;
    FOR_EACH_ITEM (item, list) {
        if (!view_integer(item, 0, MAX_OUTCOME, &outcome))
            return false;
        *next++ = (Outcome)outcome;
    }
    instance_set_outcomes(instance, scenario, vertex, outcomes, count);
    arena_release(scratch, mark);
    return possible_outcomes(instance, vertex, scenario).count == count ||
           view_fail(list, "an outcome is listed twice; all are equally likely, so list each once");
}

static bool read_outcomes(View list, Instance *instance, int scenario) {
    if (!view_list_of(list, instance->n, per_vertex))
        return false;
    int vertex = 0, outcome;
    FOR_EACH_ITEM (item, list) {
        if (view_is_list(item)) {
            if (!read_alternatives(item, instance, scenario, vertex++))
                return false;
            continue;
        }
        if (!view_integer(item, 0, MAX_OUTCOME, &outcome))
            return false;
        outcomes_at(instance, vertex++)[scenario] = (Outcome)outcome;
    }
    return true;
}

static bool read_label(View view, Instance *instance, const char **name) {
    return view_text(view, instance->arena, name) &&
           (**name || view_fail(view, "the class is empty; name it, or leave the key out"));
}

static bool read_class(View view, Instance *instance, int scenario) {
    if (!view_is_list(view))
        return read_label(view, instance, &instance->scenario_classes[scenario]);
    const char **names = NULL, *name;
    int count = 0;
    FOR_EACH_ITEM (item, view) {
        if (!read_label(item, instance, &name))
            return false;
        APPEND(view.reading->scratch, const char *, names, count, name);
    }
    if (count == 0)
        return view_fail(view, "the list of regions is empty; name at least one, or leave the key "
                               "out for a class of its own");
    instance_set_regions(instance, scenario, names, count);
    return true;
}

static bool read_question(View objective, View cap, Instance *instance) {
    int index = OBJECTIVE_EXPECTED;
    if (objective.at && !view_choice(objective, "objective", objective_names, &index))
        return false;
    instance->question.objective = (Objective)index;
    if (cap.at && !view_number(cap, &instance->question.cap))
        return false;
    return instance->question.cap >= 0 ||
           view_fail(cap, "%g is negative; give a cap of 0 or more", instance->question.cap);
}

static bool read_weight(View view, double *weight) {
    if (!view_number(view, weight))
        return false;
    return *weight >= 0 || view_fail(view, "%g is negative; give a weight of 0 or more", *weight);
}

static bool read_scenario(View object, Instance *instance, int scenario) {
    enum { NAME, WEIGHT, DEMAND, OUTCOMES, CLASS, COUNT };
    static const char *const keys[] = {"name", "weight", "demand", "outcomes", "class", NULL};
    View values[COUNT];
    if (!view_members(object, keys, 0, values))
        return false;
    if (values[NAME].at &&
        !view_text(values[NAME], instance->arena, &instance->scenario_names[scenario]))
        return false;
    if (values[CLASS].at && !read_class(values[CLASS], instance, scenario))
        return false;
    /* A null is how a missing number is saved, so it does not stand for the default. */
    View weight = values[WEIGHT].at ? values[WEIGHT] : view_member(object, "weight");
    if (weight.at && !read_weight(weight, &instance->weights[scenario]))
        return false;
    if (values[DEMAND].at && !read_demand(values[DEMAND], instance, scenario))
        return false;
    return !values[OUTCOMES].at || read_outcomes(values[OUTCOMES], instance, scenario);
}

static bool read_dropped(View list, Instance *instance, int scenario) {
    FOR_EACH_ITEM (item, list) {
        instance->weights[scenario] = 0;
        if (!read_scenario(item, instance, scenario))
            return false;
        if (instance->weights[scenario++] != 0)
            return view_fail(item, "its weight is not 0; move it to \"scenarios\"");
    }
    return true;
}

static bool read_vertex_names(View list, Instance *instance) {
    if (!view_list_of(list, instance->n, per_vertex))
        return false;
    const char **name = instance->vertex_names;
    FOR_EACH_ITEM (item, list) {
        if (!view_is_null(item) && !view_text(item, instance->arena, name))
            return false;
        name++;
    }
    return true;
}

static bool read_labels(View list, Arena *arena, const char ***labels) {
    int count;
    if (!view_list(list, &count))
        return false;
    const char **next = *labels = ALLOC(arena, const char *, count + 1);
    FOR_EACH_ITEM (item, list)
        if (!view_text(item, arena, next++))
            return false;
    return true;
}

static bool read_outcome_names(View list, Instance *instance) {
    if (!view_list_of(list, instance->n, per_vertex))
        return false;
    const char ***labels = instance->outcome_names;
    FOR_EACH_ITEM (item, list) {
        if (!view_is_null(item) && !read_labels(item, instance->arena, labels))
            return false;
        labels++;
    }
    return true;
}

static bool check_version(View document, const Instance *instance) {
    View version = view_member(document, "version");
    double number = 3;
    return !version.at || !instance_lists_regions(instance) ||
           (view_number(version, &number) && number >= 3) ||
           view_fail(version, "in version %g a class is one text; for regions write \"version\": 3",
                     number);
}

bool read_json_instance(Reading *reading) {
    enum { METRIC, SCENARIOS, PROBLEM, ROOT, VERTEX_NAMES, OUTCOME_NAMES, OBJECTIVE, CAP, DROPPED };
    static const char *const keys[] = {
        "metric",    "scenarios", "problem",           "root",   "vertex_names", "outcome_names",
        "objective", "cap",       "dropped_scenarios", "format", "version",      "comment",
        NULL};
    View document, values[sizeof keys / sizeof *keys];
    int m, dropped = 0, problem = PROBLEM_ISOLATION,
           required = reading->options->question.problem ? 2 : 3;
    if (!view_open(reading, "isobench-instance", 3, &document) ||
        !view_members(document, keys, required, values) || !view_list(values[SCENARIOS], &m) ||
        (values[DROPPED].at && !view_list(values[DROPPED], &dropped)) ||
        !read_metric(reading, values[METRIC], m + dropped))
        return false;
    Instance *instance = reading->instance;
    if (values[PROBLEM].at && !view_choice(values[PROBLEM], "problem", problem_names, &problem))
        return false;
    instance->problem = (Problem)problem;
    if (!read_question(values[OBJECTIVE], values[CAP], instance))
        return false;
    if (values[ROOT].at && !view_integer(values[ROOT], 0, instance->n - 1, &instance->root))
        return false;
    if (values[VERTEX_NAMES].at && !read_vertex_names(values[VERTEX_NAMES], instance))
        return false;
    if (values[OUTCOME_NAMES].at && !read_outcome_names(values[OUTCOME_NAMES], instance))
        return false;
    int scenario = 0;
    FOR_EACH_ITEM (item, values[SCENARIOS])
        if (!read_scenario(item, instance, scenario++))
            return false;
    return (dropped == 0 || read_dropped(values[DROPPED], instance, scenario)) &&
           check_version(document, instance) &&
           reading_root(reading, 0, instance->n, &instance->root);
}
