/* Lower bounds are proved on the shortest paths through the distances rounded down. Those obey the
 * triangle inequality whatever the file holds, and no strategy costs more on them. */
#include "checker/input/metric.h"

#include "checker/input/instance.h"

enum { MOST_TESTS = 1000000, MOST_PLACES = 1000, SQUARE_ROOT_PLACES = 64 };

static void read_star(const json_t *costs, int places) {
    int n = instance.n;
    instance.costs = new_numbers(n);
    for (int v = 0; v < n; v++)
        amount_of(instance.costs[v], json_array_get(costs, v), "a cost", places);
    if (mpz_sgn(instance.costs[instance.root]) != 0)
        refuse(MALFORMED, "the root of a star must cost 0");
    for (int u = 0; u < n && !instance.is_table; u++)
        for (int v = 0; v < n; v++) {
            if (u != v)
                mpz_add(distance(u, v), instance.costs[u], instance.costs[v]);
            mpz_fdiv_q_2exp(distance(u, v), distance(u, v), 1); /* exact, with the spare place */
            mpz_set(instance.longest[u * n + v], distance(u, v));
        }
}

static void read_points(const json_t *points, int places) {
    int n = instance.n;
    mpz_t *x = new_numbers(n), *y = new_numbers(n), *work = new_numbers(3);
    mpz_ptr side = work[0], square = work[1], remainder = work[2];
    for (int u = 0; u < n; u++) {
        const json_t *point = json_array_get(points, u);
        list_length(point, "a point", 2, 2);
        signed_of(x[u], json_array_get(point, 0), "a coordinate", places);
        signed_of(y[u], json_array_get(point, 1), "a coordinate", places);
    }
    for (int u = 0; u < n; u++)
        for (int v = 0; v < n; v++) {
            mpz_sub(side, x[u], x[v]);
            mpz_mul(square, side, side);
            mpz_sub(side, y[u], y[v]);
            mpz_addmul(square, side, side);
            mpz_sqrtrem(distance(u, v), remainder, square);
            mpz_add_ui(instance.longest[u * n + v], distance(u, v), mpz_sgn(remainder));
        }
}

/* Where the two directions differ, the bounds hold for either. */
static void read_matrix(const json_t *rows, int places) {
    int n = instance.n;
    for (int u = 0; u < n; u++) {
        const json_t *row = json_array_get(rows, u);
        list_length(row, "a row of distances", n, n);
        for (int v = 0; v < n; v++) {
            amount_of(distance(u, v), json_array_get(row, v), "a distance", places);
            raise_to(instance.longest[u * n + v], distance(u, v));
            raise_to(instance.longest[v * n + u], distance(u, v));
        }
        if (mpz_sgn(distance(u, u)) != 0)
            refuse(MALFORMED, "the diagonal of the distances must be 0");
    }
}

/* Floyd and Warshall's method, on the shorter of the two directions. */
static void take_shortest_paths(void) {
    mpz_ptr way = *new_numbers(1);
    for (int u = 0; u < instance.n; u++)
        for (int v = 0; v < instance.n; v++)
            lower_to(distance(u, v), distance(v, u));
    for (int via = 0; via < instance.n; via++)
        for (int u = 0; u < instance.n; u++)
            for (int v = 0; v < u; v++) {
                mpz_add(way, distance(via, u), distance(via, v));
                if (mpz_cmp(way, distance(u, v)) < 0) {
                    mpz_set(distance(u, v), way);
                    mpz_set(distance(v, u), way);
                }
            }
}

static void read_graph(const json_t *edges, int places) {
    int n = instance.n, count = list_length(edges, "edges", 0, INT32_MAX);
    mpz_ptr too_far = *new_numbers(1);
    mpz_t *lengths = new_numbers(count);
    mpz_set_ui(too_far, 1);
    for (int e = 0; e < count; e++) {
        list_length(json_array_get(edges, e), "an edge", 3, 3);
        amount_of(lengths[e], json_array_get(json_array_get(edges, e), 2), "a length", places);
        mpz_add(too_far, too_far, lengths[e]);
    }
    for (int cell = 0; cell < n * n; cell++)
        if (cell / n != cell % n)
            mpz_set(instance.shortest[cell], too_far);
    for (int e = 0; e < count; e++) {
        const json_t *edge = json_array_get(edges, e);
        int from = integer_of(json_array_get(edge, 0), "an end of an edge", n);
        int to = integer_of(json_array_get(edge, 1), "an end of an edge", n);
        lower_to(distance(from, to), lengths[e]);
    }
    take_shortest_paths();
    for (int v = 0; v < n; v++)
        if (mpz_cmp(distance(0, v), too_far) >= 0)
            refuse(MALFORMED, "no path joins vertices 0 and %d", v);
    instance.longest = instance.shortest;
}

void read_metric(json_t *metric, const json_t *root) {
    enum { STAR, EUCLIDEAN, MATRIX, GRAPH };
    static const char *const types[] = {"star", "euclidean", "matrix", "graph", NULL};
    static const struct {
        const char *data, *keys;
        int spare_places;
        void (*read)(const json_t *data, int places);
    } formats[] = {{"costs", " type costs ", 1, read_star},
                   {"points", " type points ", SQUARE_ROOT_PLACES, read_points},
                   {"distances", " type distances ", 0, read_matrix},
                   {"edges", " type edges vertices ", 0, read_graph}};
    int type = choice_of(json_object_get(metric, "type"), "the metric's type", types);
    expect_object(metric, "the metric", formats[type].keys);
    instance.is_table = type == STAR && instance.problem != ADAPTRP;
    if (!instance.is_table && (instance.worst || instance.problem == ODT))
        refuse(MALFORMED, "odt and the worst case are covered only on a star, and not for adaptrp");

    const json_t *data = json_object_get(metric, formats[type].data);
    int most = instance.is_table ? MOST_TESTS : MOST_PLACES;
    instance.n = type == GRAPH
                     ? integer_of(json_object_get(metric, "vertices"), "vertices", most + 1)
                     : list_length(data, formats[type].data, 1, most);
    if (instance.n == 0)
        refuse(MALFORMED, "there are no vertices");
    instance.root = root ? integer_of(root, "the root", instance.n) : 0;
    if (!instance.is_table) {
        instance.shortest = new_numbers((size_t)instance.n * instance.n);
        instance.longest = new_numbers((size_t)instance.n * instance.n);
    }
    int places = binary_places(data) + formats[type].spare_places;
    mpz_init(instance.length_scale);
    mpz_setbit(instance.length_scale, places);
    formats[type].read(data, places);
    if (type == EUCLIDEAN || type == MATRIX)
        take_shortest_paths();
}
