#include "bench/analysis/hunt/candidate.h"

#include "core/finish/finish.h"
#include "core/question.h"

#include <string.h>

enum { MOST_REGIONS = 30 };

#define SWAP(type, a, b)                                                                           \
    do {                                                                                           \
        type held = (a);                                                                           \
        (a) = (b);                                                                                 \
        (b) = held;                                                                                \
    } while (false)

double numbers_least(Numbers numbers) {
    double least = HUGE_VAL;
    for (int i = 0; i < numbers.count; i++)
        if (numbers.values[i] > 0 && numbers.values[i] < least)
            least = numbers.values[i];
    return least;
}

/* The number that `vertex` gets when `u` and `v` exchange theirs. */
static int swapped(int vertex, int u, int v) {
    if (vertex == u)
        return v;
    return vertex == v ? u : vertex;
}

static int lengths_per_vertex(const Candidate *candidate) {
    if (candidate->type == METRIC_GRAPH)
        return 0;
    return candidate->type == METRIC_EUCLIDEAN ? 2 : 1;
}

static void take_edges(Arena *arena, const Instance *instance, Candidate *candidate) {
    Edge *edges = instance->metric.edges;
    int count = instance->metric.edge_count;
    if (instance->metric.type == METRIC_MATRIX)
        for (int u = 0; u < instance->n; u++)
            for (int v = 0; v < u; v++)
                APPEND(arena, Edge, edges, count, ((Edge){v, u, distance(instance, u, v)}));
    candidate->lengths = (Numbers){ALLOC(arena, double, count), count};
    candidate->ends = arena_alloc(arena, count, sizeof *candidate->ends);
    for (int e = 0; e < count; e++) {
        candidate->lengths.values[e] = edges[e].length;
        candidate->ends[e][0] = swapped(edges[e].from, 0, instance->root);
        candidate->ends[e][1] = swapped(edges[e].to, 0, instance->root);
    }
}

static void take_vertices(Arena *arena, const Instance *instance, Candidate *candidate) {
    const Metric *metric = &instance->metric;
    int count = (instance->n - 1) * lengths_per_vertex(candidate), root = instance->root;
    candidate->lengths = (Numbers){ALLOC(arena, double, count), count};
    candidate->ends = arena_alloc(arena, 0, sizeof *candidate->ends);
    for (int v = 1; v < instance->n; v++) {
        int own = swapped(v, 0, root);
        if (metric->type == METRIC_STAR)
            candidate->lengths.values[v - 1] = metric->costs[own];
        else
            candidate_place(candidate, v,
                            (Point){metric->points[own].x - metric->points[root].x,
                                    metric->points[own].y - metric->points[root].y});
    }
}

int candidate_symbol_of(const Candidate *candidate, Outcome cell) {
    return MAX_OUTCOME - cell < candidate->list_count
               ? candidate->outcome_limit + MAX_OUTCOME - cell
               : cell;
}

Outcome candidate_cell_of(const Candidate *candidate, int symbol) {
    return (Outcome)(symbol < candidate->outcome_limit
                         ? symbol
                         : MAX_OUTCOME - (symbol - candidate->outcome_limit));
}

static void take_classes(Arena *arena, const Instance *instance, Candidate *candidate) {
    if (!question_has_classes(instance))
        return;
    candidate->classes = COPY(arena, int, instance->classes, instance->m);
    candidate->class_count = instance->regions ? instance->region_count : instance->class_count;
    candidate->class_names = ALLOC(arena, const char *, candidate->class_count);
    for (int c = 0; c < candidate->class_count; c++)
        candidate->class_names[c] =
            arena_format(arena, instance->regions ? "%d" : "class %d", c + 1);
    for (int s = 0; instance->regions && s < instance->m; s++)
        candidate->classes[s] = (int)regions_of(instance, s)[0];
}

static Outcome take_cell(Arena *arena, OutcomeList list, OutcomeList **lists, int *count) {
    if (list.count == 1)
        return list.outcomes[0];
    int at = 0;
    for (const OutcomeList *known = *lists; known && at < *count; known++, at++)
        if (known->count == list.count &&
            memcmp(known->outcomes, list.outcomes, list.count * sizeof(Outcome)) == 0)
            break;
    if (at == *count)
        APPEND(arena, OutcomeList, *lists, *count,
               ((OutcomeList){COPY(arena, Outcome, list.outcomes, list.count), list.count}));
    return (Outcome)(MAX_OUTCOME - at);
}

