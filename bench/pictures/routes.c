#include "bench/pictures/routes.h"

#include "bench/output/markup.h"
#include "bench/pictures/places.h"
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
    const Point *places;
} Map;

static int next_node(const Map *map, int node, int scenario) {
    int vertex = map->strategy->nodes[node].vertex;
    return strategy_child(map->strategy, node, outcomes_at(map->instance, vertex)[scenario]);
}

static int origin_of(const Strategy *strategy, int node) {
    return strategy->nodes[strategy->nodes[node].parent].vertex;
}

static void add_leg(const Map *map, int from, int to, double probability, bool home) {
    Point a = map->places[from], b = map->places[to];
    FIGURE_ROW(map->figure, a.x, a.y, b.x - a.x, b.y - a.y, probability, home);
}

/* Where a cell has several outcomes, a scenario's weight parts equally among them. */
static void spread_weight(const Map *map, int scenario, Keyed *stack, double *masses) {
    int count = 0;
    for (stack[count++] = (Keyed){map->instance->weights[scenario], 0}; count > 0;) {
        Keyed at = stack[--count];
        int vertex = map->strategy->nodes[at.item].vertex, first = count;
        masses[at.item] += at.key;
        OutcomeList list =
            vertex == NONE ? (OutcomeList){0} : possible_outcomes(map->instance, vertex, scenario);
        for (int i = 0; i < list.count; i++) {
            int child = strategy_child(map->strategy, at.item, list.outcomes[i]);
            if (child != NONE) /* a second visit shows only one */
                stack[count++].item = child;
        }
        for (int i = first; i < count; i++)
            stack[i].key = at.key / (count - first);
    }
}

/* Each leg once, with the expected number of times that it is walked. */
static void add_all_legs(const Map *map) {
    const Instance *instance = map->instance;
    const Strategy *strategy = map->strategy;
    double *masses = ALLOC(map->figure->arena, double, strategy->node_count);
    Keyed *legs = ALLOC(map->figure->arena, Keyed, strategy->node_count);
    for (int s = 0; s < instance->m; s++)
        spread_weight(map, s, legs, masses);
    int count = 0;
    for (int node = 1; node < strategy->node_count; node++) {
        int to = strategy->nodes[node].vertex;
        if (masses[node] > 0 && (to != NONE || !question_charges_waiting(instance)))
            legs[count++] = (Keyed){origin_of(strategy, node) * (instance->n + 1.0) + to, node};
    }
    sort_keyed(legs, count);
    figure_begin_block(map->figure, "every leg");
    add_leg(map, instance->root, instance->root, 0, false);
    for (int first = 0, end = 0; first < count; first = end) {
        double mass = 0;
        for (; end < count && legs[end].key == legs[first].key; end++)
            mass += masses[legs[end].item];
        int to = strategy->nodes[legs[first].item].vertex;
        add_leg(map, origin_of(strategy, legs[first].item), to == NONE ? instance->root : to, mass,
                to == NONE);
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
        Point point = map->places[v];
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

static void add_roads(const Map *map) {
    const Instance *instance = map->instance;
    figure_begin_block(map->figure, "a graph's edges");
    add_leg(map, instance->root, instance->root, 0, false);
    for (int e = 0; e < instance->metric.edge_count; e++)
        add_leg(map, instance->metric.edges[e].from, instance->metric.edges[e].to, 0, false);
}

static const char *heading_of(Arena *arena, const Instance *instance, const char *title) {
    if (instance->metric.points)
        return title;
    return arena_format(arena, "%s (%s)", title,
                        instance_is_star(instance) ? "a star: every leg goes by the root"
                                                   : "places fitted to the distances");
}

static Figure *routes_figure(Arena *arena, const Instance *instance, const Strategy *strategy,
                             const char *title) {
    Figure *figure = figure_new(arena, heading_of(arena, instance, title));
    figure_begin(figure, embedded_routes_gp,
                 "of a leg, x, y, dx, dy, times walked on average, whether it is the way home; of "
                 "a vertex, x, y, whether it is the root, whether each scenario shown demands it");
    figure->width = 2 * COLUMN_WIDTH;
    figure->plot_height = 232;
    figure_add_pen(figure, "leg, wider if likelier", (LineStyle){0x0072b2, "solid", -1, 0.9});
    figure_add_pen(figure, "way home", (LineStyle){0x999999, "(3,3)", -1, 0.6});
    figure_add_pen(figure, "root", (LineStyle){0x000000, "solid", 5, 0});
    figure_add_pen(figure, "demand", (LineStyle){0xd55e00, "solid", 7, 0});
    Map map = {figure, instance, strategy, places_of(arena, instance)};
    int shown[SHOWN_SCENARIOS], count = min_int(SHOWN_SCENARIOS, instance->m);
    add_all_legs(&map);
    add_likeliest_routes(&map, shown, count);
    add_vertices(&map, shown, count);
    add_roads(&map);
    figure_set_number(figure, "dot", min_double(1, pow(100.0 / instance->n, 0.6)));
    return figure;
}

bool plot_routes(const char *path, const Instance *instance, const Strategy *strategy,
                 const char *title, Error *error) {
    if (!picture_check_name(path, error))
        return false;
    Arena *arena = arena_new();
    bool done = figure_draw(routes_figure(arena, instance, strategy, title), path, error);
    arena_free(arena);
    return done;
}
