/* A fit lowers the sum of the squared relative errors of the distances, by stochastic descent: it
 * moves one pair at a time towards its distance, by steps that shrink. */
#include "bench/pictures/places.h"

#include "core/support/compare.h"
#include "core/support/random.h"

enum { SWEEPS = 60, PARTNERS = 100, RESTARTS = 10 };
#define LAST_STEP 1e-7 /* in squared radii */

typedef struct {
    const Instance *instance;
    double radius; /* the farthest vertex from the root; the unit of `places` */
    Point *places;
    Random random;
} Fit;

static Point *places_on_rays(Arena *arena, const Instance *instance) {
    Point *places = ALLOC(arena, Point, instance->n);
    for (int v = 0; v < instance->n; v++) {
        double angle = 2 * M_PI * (v - (v > instance->root)) / max_int(3, instance->n - 1);
        double reach = instance->metric.costs[v];
        places[v] = (Point){reach * sin(angle), reach * cos(angle)};
    }
    return places;
}

static double wanted_between(const Fit *fit, int u, int v) {
    return fit->instance->metric.distances[u * fit->instance->n + v] / fit->radius;
}

static double gap_between(const Fit *fit, int u, int v) {
    double dx = fit->places[u].x - fit->places[v].x, dy = fit->places[u].y - fit->places[v].y;
    return sqrt(dx * dx + dy * dy);
}

static void move_pair(Fit *fit, int u, int v, double step) {
    double wanted = wanted_between(fit, u, v), gap = gap_between(fit, u, v);
    if (gap == 0)
        return;
    double pull = step < wanted * wanted ? step / (wanted * wanted) : 1;
    double share = pull * (gap - wanted) / (2 * gap);
    Point *a = &fit->places[u], *b = &fit->places[v];
    Point shift = {share * (a->x - b->x), share * (a->y - b->y)};
    *a = (Point){a->x - shift.x, a->y - shift.y};
    *b = (Point){b->x + shift.x, b->y + shift.y};
}

/* Among many vertices random partners are far apart, so a graph's edges are moved as well. */
static void descend(Fit *fit, int *order) {
    const Metric *metric = &fit->instance->metric;
    for (int v = 0; v < metric->n; v++) {
        order[v] = v;
        fit->places[v].x = random_unit(&fit->random);
        fit->places[v].y = random_unit(&fit->random);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        double step = 4 * pow(LAST_STEP, sweep / (SWEEPS - 1.0));
        random_shuffle(&fit->random, order, metric->n);
        for (int i = 0; i < metric->n; i++)
            for (int k = 0; k < min_int(PARTNERS, metric->n); k++)
                move_pair(fit, order[i], random_below(&fit->random, metric->n), step);
        for (int e = 0; metric->n > PARTNERS && e < metric->edge_count; e++)
            move_pair(fit, metric->edges[e].from, metric->edges[e].to, step / PARTNERS);
    }
}

static double stress_of(const Fit *fit) {
    double stress = 0;
    for (int u = 0; u < fit->instance->n; u++) {
        for (int v = 0; v < u; v++) {
            double wanted = wanted_between(fit, u, v);
            double error = (gap_between(fit, u, v) - wanted) / (wanted + sqrt(LAST_STEP));
            stress += error * error;
        }
    }
    return stress;
}

const Point *places_of(Arena *arena, const Instance *instance) {
    int n = instance->n;
    if (instance->metric.points)
        return instance->metric.points;
    if (instance_is_star(instance))
        return places_on_rays(arena, instance);
    Fit fit = {instance, 0, ALLOC(arena, Point, n), random_seeded(1)};
    for (int v = 0; v < n; v++)
        fit.radius = max_double(fit.radius, instance->metric.distances[instance->root * n + v]);
    if (fit.radius == 0)
        return fit.places;
    int *order = ALLOC(arena, int, n);
    const Point *best = NULL;
    double least = INFINITY;
    for (int start = 0; start < (n > PARTNERS ? 1 : RESTARTS); start++) { /* few may fold over */
        descend(&fit, order);
        double stress = stress_of(&fit);
        if (!best || stress < least) {
            best = COPY(arena, Point, fit.places, n);
            least = stress;
        }
    }
    return best;
}