bool candidate_from_instance(Arena *arena, const Instance *instance, Candidate *candidate,
                             Error *error) {
    int n = instance->n, m = instance->m;
    MetricType type = instance->metric.type;
    if (instance->region_count > MOST_REGIONS)
        return error_set(error,
                         "hunt takes at most %d regions, not %d; start from a smaller instance",
                         MOST_REGIONS, instance->region_count);
    *candidate = (Candidate){.question = instance->question,
                             .type = type == METRIC_MATRIX ? METRIC_GRAPH : type,
                             .n = n,
                             .m = m,
                             .outcome_limit = instance->outcome_limit,
                             .weights = {ALLOC(arena, double, m), m},
                             .outcomes = ALLOC(arena, Outcome, (size_t)n * m)};
    if (candidate->type == METRIC_GRAPH)
        take_edges(arena, instance, candidate);
    else
        take_vertices(arena, instance, candidate);
    take_classes(arena, instance, candidate);
    OutcomeList *lists = NULL;
    for (int s = 0; s < m; s++) {
        candidate->weights.values[s] = scenario_prior(instance, s);
        for (int v = 0; v < n; v++) {
            Outcome outcome =
                take_cell(arena, possible_outcomes(instance, v, s), &lists, &candidate->list_count);
            if (question_serves_demand(instance) && is_demanded(instance, s, v) != (outcome != 0))
                return error_set(error, "hunt needs outcome 0 exactly where there is no demand; "
                                        "use --problem isolation, or a random family");
            candidate_row(candidate, s)[swapped(v, 0, instance->root)] = outcome;
        }
    }
    candidate->lists = lists;
    return candidate_symbols(candidate) <= MAX_OUTCOME + 1 ||
           error_set(error, "its outcomes are numbered too high for a hunt; number them from 0");
}

Candidate candidate_clone(Arena *arena, const Candidate *candidate) {
    Candidate clone = {.classes = candidate->classes ? ALLOC(arena, int, candidate->m) : NULL,
                       .weights.values = ALLOC(arena, double, candidate->m),
                       .lengths.values = ALLOC(arena, double, candidate->lengths.count),
                       .ends =
                           arena_alloc(arena, candidate_edge_count(candidate), sizeof *clone.ends),
                       .outcomes = ALLOC(arena, Outcome, (size_t)candidate->n * candidate->m)};
    candidate_assign(&clone, candidate);
    return clone;
}

void candidate_assign(Candidate *copy, const Candidate *candidate) {
    Candidate room = *copy;
    *copy = *candidate;
    copy->weights.values =
        memcpy(room.weights.values, candidate->weights.values, candidate->m * sizeof(double));
    copy->lengths.values = memcpy(room.lengths.values, candidate->lengths.values,
                                  candidate->lengths.count * sizeof(double));
    if (candidate->classes)
        copy->classes = memcpy(room.classes, candidate->classes, candidate->m * sizeof(int));
    copy->ends =
        memcpy(room.ends, candidate->ends, candidate_edge_count(candidate) * sizeof *room.ends);
    copy->outcomes = memcpy(room.outcomes, candidate->outcomes,
                            (size_t)candidate->n * candidate->m * sizeof(Outcome));
}

static bool build_metric(const Candidate *candidate, Instance *instance, Error *error) {
    Arena *arena = instance->arena;
    int n = candidate->n, edge_count = candidate_edge_count(candidate);
    const double *lengths = candidate->lengths.values;
    if (candidate->type == METRIC_STAR) {
        double *costs = ALLOC(arena, double, n);
        memcpy(costs + 1, lengths, (n - 1) * sizeof *costs);
        return metric_from_costs(&instance->metric, n, costs, error);
    }
    if (candidate->type == METRIC_EUCLIDEAN) {
        Point *points = ALLOC(arena, Point, n);
        for (int v = 1; v < n; v++)
            points[v] = candidate_point(candidate, v);
        return metric_from_points(&instance->metric, arena, n, points, error);
    }
    Edge *edges = ALLOC(arena, Edge, edge_count);
    for (int e = 0; e < edge_count; e++)
        edges[e] = (Edge){candidate->ends[e][0], candidate->ends[e][1], lengths[e]};
    return metric_from_edges(&instance->metric, arena, n, edges, edge_count, error);
}

static void set_cell(const Candidate *candidate, Instance *instance, int scenario, int vertex,
                     Outcome cell) {
    int list = candidate_symbol_of(candidate, cell) - candidate->outcome_limit;
    if (list >= 0 && list < candidate->list_count) {
        instance_set_outcomes(instance, scenario, vertex, candidate->lists[list].outcomes,
                              candidate->lists[list].count);
        return;
    }
    if (cell != 0)
        instance_add_demand(instance, scenario, vertex);
    outcomes_at(instance, vertex)[scenario] = cell;
}

static void set_class(const Candidate *candidate, Instance *instance, int scenario) {
    if (candidate->question.stop != STOP_AT_REGION) {
        instance->scenario_classes[scenario] = candidate->class_names[candidate->classes[scenario]];
        return;
    }
    const char *names[MOST_REGIONS];
    int count = 0;
    for (int region = 0; region < candidate->class_count; region++)
        if (candidate->classes[scenario] >> region & 1)
            names[count++] = candidate->class_names[region];
    if (count > 0)
        instance_set_regions(instance, scenario, names, count);
}

