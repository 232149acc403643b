#include "generators/random/random_family.h"

#include "core/support/compare.h"
#include "generators/random/demand.h"

typedef enum { DEMAND_INDEPENDENT, DEMAND_CLUSTERED } Demand;
static const char *const demand_names[] = {"independent", "clustered", NULL};

typedef enum { PRIOR_UNIFORM, PRIOR_RANDOM, PRIOR_ZIPF, PRIOR_GEOMETRIC } Prior;
static const char *const prior_names[] = {"uniform", "random", "zipf", "geometric", NULL};

#define LEAST_WEIGHT 1e-300

const Option n_parameter = SIZE_PARAMETER("n", "12", 1, MAX_VERTICES, "vertices, with the root");
const Option m_parameter = SIZE_PARAMETER("m", "12", 1, MAX_SCENARIOS, "distinct scenarios");
const Option problem_parameter =
    CHOICE_PARAMETER("problem", "isolation", problem_names, "the objective; odt needs a star");
const Option demand_parameter = CHOICE_PARAMETER(
    "demand", "independent", demand_names, "whether a scenario's demands lie near each other");
const Option density_parameter =
    NUMBER_PARAMETER("density", "0.3", 0, 1, "the chance that a vertex is demanded");
const Option outcomes_parameter = INTEGER_PARAMETER(
    "outcomes", "2", 2, MAX_OUTCOME + 1, "outcomes of a vertex: 0 without demand, the rest with");
const Option prior_parameter =
    CHOICE_PARAMETER("prior", "random", prior_names, "the weights of the scenarios");
const Option exponent_parameter =
    NUMBER_PARAMETER("exponent", "1", 0, 100, "for prior=zipf: rank r weighs r^-exponent");
const Option decay_parameter =
    NUMBER_PARAMETER("decay", "0.5", 0, 1, "for prior=geometric: each weight over the one before");
const Option spread_parameter = NUMBER_PARAMETER(
    "spread", "10", 1, 1e15, "test costs and edge lengths are uniform from 1 to this");
const Option classes_parameter = INTEGER_PARAMETER(
    "classes", "0", 0, MAX_SCENARIOS, "classes to tell apart; 0 tells every scenario apart");

const Option regions_parameter =
    INTEGER_PARAMETER("regions", "0", 0, MAX_SCENARIOS,
                      "classes that overlap, of which any true one will do; 0 for none");
const Option overlap_parameter =
    NUMBER_PARAMETER("overlap", "0.5", 0, 0.9,
                     "with regions: the chance that a scenario lies in one more, again and again");

static DemandModel demand_model(const Spec *spec, int n) {
    return (DemandModel){.sites = n - 1,
                         .density = spec_number(spec, "density"),
                         .outcomes = spec_integer(spec, "outcomes"),
                         .clustered = spec_integer(spec, "demand") == DEMAND_CLUSTERED,
                         .sets_differ = problem_serves_demand(spec_integer(spec, "problem"))};
}

static const int *shuffled_scenarios(Arena *arena, Random *random, int m) {
    int *order = ALLOC(arena, int, m);
    for (int s = 0; s < m; s++)
        order[s] = s;
    random_shuffle(random, order, m);
    return order;
}

/* Ranks are shuffled, since the scenarios drawn first tend to be those of the likeliest sizes. */
void draw_weights(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices) {
    Random random = spec_random(spec, "weights");
    Prior prior = spec_integer(spec, "prior");
    double exponent = spec_number(spec, "exponent"), decay = spec_number(spec, "decay");
    const int *by_rank = shuffled_scenarios(scratch, &random, instance->m);
    for (int rank = 0; rank < instance->m; rank++) {
        double weight = 1;
        if (prior == PRIOR_RANDOM)
            weight = random_between(&random, 0.05, 1);
        else if (prior == PRIOR_ZIPF)
            weight = 1 / pow(rank + 1, exponent);
        else if (prior == PRIOR_GEOMETRIC)
            weight = pow(decay, rank);
        instance->weights[by_rank[rank]] = max_double(weight, LEAST_WEIGHT);
    }
    if (prior != PRIOR_ZIPF)
        spec_notify_unused(spec, "exponent", "without prior=zipf", notices);
    if (prior != PRIOR_GEOMETRIC)
        spec_notify_unused(spec, "decay", "without prior=geometric", notices);
}

bool check_classes(const Spec *spec, Error *error) {
    int m = spec_integer(spec, "m"), regions = spec_integer(spec, "regions");
    if (regions > 0 && spec_integer(spec, "classes") > 0)
        return error_set(error,
                         "regions are classes that overlap; give classes or regions, not both");
    if (regions > m)
        return error_set(error, "every region needs a scenario; lower regions to %d or raise m", m);
    return spec_integer(spec, "classes") <= m ||
           error_set(error, "every class needs a scenario; lower classes to %d or raise m", m);
}

