#include "bench/report/figures/routes.h"

#include "bench/output/markup.h"
#include "bench/report/figures/script/gnuplot.h"
#include "core/question.h"
#include "core/support/compare.h"
#include "core/support/sort.h"

extern const char embedded_routes_gp[];

enum { SHOWN_SCENARIOS = 4, MAX_NAMED_VERTICES = 40 };

typedef struct {
    Figure *figure;
    const Instance *instance;
    const Strategy *strategy;
} Map;

bool routes_check(const char *path, const Instance *instance, Error *error) {
    if (!picture_check_name(path, error))
        return false;
    if (!instance->metric.points)
        return error_set(error,
                         "%s: only points in the plane can be drawn, and this metric is a %s; "
                         "--strategy FILE.dot draws the decision tree of any instance",
                         path, metric_type_names[instance->metric.type]);
    return true;
}

static int next_node(const Map *map, int node, int scenario) {
    int vertex = map->strategy->nodes[node].vertex;
    return strategy_child(map->strategy, node, outcomes_at(map->instance, vertex)[scenario]);
}

static void add_leg(const Map *map, int from, int to, double probability, bool home) {
    Point a = map->instance->metric.points[from], b = map->instance->metric.points[to];
    FIGURE_ROW(map->figure, a.x, a.y, b.x - a.x, b.y - a.y, probability, home);
}

/* Each leg once, with the expected number of times that it is walked. */
static void add_all_legs(const Map *map) {
    const Instance *instance = map->instance;
    const Strategy *strategy = map->strategy;
    double *masses = ALLOC(map->figure->arena, double, strategy->node_count);
    int *origins = ALLOC(map->figure->arena, int, strategy->node_count);
    for (int s = 0; s < instance->m; s++) {
        for (int node = 0; strategy->nodes[node].vertex != NONE;) {
            int from = strategy->nodes[node].vertex;
            node = next_node(map, node, s);
            masses[node] += instance->weights[s];
            origins[node] = from;
        }
    }
    Keyed *legs = ALLOC(map->figure->arena, Keyed, strategy->node_count);
    int count = 0;
    for (int node = 1; node < strategy->node_count; node++) {
        int to = strategy->nodes[node].vertex;
        if (masses[node] > 0 && (to != NONE || !question_charges_waiting(instance)))
            legs[count++] = (Keyed){origins[node] * (instance->n + 1.0) + to, node};
    }
    sort_keyed(legs, count);
    figure_begin_block(map->figure, "every leg");
    add_leg(map, instance->root, instance->root, 0, false);
    for (int first = 0, end = 0; first < count; first = end) {
        double mass = 0;
        for (; end < count && legs[end].key == legs[first].key; end++)
            mass += masses[legs[end].item];
        int to = strategy->nodes[legs[first].item].vertex;
        add_leg(map, origins[legs[first].item], to == NONE ? instance->root : to, mass, to == NONE);
    }
}

static void add_route(const Map *map, int scenario) {
    const Instance *instance = map->instance;
    figure_begin_block(map->figure, "one scenario's route");
    int position = instance->root;
    for (int node = 0; map->strategy->nodes[node].vertex != NONE;
         node = next_node(map, node, scenario)) {
        add_leg(map, position, map->strategy->nodes[node].vertex, 1, false);
        position = map->strategy->nodes[node].vertex;
    }
    if (!question_charges_waiting(instance))
        add_leg(map, position, instance->root, 1, true);
}

static void add_likeliest_routes(const Map *map, int *shown, int count) {
    const Instance *instance = map->instance;
    Arena *arena = map->figure->arena;
    Keyed *order = ALLOC(arena, Keyed, instance->m);
    for (int s = 0; s < instance->m; s++)
        order[s] = (Keyed){-instance->weights[s], s};
    sort_keyed(order, instance->m);
    for (int i = 0; i < count; i++) {
        int s = shown[i] = order[i].item;
        const char *name = instance->scenario_names[s];
        name = name ? figure_text(arena, name, 16) : arena_format(arena, "scenario %d", s);
        figure_add_item(map->figure, "route",
                        arena_format(arena, "%s, p = %.2g", name, scenario_prior(instance, s)));
        add_route(map, s);
    }
}

static void add_vertices(const Map *map, const int *shown, int count) {
    const Instance *instance = map->instance;
    Figure *figure = map->figure;
    Extent xs = NO_EXTENT, ys = NO_EXTENT;
    figure_begin_block(figure, "vertices");
    for (int v = 0; v < instance->n; v++) {
        Point point = instance->metric.points[v];
        double row[3 + SHOWN_SCENARIOS] = {point.x, point.y, v == instance->root};
        for (int i = 0; i < count; i++)
            row[3 + i] = is_demanded(instance, shown[i], v);
        figure_add_row(figure, row, 3 + count);
        extent_add(&xs, point.x);
        extent_add(&ys, point.y);
        const char *name = instance->vertex_names[v];
        if (instance->n <= MAX_NAMED_VERTICES)
            figure_add_item(figure, "site",
                            name ? figure_text(figure->arena, name, 14)
                                 : arena_format(figure->arena, "%d", v));
    }
    double span = max_double(xs.high - xs.low, ys.high - ys.low);
    figure_set_number(figure, "x_middle", (xs.low + xs.high) / 2);
    figure_set_number(figure, "y_middle", (ys.low + ys.high) / 2);
    figure_set_number(figure, "span", span > 0 ? span : 1 + fabs(xs.low) + fabs(ys.low));
}

static Figure *routes_figure(Arena *arena, const Instance *instance, const Strategy *strategy,
                             const char *title) {
    Figure *figure = figure_new(arena, title);
    figure_begin(figure, embedded_routes_gp,
                 "of a leg, x, y, dx, dy, times walked on average, whether it is the way home; of "
                 "a vertex, x, y, whether it is the root, whether each scenario shown demands it");
    figure->width = 2 * COLUMN_WIDTH;
    figure->plot_height = 232;
    figure_add_pen(figure, "leg, wider if likelier", (LineStyle){0x0072b2, "solid", -1, 0.9});
    figure_add_pen(figure, "way home", (LineStyle){0x999999, "(3,3)", -1, 0.6});
    figure_add_pen(figure, "root", (LineStyle){0x000000, "solid", 5, 0});
    figure_add_pen(figure, "demand", (LineStyle){0xd55e00, "solid", 7, 0});
    Map map = {figure, instance, strategy};
    int shown[SHOWN_SCENARIOS], count = min_int(SHOWN_SCENARIOS, instance->m);
    add_all_legs(&map);
    add_likeliest_routes(&map, shown, count);
    add_vertices(&map, shown, count);
    return figure;
}

bool plot_routes(const char *path, const Instance *instance, const Strategy *strategy,
                 const char *title, Error *error) {
    if (!routes_check(path, instance, error))
        return false;
    Arena *arena = arena_new();
    bool done = figure_draw(routes_figure(arena, instance, strategy, title), path, error);
    arena_free(arena);
    return done;
}