Instance *candidate_build(const Candidate *candidate) {
    Error ignored;
    Instance *instance = instance_new(candidate->n, candidate->m, &ignored);
    if (!instance)
        return NULL;
    instance->question = candidate->question;
    for (int s = 0; s < candidate->m; s++) {
        const Outcome *row = candidate_row(candidate, s);
        instance->weights[s] = candidate->weights.values[s];
        if (candidate->classes)
            set_class(candidate, instance, s);
        for (int v = 0; v < candidate->n; v++)
            set_cell(candidate, instance, s, v, row[v]);
    }
    if (build_metric(candidate, instance, &ignored) && instance_finish(instance, NULL, &ignored) &&
        instance->m == candidate->m &&
        question_compare(instance->question, candidate->question) == 0)
        return instance;
    instance_free(instance);
    return NULL;
}

Point candidate_point(const Candidate *candidate, int vertex) {
    const double *lengths = candidate->lengths.values;
    return vertex == 0 ? (Point){0, 0} : (Point){lengths[2 * vertex - 2], lengths[2 * vertex - 1]};
}

void candidate_place(Candidate *candidate, int vertex, Point point) {
    candidate->lengths.values[2 * vertex - 2] = point.x;
    candidate->lengths.values[2 * vertex - 1] = point.y;
}

void candidate_swap_columns(Candidate *candidate, int u, int v) {
    for (int s = 0; s < candidate->m; s++)
        SWAP(Outcome, candidate_row(candidate, s)[u], candidate_row(candidate, s)[v]);
}

void candidate_swap_vertices(Candidate *candidate, int u, int v) {
    int stride = lengths_per_vertex(candidate);
    double *lengths = candidate->lengths.values;
    candidate_swap_columns(candidate, u, v);
    for (int i = 0; i < stride; i++)
        SWAP(double, lengths[(u - 1) * stride + i], lengths[(v - 1) * stride + i]);
    for (int e = 0; e < candidate_edge_count(candidate); e++)
        for (int end = 0; end < 2; end++)
            candidate->ends[e][end] = swapped(candidate->ends[e][end], u, v);
}

void candidate_swap_scenarios(Candidate *candidate, int s, int t) {
    SWAP(double, candidate->weights.values[s], candidate->weights.values[t]);
    if (candidate->classes)
        SWAP(int, candidate->classes[s], candidate->classes[t]);
    for (int v = 0; v < candidate->n; v++)
        SWAP(Outcome, candidate_row(candidate, s)[v], candidate_row(candidate, t)[v]);
}

void candidate_remove_edge(Candidate *candidate, int edge) {
    int last = --candidate->lengths.count;
    candidate->lengths.values[edge] = candidate->lengths.values[last];
    memmove(candidate->ends[edge], candidate->ends[last], sizeof *candidate->ends);
}

static bool touches(const Candidate *candidate, int edge, int vertex) {
    return candidate->ends[edge][0] == vertex || candidate->ends[edge][1] == vertex;
}

static void contract(Candidate *candidate, int vertex, bool lengthen) {
    double *lengths = candidate->lengths.values, way = HUGE_VAL;
    int nearest = 0;
    for (int e = 0; e < candidate->lengths.count; e++) {
        int other = candidate->ends[e][0] + candidate->ends[e][1] - vertex;
        if (touches(candidate, e, vertex) && other != vertex && lengths[e] < way) {
            way = lengths[e];
            nearest = other;
        }
    }
    for (int e = candidate->lengths.count - 1; e >= 0; e--) {
        if (!touches(candidate, e, vertex))
            continue;
        int *ends = candidate->ends[e];
        ends[ends[0] != vertex] = nearest;
        lengths[e] += lengthen ? way : 0;
        if (ends[0] == ends[1] || touches(candidate, e, vertex))
            candidate_remove_edge(candidate, e);
    }
}

void candidate_remove_vertex(Candidate *candidate, int vertex, bool lengthen) {
    int last = candidate->n - 1;
    for (int v = vertex; v < last; v++)
        candidate_swap_vertices(candidate, v, v + 1);
    if (candidate->type == METRIC_GRAPH)
        contract(candidate, last, lengthen);
    candidate->lengths.count -= lengths_per_vertex(candidate);
    for (int s = 1; s < candidate->m; s++)
        memmove(candidate->outcomes + (size_t)s * last, candidate_row(candidate, s),
                last * sizeof(Outcome));
    candidate->n = last;
}

void candidate_remove_scenario(Candidate *candidate, int scenario) {
    for (int s = scenario; s < candidate->m - 1; s++)
        candidate_swap_scenarios(candidate, s, s + 1);
    candidate->weights.count = --candidate->m;
}
