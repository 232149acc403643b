/* Each terminal is a group: itself, or the neighbours of a dummy. */
#include "core/io/maps/groups.h"
#include "core/io/maps/steinlib.h"

#define DUMMY_EDGE_LENGTH 100000.0

typedef struct {
    Reading *reading;
    SteinlibFile file;
    bool *dummy;
    VertexGroup *groups; /* per terminal */
    int *vertex_of;      /* per node of the file, its vertex in the instance, or NONE */
    int *numbers;        /* the reverse, counted from 1 */
    int n;
} Graph;

/* A dummy is a terminal whose edges all have the dummy length and lead to no terminal. Unless every
 * other edge is shorter, that length is an ordinary one here. */
static bool *find_dummies(Arena *arena, const SteinlibFile *file) {
    bool *terminal = ALLOC(arena, bool, file->n), *dummy = ALLOC(arena, bool, file->n);
    for (int t = 0; t < file->terminal_count; t++)
        terminal[file->terminals[t]] = true;
    bool has_real_edge = false;
    for (int e = 0; e < file->edge_count; e++) {
        Edge edge = file->edges[e];
        if (edge.length < DUMMY_EDGE_LENGTH)
            has_real_edge = true;
        else if (edge.length == DUMMY_EDGE_LENGTH && terminal[edge.from] != terminal[edge.to])
            dummy[terminal[edge.from] ? edge.from : edge.to] = true;
        else
            return ALLOC(arena, bool, file->n);
    }
    for (int e = 0; e < file->edge_count; e++) {
        Edge edge = file->edges[e];
        if (edge.length < DUMMY_EDGE_LENGTH && (dummy[edge.from] || dummy[edge.to]))
            return ALLOC(arena, bool, file->n);
    }
    return has_real_edge ? dummy : ALLOC(arena, bool, file->n);
}

static void make_groups(Graph *graph) {
    Arena *arena = graph->reading->scratch;
    const SteinlibFile *file = &graph->file;
    int **members = ALLOC(arena, int *, file->n), *counts = ALLOC(arena, int, file->n);
    for (int e = 0; e < file->edge_count; e++) {
        Edge edge = file->edges[e];
        if (graph->dummy[edge.from])
            APPEND(arena, int, members[edge.from], counts[edge.from], edge.to);
        if (graph->dummy[edge.to])
            APPEND(arena, int, members[edge.to], counts[edge.to], edge.from);
    }
    graph->groups = ALLOC(arena, VertexGroup, file->terminal_count);
    for (int t = 0; t < file->terminal_count; t++) {
        int node = file->terminals[t];
        const char *name = arena_format(arena, "terminal %d", node + 1);
        graph->groups[t] = graph->dummy[node] ? (VertexGroup){members[node], counts[node], name}
                                              : (VertexGroup){&file->terminals[t], 1, name};
    }
}

/* Keeps the nodes that the root reaches without passing a dummy. */
static void number_vertices(Graph *graph, int root) {
    Arena *arena = graph->reading->scratch;
    const SteinlibFile *file = &graph->file;
    Edge *real = ALLOC(arena, Edge, file->edge_count);
    int real_count = 0, dummies = 0;
    for (const Edge *edge = file->edges; edge < file->edges + file->edge_count; edge++)
        if (!graph->dummy[edge->from] && !graph->dummy[edge->to])
            real[real_count++] = *edge;
    graph->vertex_of = number_reached(arena, file->n, real, real_count, root, &graph->n);
    graph->numbers = ALLOC(arena, int, graph->n);
    for (int node = 0; node < file->n; node++) {
        if (graph->vertex_of[node] != NONE)
            graph->numbers[graph->vertex_of[node]] = node + 1;
        dummies += graph->dummy[node];
    }
    const Reading *reading = graph->reading;
    if (dummies)
        notify(reading->notices,
               "%s: %d terminals are dummies, joined only by edges of length %g; "
               "each stands for the group of its neighbours",
               reading->path, dummies, DUMMY_EDGE_LENGTH);
    if (graph->n + dummies < file->n)
        notify(reading->notices, "%s: left out %d of the nodes, which no path joins to the root",
               reading->path, file->n - graph->n - dummies);
}

static bool renumber_groups(Graph *graph, int root) {
    for (int t = 0; t < graph->file.terminal_count; t++) {
        VertexGroup *group = &graph->groups[t];
        int *vertices = ALLOC(graph->reading->scratch, int, group->count), count = 0;
        for (int i = 0; i < group->count; i++)
            if (graph->vertex_of[group->vertices[i]] != NONE)
                vertices[count++] = graph->vertex_of[group->vertices[i]];
        if (count == 0)
            return reading_fail(graph->reading, 0,
                                "no path joins %s to the root, node %d; add "
                                "edges, or choose another --root",
                                group->name, root + 1);
        *group = (VertexGroup){vertices, count, group->name};
    }
    return true;
}

/* Null unless the file places every vertex. */
static Point *points_of(const Graph *graph) {
    Point *points = graph->file.points ? ALLOC(graph->reading->scratch, Point, graph->n) : NULL;
    for (int v = 0; points && v < graph->n; v++) {
        points[v] = graph->file.points[graph->numbers[v] - 1];
        if (isnan(points[v].x))
            return NULL;
    }
    return points;
}

static bool make_metric(const Graph *graph, Metric *metric) {
    const Reading *reading = graph->reading;
    Edge *edges = graph->file.edges;
    int count = 0;
    for (int e = 0; e < graph->file.edge_count; e++) {
        Edge edge = {graph->vertex_of[edges[e].from], graph->vertex_of[edges[e].to],
                     edges[e].length};
        if (edge.from != NONE && edge.to != NONE)
            edges[count++] = edge;
    }
    if (!metric_from_edges(metric, reading->scratch, graph->n, edges, count, reading->error))
        return reading_locate(reading, 0);
    metric->points = points_of(graph);
    return true;
}

bool read_steinlib_instance(Reading *reading) {
    Graph graph = {.reading = reading};
    if (!steinlib_parse(reading, &graph.file))
        return false;
    graph.dummy = find_dummies(reading->scratch, &graph.file);
    make_groups(&graph);
    int root = graph.file.root, group_count = graph.file.terminal_count;
    if (root == NONE || graph.dummy[root])
        root = first_of_smallest_group(graph.groups, group_count);
    if (!reading_root(reading, 1, graph.file.n, &root))
        return false;
    if (graph.dummy[root])
        return reading_fail(reading, 0,
                            "--root %d is a dummy terminal, which stands for a group; "
                            "choose one of its neighbours",
                            root + 1);
    number_vertices(&graph, root);
    Metric metric;
    return renumber_groups(&graph, root) && make_metric(&graph, &metric) &&
           pose_groups(reading, &metric, graph.vertex_of[root], graph.groups, group_count,
                       graph.numbers);
}
