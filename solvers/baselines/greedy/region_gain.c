/* Information gain for regions. Within a set each scenario joins the heaviest of its regions. What
 * is left to do there is taken to be the entropy of those groups, and half a bit more unless the
 * set may stop. The gain is the expected fall in that, if any, plus half the entropy of the
 * outcome. */
#include "solvers/baselines/weighing/choice.h"
#include "solvers/baselines/weighing/region_lists.h"
#include "solvers/common/branch.h"
#include "solvers/solver.h"

#define BITS_OF_GOING_ON 0.5

/* Without it, a cheap test that splits well but leaves the groups as mixed would never be made. */
#define SHARE_OF_EVENNESS 0.5

typedef struct {
    Job *job;
    RegionLists lists;
    Splitter splitter;
    Split split;
    double *weights;         /* by scenario, over the heaviest that is live */
    double *masses, *groups; /* by region; zero between calls */
    int *touched;            /* the regions that a set has */
} RegionGain;

typedef struct {
    double mass, bits; /* the second is times the first */
} Remainder;

static Remainder remainder_of(const RegionGain *self, Set set) {
    const int *end = set.scenarios + set.count;
    double *masses = self->masses, *groups = self->groups;
    Remainder left = {0};
    for (const int *s = set.scenarios; s < end; s++)
        left.mass += self->weights[*s];
    if (question_is_decided(self->job->instance, set.scenarios, set.count))
        return left;
    int count = 0;
    for (const int *s = set.scenarios; s < end; s++) {
        double weight = self->weights[*s];
        FOR_EACH_REGION (region, &self->lists, *s) {
            self->touched[count] = *region;
            count += masses[*region] == 0;
            masses[*region] += weight;
        }
    }
    for (const int *s = set.scenarios; s < end; s++) {
        int heaviest = NONE;
        double most = 0;
        FOR_EACH_REGION (region, &self->lists, *s) {
            heaviest = masses[*region] > most ? *region : heaviest;
            most = max_double(most, masses[*region]);
        }
        groups[heaviest] += self->weights[*s];
    }
    left.bits = BITS_OF_GOING_ON * left.mass;
    for (const int *region = self->touched; region < self->touched + count; region++) {
        if (groups[*region] > 0)
            left.bits -= groups[*region] * log2(groups[*region] / left.mass);
        masses[*region] = groups[*region] = 0;
    }
    return left;
}

static double gain_of(RegionGain *self, Set live, Remainder whole, int vertex) {
    split_set(&self->splitter, live, vertex, &self->split);
    double fall = whole.bits, evenness = 0;
    for (int p = 0; p < self->split.count; p++) {
        Remainder part = remainder_of(self, split_part(&self->split, p));
        fall -= part.bits;
        evenness -= part.mass * log2(part.mass / whole.mass);
    }
    return max_double(fall, 0) + SHARE_OF_EVENNESS * evenness;
}

static int choose(void *context, const Branch *branch) {
    RegionGain *self = context;
    const Instance *instance = self->job->instance;
    Set live = {branch->live, branch->count};
    double heaviest = 0;
    for (int i = 0; i < live.count; i++)
        heaviest = max_double(heaviest, instance->weights[live.scenarios[i]]);
    for (int i = 0; i < live.count; i++)
        self->weights[live.scenarios[i]] = instance->weights[live.scenarios[i]] / heaviest;
    Remainder whole = remainder_of(self, live);
    double ceiling = whole.bits + SHARE_OF_EVENNESS * whole.mass * log2(live.count);
    Choice choice = choice_none();
    for (int v = 0; v < instance->n && !choice.is_free; v++) {
        double cost = step_cost(instance, branch->position, v);
        if (!choice_would_take(&choice, ceiling, cost) ||
            !question_can_split(instance, live.scenarios, live.count, v))
            continue;
        job_checkpoint(self->job);
        choice_offer(&choice, v, gain_of(self, live, whole, v), cost);
    }
    return choice.vertex;
}

static void solve(Job *job) {
    Arena *arena = job->arena;
    RegionLists lists = region_lists_new(job);
    int m = job->instance->m;
    RegionGain self = {
        .job = job,
        .lists = lists,
        .splitter = splitter_new(arena, job->instance),
        .split = {.scenarios = ALLOC(arena, int, m), .starts = ALLOC(arena, int, m + 1)},
        .weights = ALLOC(arena, double, m),
        .masses = ALLOC(arena, double, lists.count),
        .groups = ALLOC(arena, double, lists.count),
        .touched = ALLOC(arena, int, lists.count + 1)};
    job->rule = (BranchRule){choose, COPY(arena, RegionGain, &self, 1)};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, choose(job->rule.self, &branch));
}

const Solver region_gain_solver = {
    .name = "region-gain",
    .summary = "greedy, for regions: info-gain, with each scenario in its heaviest live region",
    .kind = SOLVER_HEURISTIC,
    .refuses = region_rules_refuse,
    .solve = solve,
};
