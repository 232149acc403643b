/* Bad instances have numbers of very different sizes, poised just on one side of the solver's
 * decisions. So steps come in all sizes, and some move many numbers while keeping their ratios. */
#include "bench/analysis/hunt/mutate.h"

#include "core/support/compare.h"

#include <gsl/gsl_randist.h>
#include <string.h>

#define LEAST_STEP 0.003 /* in the logarithm of a number, or as a share of a distance */
#define LARGEST_STEP 4.0
#define FURTHER_STEP_CHANCE 0.3
#define RADIUS 100.0 /* of the disc around the root, which the farthest point lies on */

static double step_size(Random *random) {
    return exp(random_between(random, log(LEAST_STEP), log(LARGEST_STEP)));
}

static double random_factor(Random *random) {
    gsl_rng generator = random_as_gsl(random);
    return gsl_ran_lognormal(&generator, 0, step_size(random));
}

static double *any_of(Numbers numbers, Random *random) {
    return &numbers.values[random_below(random, numbers.count)];
}

static int any_site(const Candidate *candidate, Random *random) {
    return 1 + random_below(random, candidate->n - 1);
}

static Outcome *any_row(const Candidate *candidate, Random *random) {
    return candidate_row(candidate, random_below(random, candidate->m));
}

/* Scales one number, or all up to one, or makes one nearly another. */
static void vary(Numbers numbers, double factor, Random *random) {
    double *chosen = any_of(numbers, random), pivot = *chosen, kind = random_unit(random);
    if (kind < 0.6)
        *chosen *= factor;
    else if (kind < 0.75)
        *chosen = *any_of(numbers, random) * factor;
    else
        for (int i = 0; i < numbers.count; i++)
            numbers.values[i] *= numbers.values[i] <= pivot ? factor : 1;
}

static void vary_weights(Candidate *candidate, Random *random) {
    vary(candidate->weights, random_factor(random), random);
}

static Point shifted(Point point, Point shift) {
    return (Point){point.x + shift.x, point.y + shift.y};
}

static double gap(Point a, Point b) {
    return hypot(a.x - b.x, a.y - b.y);
}

/* Moves a point on the scale of its distance to another: alone, with all that are nearer to it than
 * that other, or to beside the other. */
static void move_points(Candidate *candidate, Random *random) {
    int v = any_site(candidate, random);
    int other = (v + any_site(candidate, random)) % candidate->n;
    Point from = candidate_point(candidate, v), landmark = candidate_point(candidate, other), shift;
    double reach = gap(from, landmark), kind = random_unit(random);
    gsl_rng generator = random_as_gsl(random);
    double size = (reach > 0 ? reach : RADIUS) * step_size(random) / 2;
    gsl_ran_bivariate_gaussian(&generator, size, size, 0, &shift.x, &shift.y);
    if (kind < 0.75) {
        candidate_place(candidate, v, shifted(kind < 0.6 ? from : landmark, shift));
        return;
    }
    for (int u = 1; u < candidate->n; u++)
        if (gap(from, candidate_point(candidate, u)) < reach)
            candidate_place(candidate, u, shifted(candidate_point(candidate, u), shift));
}

static void vary_lengths(Candidate *candidate, Random *random) {
    if (candidate->type == METRIC_EUCLIDEAN)
        move_points(candidate, random);
    else
        vary(candidate->lengths, random_factor(random), random);
}

/* One that the scenario demands, unless it demands few. */
static int site_of(const Candidate *candidate, int scenario, Random *random) {
    int v = any_site(candidate, random);
    for (int tries = 2 * candidate->n; tries > 0 && !candidate_row(candidate, scenario)[v]; tries--)
        v = any_site(candidate, random);
    return v;
}

/* Puts `vertex` where `model` is, but `factor` times as far out. In a graph, only scales its edges.
 */
static void place_like(Candidate *candidate, int vertex, int model, double factor) {
    double *lengths = candidate->lengths.values;
    if (candidate->type == METRIC_STAR) {
        lengths[vertex - 1] = lengths[model - 1] * factor;
    } else if (candidate->type == METRIC_EUCLIDEAN) {
        Point point = candidate_point(candidate, model);
        candidate_place(candidate, vertex, (Point){point.x * factor, point.y * factor});
    }
    for (int e = 0; e < candidate_edge_count(candidate); e++)
        if (candidate->ends[e][0] == vertex || candidate->ends[e][1] == vertex)
            lengths[e] *= factor;
}

