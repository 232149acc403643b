/* The instance, in whole numbers. A length of 1 stands for 1 / `length_scale`, and a weight of 1
 * for 1 / `weight_scale`. So a cost of 1 stands for their product. */
#pragma once

#include "checker/base/support.h"

#include <stdint.h>

typedef enum { ISOLATION, ODT, ADAPTSP, ADAPTRP } Problem;
extern const char *const problem_names[], *const objective_names[]; /* null-terminated */

enum { OUTCOME_COUNT = 65536 };

typedef struct {
    Problem problem;
    bool worst;    /* the objective; the weights are then 1, and so is their scale */
    bool serves;   /* otherwise no scenario has demand */
    bool is_table; /* a star, and not adaptrp: a visit costs the same from anywhere */
    int n, m, root;
    const char **names; /* of the vertices; "" for none */

    /* The scenarios that count. They have positive weights, and differ in their outcomes. Two that
     * see the same at a vertex both demand it, or neither does. */
    mpz_t *weights;
    uint16_t *outcomes; /* a row of n for each */
    bool *demands;      /* likewise */
    int *classes;       /* below `class_count`, which is m if demand is served */
    int class_count;

    mpz_t *costs;    /* of a table's vertices */
    mpz_t *shortest; /* elsewhere n x n: a metric that is nowhere above the distances */
    mpz_t *longest;  /* and nowhere below them */
    mpz_t length_scale, weight_scale;
} Instance;
extern Instance instance;

void read_instance(const char *path);

static inline int outcome(int scenario, int vertex) {
    return instance.outcomes[(size_t)scenario * instance.n + vertex];
}

static inline bool demands(int scenario, int vertex) {
    return instance.demands[(size_t)scenario * instance.n + vertex];
}

/* The scenario's least demanded vertex from `from` on, or NONE. */
int next_demand(int scenario, int from);
#define FOR_EACH_DEMAND(v, scenario)                                                               \
    for (int v = next_demand(scenario, 0); (v) != NONE; (v) = next_demand(scenario, (v) + 1))

static inline mpz_ptr distance(int from, int to) {
    return instance.shortest[from * instance.n + to];
}
