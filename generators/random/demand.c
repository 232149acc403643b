/* Redrawing each repeated scenario would take for ever at a density near 0 or 1, or with m near the
 * number of scenarios there are. But scenarios with equally many demands are equally likely. So we
 * draw that size first, by the probability that it has left, and then redraw only within the size.
 * The distribution is the same, and even exhausting a size takes only a logarithmic factor more. */
#include "generators/random/demand.h"

#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/key_table.h"
#include "core/support/sort.h"

#include <gsl/gsl_sf_gamma.h>
#include <stdlib.h>

/* The scenarios with one number of demands. */
typedef struct {
    double count; /* exact when it is small enough to matter; may be infinite */
    double log_mass;
    double mass; /* relative to the likeliest class that is not exhausted */
    int drawn;
} SizeClass;

typedef struct {
    const Instance *instance;
    const DemandModel *model;
    Random *random;
    Arena *arena;
    SizeClass *classes;
    int *sites;      /* in no particular order; a draw moves its choice to the front */
    int **nearest;   /* for each centre, once asked for: the sites by distance from it */
    Outcome *labels; /* of the sites at the front */
    KeyTable seen;
} Sampler;

/* How many outcomes of one demanded site make different scenarios. */
static int telling_labels(const DemandModel *model) {
    return model->sets_differ ? 1 : model->outcomes - 1;
}

bool demand_check_count(const DemandModel *model, int m, Error *error) {
    int choices = (model->density < 1) + (model->density > 0 ? telling_labels(model) : 0);
    double most = pow(choices, model->sites);
    if (m <= most)
        return true;
    if (choices == 1)
        return error_set(error,
                         "at density=%g every scenario is the same; give a density strictly "
                         "between 0 and 1",
                         model->density);
    int sites = model->sites;
    while (pow(choices, sites) < m)
        sites++;
    return error_set(error,
                     "only %.0f distinct %s on %d vertices, as the root has no demand; lower m to "
                     "%.0f or raise n to %d",
                     most,
                     most == 1            ? "scenario exists"
                     : model->sets_differ ? "demand sets exist"
                                          : "scenarios exist",
                     model->sites + 1, most, sites + 1);
}

static bool is_exhausted(const SizeClass *class) {
    return class->drawn >= class->count || isinf(class->log_mass);
}

static void rescale_classes(SizeClass *classes, int sites) {
    double top = -HUGE_VAL;
    for (int size = 0; size <= sites; size++)
        if (!is_exhausted(&classes[size]))
            top = max_double(top, classes[size].log_mass);
    for (int size = 0; size <= sites; size++)
        classes[size].mass = is_exhausted(&classes[size]) ? 0 : exp(classes[size].log_mass - top);
}

static SizeClass *new_classes(Arena *arena, const DemandModel *model) {
    int sites = model->sites;
    SizeClass *classes = ALLOC(arena, SizeClass, sites + 1);
    for (int size = 0; size <= sites; size++) {
        double log_sets = gsl_sf_lnchoose(sites, size);
        classes[size].count = round(exp(log_sets + size * log(telling_labels(model))));
        classes[size].log_mass = log_sets + (size > 0 ? size * log(model->density) : 0) +
                                 (size < sites ? (sites - size) * log1p(-model->density) : 0);
    }
    rescale_classes(classes, sites);
    return classes;
}

static double mass_left(const SizeClass *class) {
    return class->drawn ? class->mass * (1 - class->drawn / class->count) : class->mass;
}

static int draw_size(Sampler *sampler) {
    SizeClass *classes = sampler->classes;
    int sites = sampler->model->sites, chosen = 0;
    double total = 0;
    for (int size = 0; size <= sites; size++)
        total += mass_left(&classes[size]);
    double target = total * random_unit(sampler->random), passed = 0;
    for (int size = 0; size <= sites && passed <= target; size++) {
        if (classes[size].mass > 0)
            chosen = size;
        passed += mass_left(&classes[size]);
    }
    classes[chosen].drawn++;
    if (is_exhausted(&classes[chosen]))
        rescale_classes(classes, sites);
    return chosen;
}

static int site_vertex(const Instance *instance, int site) {
    return site + (site >= instance->root);
}

/* On a star the cheapest tests are nearest to everything, so there the sites stand in a ring. */
static double separation(const Instance *instance, int a, int b) {
    if (instance_is_star(instance))
        return min_int(abs(a - b), instance->n - 1 - abs(a - b));
    return distance(instance, site_vertex(instance, a), site_vertex(instance, b));
}

static const int *sites_around(Sampler *sampler, int centre) {
    int sites = sampler->model->sites;
    if (!sampler->nearest[centre]) {
        int *nearest = sampler->nearest[centre] = ALLOC(sampler->arena, int, sites);
        ArenaMark mark = arena_mark(sampler->arena);
        Keyed *order = ALLOC(sampler->arena, Keyed, sites);
        for (int site = 0; site < sites; site++)
            order[site] = (Keyed){separation(sampler->instance, centre, site), site};
        sort_keyed(order, sites);
        for (int i = 0; i < sites; i++)
            nearest[i] = order[i].item;
        arena_release(sampler->arena, mark);
    }
    return sampler->nearest[centre];
}

/* Chooses `size` sites among the `reach` nearest to a random centre, and gives a fingerprint. */
static uint64_t draw_sites(Sampler *sampler, int size, int reach) {
    const DemandModel *model = sampler->model;
    int *sites = sampler->sites;
    if (model->clustered && size > 0) {
        int centre = random_below(sampler->random, model->sites);
        memcpy(sites, sites_around(sampler, centre), reach * sizeof *sites);
    }
    uint64_t fingerprint = 0;
    for (int i = 0; i < size; i++) {
        int at = i + random_below(sampler->random, reach - i), site = sites[at];
        sites[at] = sites[i];
        sites[i] = site;
        int label =
            model->outcomes > 2 ? 1 + random_below(sampler->random, model->outcomes - 1) : 1;
        sampler->labels[i] = (Outcome)label;
        fingerprint += hash_mix((uint64_t)site << 16 | (model->sets_differ ? 1 : label));
    }
    return fingerprint;
}

/* A cluster covers four fifths of its neighbourhood, which widens each time it gives a repeat. */
static void draw_new_sites(Sampler *sampler, int size) {
    int sites = sampler->model->sites;
    int reach = sampler->model->clustered ? min_int(sites, size + size / 4) : sites;
    while (!key_table_add(sampler->arena, &sampler->seen, draw_sites(sampler, size, reach), 0))
        reach = min_int(sites, reach + 1 + reach / 16);
}

void demand_draw(Instance *instance, const DemandModel *model, Random *random, Arena *scratch) {
    Sampler sampler = {.instance = instance,
                       .model = model,
                       .random = random,
                       .arena = scratch,
                       .classes = new_classes(scratch, model),
                       .sites = ALLOC(scratch, int, model->sites),
                       .nearest = ALLOC(scratch, int *, model->sites),
                       .labels = ALLOC(scratch, Outcome, model->sites),
                       .seen = key_table_for(scratch, instance->m)};
    for (int site = 0; site < model->sites; site++)
        sampler.sites[site] = site;
    for (int s = 0; s < instance->m; s++) {
        int size = draw_size(&sampler);
        draw_new_sites(&sampler, size);
        for (int i = 0; i < size; i++) {
            int vertex = site_vertex(instance, sampler.sites[i]);
            bits_add(demand_of(instance, s), vertex);
            outcomes_at(instance, vertex)[s] = sampler.labels[i];
        }
    }
}