/* Each scenario is dealt its first region, and draws the others without repeats. */
static void draw_regions(Instance *instance, const Spec *spec, Arena *scratch) {
    int regions = spec_integer(spec, "regions");
    double overlap = spec_number(spec, "overlap");
    Random random = spec_random(spec, "regions");
    const int *order = shuffled_scenarios(scratch, &random, instance->m);
    const char **names = ALLOC(scratch, const char *, regions),
               **own = ALLOC(scratch, const char *, regions);
    int *last_taker = ALLOC(scratch, int, regions);
    for (int r = 0; r < regions; r++)
        names[r] = arena_format(instance->arena, "%d", r + 1);
    for (int i = 0; i < instance->m; i++) {
        int count = 0, region = i % regions;
        do {
            while (last_taker[region] == i + 1)
                region = random_below(&random, regions);
            last_taker[region] = i + 1;
            own[count++] = names[region];
        } while (count < regions && random_unit(&random) < overlap);
        instance_set_regions(instance, order[i], own, count);
    }
}

/* Dealt like cards, so that their sizes differ by at most one. */
void draw_classes(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices) {
    if (spec_integer(spec, "regions") > 0)
        draw_regions(instance, spec, scratch);
    else
        spec_notify_unused(spec, "overlap", "without regions", notices);
    int classes = spec_integer(spec, "classes");
    if (classes == 0)
        return;
    Random random = spec_random(spec, "classes");
    const int *order = shuffled_scenarios(scratch, &random, instance->m);
    const char **names = instance->scenario_classes;
    for (int i = 0; i < instance->m; i++)
        names[order[i]] = i < classes ? arena_format(instance->arena, "class %d", i + 1)
                                      : names[order[i - classes]];
}

Instance *random_member_new(const Spec *spec, MetricType type, int n, Error *error) {
    Problem problem = spec_integer(spec, "problem");
    if (problem == PROBLEM_ODT && type != METRIC_STAR) {
        error_write(error, "problem odt needs a star; use problem=isolation, or the family star");
        return NULL;
    }
    DemandModel model = demand_model(spec, n);
    int m = spec_integer(spec, "m");
    if (!metric_check_size(type, n, error) || !demand_check_count(&model, m, error) ||
        !check_classes(spec, error))
        return NULL;
    Instance *instance = instance_new(n, m, error);
    if (instance)
        instance->problem = problem;
    return instance;
}

void random_member_draw_scenarios(Instance *instance, const Spec *spec, Arena *scratch,
                                  const Notices *notices) {
    DemandModel model = demand_model(spec, instance->n);
    Random random = spec_random(spec, "outcomes");
    demand_draw(instance, &model, &random, scratch);
    draw_weights(instance, spec, scratch, notices);
    draw_classes(instance, spec, scratch, notices);
}

Instance *random_member(const Spec *spec, MetricType type, MetricMaker make_metric, Arena *scratch,
                        const Notices *notices, Error *error) {
    Instance *instance = random_member_new(spec, type, spec_integer(spec, "n"), error);
    Random random = spec_random(spec, "metric");
    if (!instance || !make_metric(instance, spec, &random, error)) {
        instance_free(instance);
        return NULL;
    }
    random_member_draw_scenarios(instance, spec, scratch, notices);
    return instance;
}

double random_length(const Spec *spec, Random *random) {
    return random_between(random, 1, spec_number(spec, "spread"));
}

void random_tree_edges(const Spec *spec, Random *random, int n, Edge *edges) {
    for (int v = 1; v < n; v++) {
        int parent = random_below(random, v);
        edges[v - 1] = (Edge){parent, v, random_length(spec, random)};
    }
}

bool random_star(Instance *instance, const Spec *spec, Random *random, Error *error) {
    double *costs = ALLOC(instance->arena, double, instance->n);
    for (int v = 1; v < instance->n; v++)
        costs[v] = random_length(spec, random);
    return metric_from_costs(&instance->metric, instance->n, costs, error);
}

Point random_point(Random *random) {
    double x = random_between(random, 0, SQUARE_SIDE);
    return (Point){x, random_between(random, 0, SQUARE_SIDE)};
}

bool random_points(Instance *instance, const Spec *spec, Random *random, Error *error) {
    (void)spec;
    Point *points = ALLOC(instance->arena, Point, instance->n);
    for (int v = 0; v < instance->n; v++)
        points[v] = random_point(random);
    return metric_from_points(&instance->metric, instance->arena, instance->n, points, error);
}