/* A scenario and a vertex that it demands grow together, which keeps a rule's gain per cost. */
static void vary_together(Candidate *candidate, Random *random) {
    int s = random_below(random, candidate->m), v = site_of(candidate, s, random);
    double factor = random_factor(random);
    candidate->weights.values[s] *= factor;
    place_like(candidate, v, v, factor);
}

/* Traps are chains of like links. This adds a link: a scenario and a vertex take after another such
 * pair, and all lighter scenarios make room. */
static void repeat_pattern(Candidate *candidate, Random *random) {
    int model = random_below(random, candidate->m), model_site = site_of(candidate, model, random);
    int s = random_below(random, candidate->m), v = site_of(candidate, s, random);
    double *weights = candidate->weights.values, pivot = weights[model];
    double shrinkage = exp(-random_between(random, 0, LARGEST_STEP / 2));
    Outcome *row = candidate_row(candidate, s), seen = candidate_row(candidate, model)[model_site];
    memmove(row + 1, candidate_row(candidate, model) + 1, (candidate->n - 1) * sizeof *row);
    for (int t = 0; t < candidate->m; t++) {
        candidate_row(candidate, t)[v] = t == model ? 0 : candidate_row(candidate, t)[model_site];
        weights[t] *= weights[t] < pivot ? shrinkage : 1;
    }
    row[model_site] = 0;
    row[v] = seen;
    weights[s] = pivot * shrinkage;
    place_like(candidate, v, model_site, random_factor(random));
}

static void rewire(Candidate *candidate, Random *random) {
    int *ends = candidate->ends[random_below(random, candidate_edge_count(candidate))];
    int end = random_below(random, 2);
    ends[end] = (ends[!end] + any_site(candidate, random)) % candidate->n;
}

static void advance(const Candidate *candidate, Outcome *cell, int steps) {
    *cell = candidate_cell_of(candidate, (candidate_symbol_of(candidate, *cell) + steps) %
                                             candidate_symbols(candidate));
}

static void alter(const Candidate *candidate, Outcome *cell, Random *random) {
    advance(candidate, cell, 1 + random_below(random, candidate_symbols(candidate) - 1));
}

static void change_outcome(Candidate *candidate, Random *random) {
    Outcome *row = any_row(candidate, random);
    alter(candidate, &row[any_site(candidate, random)], random);
}

/* One scenario becomes another, but for one outcome. */
static void imitate_scenario(Candidate *candidate, Random *random) {
    Outcome *row = any_row(candidate, random);
    memmove(row + 1, any_row(candidate, random) + 1, (candidate->n - 1) * sizeof *row);
    alter(candidate, &row[any_site(candidate, random)], random);
}

/* One vertex tells what another does, or nothing, but for one scenario. */
static void imitate_vertex(Candidate *candidate, Random *random) {
    int v = any_site(candidate, random);
    int model = random_below(random, 2) ? any_site(candidate, random) : NONE;
    for (int s = 0; s < candidate->m; s++)
        candidate_row(candidate, s)[v] = model == NONE ? 0 : candidate_row(candidate, s)[model];
    alter(candidate, &any_row(candidate, random)[v], random);
}

static void rotate_outcomes(Candidate *candidate, Random *random) {
    int v = any_site(candidate, random);
    for (int s = 0; s < candidate->m; s++)
        advance(candidate, &candidate_row(candidate, s)[v], 1);
}

static void exchange_vertices(Candidate *candidate, Random *random) {
    int u = any_site(candidate, random);
    candidate_swap_columns(candidate, u, any_site(candidate, random));
}

static void change_class(Candidate *candidate, Random *random) {
    int s = random_below(random, candidate->m);
    int class = random_below(random, candidate->class_count), *own = &candidate->classes[s];
    if (candidate->question.stop != STOP_AT_REGION)
        *own = class;
    else if (*own == 1 << class ||
             random_below(random, 2)) /* it moves there, or enters or leaves */
        *own = 1 << class;
    else
        *own ^= 1 << class;
}

