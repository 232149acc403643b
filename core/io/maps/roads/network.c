#include "core/io/maps/roads/network.h"

#include "core/io/maps/groups.h"
#include "core/support/compare.h"

#include <stdlib.h>

static bool read_node(const Network *network, const char *text, int *node, Error *error) {
    if (!parse_integer("a node", text, -INT32_MAX, INT32_MAX, node, error))
        return false;
    if (*node < 1 || *node > network->n)
        return error_set(error,
                         "node %d is not declared, as the nodes are 1 to %d; correct the road, or "
                         "the number of nodes",
                         *node, network->n);
    --*node;
    return true;
}

bool network_add_numbered(Network *network, const char *const texts[3], int line) {
    Reading *reading = network->reading;
    Road road = {.line = line};
    if (!read_node(network, texts[0], &road.edge.from, reading->error) ||
        !read_node(network, texts[1], &road.edge.to, reading->error) ||
        !parse_number("the length", texts[2], -MAX_LENGTH, MAX_LENGTH, &road.edge.length,
                      reading->error))
        return reading_locate(reading, line);
    if (road.edge.length < 0)
        return reading_fail(reading, line, "the length, '%s', is negative; give 0 or more",
                            texts[2]);
    APPEND(reading->scratch, Road, network->roads, network->road_count, road);
    return true;
}

bool network_check_count(const Network *network, int declared, int line) {
    return declared == network->road_count ||
           reading_fail(network->reading, line, "it declares %d roads, but lists %d; %s", declared,
                        network->road_count,
                        declared > network->road_count
                            ? "if it was cut short, copy it again, and otherwise correct the number"
                            : "correct the number");
}

static const char *name_of(const Network *network, int node) {
    return network->names ? network->names[node]
                          : arena_format(network->reading->scratch, "%d", node + 1);
}

static int64_t ends_of(const Road *road) {
    return (int64_t)min_int(road->edge.from, road->edge.to) << 32 |
           max_int(road->edge.from, road->edge.to);
}

/* By their ends, so that the order of the lines does not matter, and then the shortest first. */
static int compare_roads(const void *left, const void *right) {
    const Road *a = left, *b = right;
    if (ends_of(a) != ends_of(b))
        return ends_of(a) < ends_of(b) ? -1 : 1;
    if (a->edge.length != b->edge.length)
        return a->edge.length < b->edge.length ? -1 : 1;
    return a->line - b->line;
}

static bool refuse_directions(const Network *network, const Road *shorter, const Road *longer) {
    return reading_fail(
        network->reading, longer->line,
        "the road from %s to %s has length %s, but the way back, on line %d, has %s, and a map "
        "has one length for both; choose it with two-way=min, two-way=mean or two-way=max, as in "
        "map:file=FILE,two-way=mean",
        name_of(network, longer->edge.from), name_of(network, longer->edge.to),
        number_text(longer->edge.length).text, shorter->line,
        number_text(shorter->edge.length).text);
}

/* One edge for each pair of neighbours that the root reaches. Of parallel roads in one direction
 * only the shortest counts. */
static bool join_directions(const Network *network, const int *vertex_of, Edge *edges, int *count) {
    TwoWayRule rule = network->reading->options->two_way;
    const Road *end = network->roads + network->road_count;
    for (const Road *there = network->roads, *next = there; there < end; there = next) {
        const Road *back = there;
        for (; next < end && ends_of(next) == ends_of(there); next++)
            if (back == there && next->edge.from != there->edge.from)
                back = next;
        int from = vertex_of[there->edge.from], to = vertex_of[there->edge.to];
        if (from == to)
            continue;
        double low = there->edge.length, high = back->edge.length;
        if (low != high && rule == TWO_WAY_EQUAL)
            return refuse_directions(network, there, back);
        double length = rule == TWO_WAY_MEAN ? (low + high) / 2 : rule == TWO_WAY_MAX ? high : low;
        edges[(*count)++] = (Edge){min_int(from, to), max_int(from, to), length + 0.0};
    }
    return true;
}

bool network_pose(Network *network) {
    Reading *reading = network->reading;
    Arena *arena = reading->scratch;
    Edge *edges = ALLOC(arena, Edge, network->road_count);
    for (int r = 0; r < network->road_count; r++)
        edges[r] = network->roads[r].edge;
    int n, count = 0;
    const int *vertex_of =
        number_reached(arena, network->n, edges, network->road_count, network->root, &n);
    if (n == 1)
        return reading_fail(reading, 0,
                            "no road leads from the root, node %s; choose another with --root",
                            name_of(network, network->root));
    if (n > MAX_MATRIX_VERTICES)
        return reading_fail(reading, 0,
                            "the root reaches %d nodes, past a map's limit of %d; use a part of it",
                            n, MAX_MATRIX_VERTICES);
    qsort(network->roads, network->road_count, sizeof(Road), compare_roads);
    if (!join_directions(network, vertex_of, edges, &count) ||
        !pose_tour(reading, n, vertex_of[network->root]))
        return false;
    Instance *instance = reading->instance;
    for (int node = 0; node < network->n; node++)
        if (vertex_of[node] != NONE)
            instance->vertex_names[vertex_of[node]] =
                arena_string(instance->arena, name_of(network, node));
    if (!metric_from_edges(&instance->metric, instance->arena, n,
                           COPY(instance->arena, Edge, edges, count), count, reading->error))
        return reading_locate(reading, 0);
    Line left_out = line_of("; left out %d, which no path joins to it", network->n - n);
    notify(reading->notices, "%s: read %d two-way roads, and %d nodes with the root, %s%s",
           reading->path, count, n, instance->vertex_names[instance->root],
           n < network->n ? left_out.text : "");
    return true;
}
