#include "solvers/common/branch.h"
#include "tests/questions/questions.h"

/* The product of all W_r, pair by pair, over the live scenarios that show `outcome` at `vertex`. */
static long double product_of_pairs(const Instance *instance, const Branch *branch, int vertex,
                                    int outcome) {
    const Outcome *row = outcomes_at(instance, vertex);
    long double product = 1;
    for (int r = 0; r < instance->region_count; r++) {
        long double sum = 0;
        for (const int *i = branch->live; i < branch->live + branch->count; i++)
            for (const int *j = branch->live; j < i; j++)
                if (row[*i] == outcome && row[*j] == outcome &&
                    !(bits_has(regions_of(instance, *i), r) &&
                      bits_has(regions_of(instance, *j), r)))
                    sum += (long double)instance->weights[*i] * instance->weights[*j];
        product *= sum;
    }
    return product;
}

static long double fall_per_cost(const Instance *instance, const Branch *branch, int vertex) {
    long double whole = product_of_pairs(instance, branch, instance->root, 0), fall = 0;
    for (const int *s = branch->live; s < branch->live + branch->count; s++)
        fall +=
            instance->weights[*s] *
            (whole - product_of_pairs(instance, branch, vertex, outcomes_at(instance, vertex)[*s]));
    return fall / instance->metric.costs[vertex];
}

static void solve_by_definition(Job *job) {
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        int best = 1;
        for (int v = 2; v < job->instance->n; v++)
            if (fall_per_cost(job->instance, &branch, v) >
                fall_per_cost(job->instance, &branch, best))
                best = v;
        frontier_visit(&frontier, &branch, best);
    }
}

Test(regions, direct_follows_its_definition) {
    const Solver plain = {.name = "plain", .solve = solve_by_definition};
    SolveOptions options = solve_options_default();
    for (int seed = 0; seed < SEEDS(120); seed++) {
        const Instance *instance =
            generated("star:n=9,m=16,regions=%d,outcomes=%d,spread=%s,seed=%d", 3 + seed % 5,
                      2 + seed % 2, seed % 3 ? "1.05" : "10", seed);
        assert_close(solve_with("direct", instance).cost,
                     solver_run(test_arena(), (SolverChoice){&plain}, instance, &options).cost,
                     1e-12);
    }
}