static const struct {
    void (*take)(Candidate *candidate, Random *random);
    unsigned parts; /* all of which must be free */
    int frequency;
} steps[] = {
    {vary_weights, PART_WEIGHTS, 20},
    {vary_lengths, PART_LENGTHS, 26},
    {vary_together, PART_WEIGHTS | PART_LENGTHS, 10},
    {repeat_pattern, PART_WEIGHTS | PART_LENGTHS | PART_OUTCOMES, 8},
    {rewire, PART_EDGES, 12},
    {change_outcome, PART_OUTCOMES, 24},
    {imitate_scenario, PART_OUTCOMES, 5},
    {imitate_vertex, PART_OUTCOMES, 6},
    {rotate_outcomes, PART_OUTCOMES, 1},
    {exchange_vertices, PART_OUTCOMES, 3},
    {change_class, PART_CLASSES, 8},
};
enum { STEP_COUNT = sizeof steps / sizeof *steps };

static int frequency_of(const Hunt *hunt, const Candidate *candidate, int step) {
    unsigned parts = hunt->free_parts & ~(candidate_edge_count(candidate) > 0 ? 0U : PART_EDGES) &
                     ~(candidate->classes ? 0U : PART_CLASSES);
    return (steps[step].parts & ~parts) == 0 ? steps[step].frequency : 0;
}

static int total_frequency(const Hunt *hunt, const Candidate *candidate) {
    int total = 0;
    for (int step = 0; step < STEP_COUNT; step++)
        total += frequency_of(hunt, candidate, step);
    return total;
}

bool can_mutate(const Hunt *hunt, const Candidate *candidate) {
    return candidate->n > 1 && total_frequency(hunt, candidate) > 0;
}

/* Scales the numbers to start at 1. If they then pass the range, a root of each takes its place,
 * which keeps their order and makes no ties. A zero becomes 1. */
static void fit_numbers(Numbers numbers, double range) {
    double least = numbers_least(numbers), largest = 1;
    for (int i = 0; i < numbers.count; i++)
        largest = max_double(largest, numbers.values[i] / least);
    double power = largest > range ? log(range) / log(largest) : 1;
    for (int i = 0; i < numbers.count; i++)
        numbers.values[i] = numbers.values[i] > 0 ? pow(numbers.values[i] / least, power) : 1;
}

static void fit_points(Candidate *candidate) {
    double farthest = 0;
    for (int v = 1; v < candidate->n; v++)
        farthest = max_double(farthest, gap(candidate_point(candidate, v), (Point){0, 0}));
    for (int i = 0; farthest > 0 && i < candidate->lengths.count; i++)
        candidate->lengths.values[i] *= RADIUS / farthest;
}

/* A cap fixes the scale. A length of twice the cap is as useless as any longer one. */
static void fit_under_cap(Candidate *candidate, double range) {
    double most = 2 * candidate->question.cap,
           least = candidate->type == METRIC_EUCLIDEAN ? -most : most / range;
    for (int i = 0; i < candidate->lengths.count; i++)
        candidate->lengths.values[i] =
            min_double(most, max_double(least, candidate->lengths.values[i]));
}

void fit_to_range(const Hunt *hunt, Candidate *candidate) {
    if (hunt->free_parts & PART_WEIGHTS)
        fit_numbers(candidate->weights, hunt->range);
    if (!(hunt->free_parts & PART_LENGTHS))
        return;
    if (isfinite(candidate->question.cap))
        fit_under_cap(candidate, hunt->range);
    else if (candidate->type == METRIC_EUCLIDEAN)
        fit_points(candidate);
    else
        fit_numbers(candidate->lengths, hunt->range);
}

void mutate(const Hunt *hunt, Candidate *candidate, Random *random) {
    do {
        int ticket = random_below(random, total_frequency(hunt, candidate)), step = 0;
        while ((ticket -= frequency_of(hunt, candidate, step)) >= 0)
            step++;
        steps[step].take(candidate, random);
    } while (random_unit(random) < FURTHER_STEP_CHANCE);
    fit_to_range(hunt, candidate);
}

void scramble(const Hunt *hunt, Candidate *candidate, Random *random) {
    Arena *scratch = arena_new();
    Candidate trial = candidate_clone(scratch, candidate);
    for (int left = 8 * (candidate->n + candidate->m); left > 0; left--) {
        candidate_assign(&trial, candidate);
        mutate(hunt, &trial, random);
        Instance *instance = candidate_build(&trial);
        if (instance)
            candidate_assign(candidate, &trial);
        instance_free(instance);
    }
    arena_free(scratch);
}
