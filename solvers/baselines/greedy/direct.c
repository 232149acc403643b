/* DiRECt, the greedy rule for regions. W_r sums the products of the weights of the live pairs that
 * do not both lie in region r, so the product of all W_r is 0 just where a strategy may stop. The
 * gain is its expected fall. With many regions every good test leaves next to nothing, so what is
 * left is kept as a logarithm, which settles the ties that rounding would make.
 *
 * Without regions each class is one. It claims no guarantee, for the reason given in ec2.c. */
#include "core/support/vectorise.h"
#include "solvers/baselines/weighing/choice.h"
#include "solvers/baselines/weighing/region_lists.h"
#include "solvers/common/branch.h"
#include "solvers/solver.h"

#include <string.h>

/* A region with one live scenario, or none, has the W of all the pairs. So each of the others gets
 * a column, and one last, empty column stands for all these. */
typedef struct {
    Job *job;
    RegionLists lists;
    int *sizes, *columns; /* by region */
    Splitter splitter;
    Split split;
    int *rows;       /* by scenario: its place among the live */
    double *weights; /* by scenario, over the heaviest that is live */

    int width, others; /* the columns, and the regions that the last stands for */
    uint8_t *inside;   /* a row of `width` for each live scenario */
    double *whole;     /* by column: W_r */
    double *pairs, *in, *out;
} Direct;

/* Sets `pairs` to each W_r of the set, without subtracting, and returns the set's mass. */
VECTORISED static double weigh_pairs(const Direct *direct, Set set) {
    int width = direct->width;
    double *restrict pairs = direct->pairs, *restrict in = direct->in, *restrict out = direct->out;
    for (int c = 0; c < width; c++)
        pairs[c] = in[c] = out[c] = 0;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        const uint8_t *restrict inside = direct->inside + (size_t)direct->rows[*s] * width;
        double weight = direct->weights[*s];
#pragma omp simd
        for (int c = 0; c < width; c++) {
            double within = weight * inside[c], without = weight - within;
            pairs[c] += weight * out[c] + without * in[c];
            in[c] += within;
            out[c] += without;
        }
    }
    return out[width - 1];
}

static double load(Direct *direct, Set live) {
    const Instance *instance = direct->job->instance;
    Arena *arena = direct->job->arena;
    double heaviest = 0;
    int width = 0;
    for (int i = 0; i < live.count; i++) {
        heaviest = max_double(heaviest, instance->weights[live.scenarios[i]]);
        FOR_EACH_REGION (r, &direct->lists, live.scenarios[i])
            direct->sizes[*r] = 0;
    }
    for (int i = 0; i < live.count; i++)
        FOR_EACH_REGION (r, &direct->lists, live.scenarios[i])
            if (++direct->sizes[*r] == 2)
                direct->columns[*r] = width++;
    direct->others = direct->lists.count - width;
    direct->width = ++width;
    direct->inside = ALLOC(arena, uint8_t, (size_t)live.count * width);
    for (int i = 0; i < live.count; i++) {
        int s = live.scenarios[i];
        direct->rows[s] = i;
        direct->weights[s] = instance->weights[s] / heaviest;
        FOR_EACH_REGION (r, &direct->lists, s)
            if (direct->sizes[*r] > 1)
                direct->inside[(size_t)i * width + direct->columns[*r]] = 1;
    }
    double mass = weigh_pairs(direct, live);
    memcpy(direct->whole, direct->pairs, width * sizeof(double));
    return mass;
}

/* The logarithm of the share of the product that a part keeps, once `pairs` are its own. */
static double log_share_kept(const Direct *direct) {
    int last = direct->width - 1;
    double sum = 0, product = 1;
    for (int c = 0; c < last; c++) {
        double share = direct->pairs[c] / direct->whole[c];
        if (share == 0)
            return -INFINITY;
        if (share < 1e-100 || product < 1e-100) {
            sum += log(product);
            product = 1;
        }
        product *= share;
    }
    sum += log(product);
    return direct->others ? sum + direct->others * log(direct->pairs[last] / direct->whole[last])
                          : sum;
}

static double log_add(double a, double b) {
    double larger = max_double(a, b);
    return isinf(larger) ? larger : larger + log1p(exp(min_double(a, b) - larger));
}

static int choose_vertex(Direct *direct, const Branch *branch) {
    Job *job = direct->job;
    Set live = {branch->live, branch->count};
    double mass = load(direct, live), least_left = INFINITY;
    Choice choice = choice_none();
    for (int v = 0; v < job->instance->n && !choice.is_free; v++) {
        double cost = step_cost(job->instance, branch->position, v), left = -INFINITY;
        if (!choice_would_take(&choice, 1 + 4 * TIE_TOLERANCE, cost) ||
            !question_can_split(job->instance, live.scenarios, live.count, v))
            continue;
        job_checkpoint(job);
        split_set(&direct->splitter, live, v, &direct->split);
        for (int p = 0; p < direct->split.count; p++) {
            double part_mass = weigh_pairs(direct, split_part(&direct->split, p));
            left = log_add(left, log(part_mass / mass) + log_share_kept(direct));
        }
        double gain = max_double(-expm1(left), 0);
        bool ties = choice_would_take(&choice, gain * (1 + 4 * TIE_TOLERANCE), cost);
        if (ties && left < least_left - CHECK_TOLERANCE)
            choice = choice_none();
        choice_offer(&choice, v, gain, cost);
        least_left = choice.vertex == v ? left : least_left;
    }
    return choice.vertex;
}

static int choose(void *self, const Branch *branch) {
    Arena *arena = ((Direct *)self)->job->arena;
    ArenaMark mark = arena_mark(arena);
    int vertex = choose_vertex(self, branch);
    arena_release(arena, mark);
    return vertex;
}

static void solve(Job *job) {
    const Instance *instance = job->instance;
    Arena *arena = job->arena;
    RegionLists lists = region_lists_new(job);
    int regions = lists.count, m = instance->m;
    Direct direct = {
        .job = job,
        .lists = lists,
        .sizes = ALLOC(arena, int, regions),
        .columns = ALLOC(arena, int, regions),
        .splitter = splitter_new(arena, instance),
        .split = {.scenarios = ALLOC(arena, int, m), .starts = ALLOC(arena, int, m + 1)},
        .rows = ALLOC(arena, int, m),
        .weights = ALLOC(arena, double, m),
        .whole = ALLOC(arena, double, regions + 1),
        .pairs = ALLOC(arena, double, regions + 1),
        .in = ALLOC(arena, double, regions + 1),
        .out = ALLOC(arena, double, regions + 1)};
    job->rule = (BranchRule){choose, COPY(arena, Direct, &direct, 1)};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, choose(job->rule.self, &branch));
}

const Solver direct_solver = {
    .name = "direct",
    .summary =
        "greedy, for regions: the greatest fall in the product of their uncut pairs, per cost",
    .citation = "Chen, Javdani, Karbasi, Bagnell, Srinivasa and Krause, Submodular surrogates for "
                "value of information, 2015",
    .kind = SOLVER_HEURISTIC,
    .refuses = region_rules_refuse,
    .solve = solve,
};
