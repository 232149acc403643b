/* Test sequencing: at most one part of an acyclic network is faulty, and a test at a point sees
 * every fault upstream of it. */
#include "generators/random/distinct_demands.h"
#include "generators/random/random_family.h"

enum {
    MAX_FAN_OUT = 2,
    REPEATS_PER_WIDTH = 4, /* so many repeats, and a faulty part feeds one point more */
    MAX_WIDTH = 16,
};

static const Option healthy_parameter =
    NUMBER_PARAMETER("healthy", "0.7", 1e-6, 1 - 1e-6, "the probability that there is no fault");

/* A point feeds only lower ones. */
typedef struct {
    int n;
    int *feeds; /* MAX_FAN_OUT for each point; 0, the root, where it feeds none */
    int *stack;
    bool healthy_drawn;
    Random random;
} Network;

static Network network_new(Arena *arena, const Spec *spec, int n) {
    Network network = {.n = n,
                       .feeds = ALLOC(arena, int, MAX_FAN_OUT *n),
                       .stack = ALLOC(arena, int, MAX_FAN_OUT *n + 1),
                       .random = spec_random(spec, "outcomes")};
    for (int point = 2; point < n; point++)
        for (int wire = 0; wire < MAX_FAN_OUT; wire++)
            if (random_below(&network.random, 2))
                network.feeds[MAX_FAN_OUT * point + wire] =
                    1 + random_below(&network.random, point - 1);
    return network;
}

static void spread_downstream(Network *network, int start, Word *failing) {
    network->stack[0] = start;
    for (int depth = 1; depth > 0;) {
        int point = network->stack[--depth];
        if (point == 0 || bits_has(failing, point))
            continue;
        bits_add(failing, point);
        for (int wire = 0; wire < MAX_FAN_OUT; wire++)
            network->stack[depth++] = network->feeds[MAX_FAN_OUT * point + wire];
    }
}

/* The first scenario is the one without a fault. */
static void draw_fault(void *model, int repeats, Word *failing) {
    Network *network = model;
    bool has_fault = network->healthy_drawn && network->n > 1;
    network->healthy_drawn = true;
    int width = has_fault ? 1 + repeats / REPEATS_PER_WIDTH % MAX_WIDTH : 0;
    for (int fed = 0; fed < width; fed++)
        spread_downstream(network, 1 + random_below(&network->random, network->n - 1), failing);
}

static void weigh_healthy_state(Instance *instance, double healthy) {
    double faulty = 0;
    for (int s = 1; s < instance->m; s++)
        faulty += instance->weights[s];
    if (instance->m > 1)
        instance->weights[0] = faulty * healthy / (1 - healthy);
    instance->scenario_names[0] = "no fault";
}

static bool fill(Instance *instance, const Spec *spec, Arena *scratch, const Notices *notices,
                 Error *error) {
    instance->problem = PROBLEM_ODT;
    Random random = spec_random(spec, "metric");
    Network network = network_new(scratch, spec, instance->n);
    if (!random_star(instance, spec, &random, error) ||
        !draw_distinct_demands(instance, draw_fault, &network, "raise n", scratch, error))
        return false;
    draw_weights(instance, spec, scratch, notices);
    weigh_healthy_state(instance, spec_number(spec, "healthy"));
    draw_classes(instance, spec, scratch, notices);
    return true;
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    int n = spec_integer(spec, "n"), m = spec_integer(spec, "m");
    Instance *instance = check_classes(spec, error) ? instance_new(n, m, error) : NULL;
    if (instance && fill(instance, spec, scratch, notices, error))
        return instance;
    instance_free(instance);
    return NULL;
}

const Family circuit_family = {
    .name = "circuit",
    .summary = "faults in a random acyclic network, and tests that see all that is upstream",
    .parameters =
        (const Option *const[]){&n_parameter, &m_parameter, &healthy_parameter, PRIOR_PARAMETERS,
                                &spread_parameter, CLASS_PARAMETERS, &seed_parameter, NULL},
    .generate = generate,
};
