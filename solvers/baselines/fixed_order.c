/* Greedy ranking: next comes the vertex with the most expected progress per cost. A scenario's
 * progress is the share of its remaining rivals that the vertex rules out, plus the share of its
 * remaining demand that it serves. For the repairman, who gains nothing by knowing the scenario
 * under a fixed order, it is the demand served and nothing else. */
#include "solvers/baselines/fixed_order.h"

#include "solvers/baselines/weighing/choice.h"
#include "solvers/baselines/weighing/weighing.h"
#include "solvers/common/branch.h"

#include <float.h>
#include <string.h>

typedef struct {
    Job *job;
    Weigher weigher;
    Frontier frontier; /* its branches are the sets of scenarios not yet told apart */

    Word *unranked;
    double *service; /* per vertex, the progress with demand */
} FixedOrder;

/* Drops the branches that need no more information, and returns the mass of the others. */
static double keep_unresolved(FixedOrder *ranking) {
    const Instance *instance = ranking->job->instance;
    Frontier *frontier = &ranking->frontier;
    double mass = 0;
    int kept = 0;
    for (int b = 0; b < frontier->count; b++) {
        Branch branch = frontier->branches[b];
        if (branch_is_decided(ranking->job, &branch) || question_charges_waiting(instance))
            continue;
        frontier->branches[kept++] = branch;
        for (int i = 0; i < branch.count; i++)
            mass += instance->weights[branch.live[i]];
    }
    frontier->count = kept;
    return mass;
}

static void weigh_service(FixedOrder *ranking) {
    const Instance *instance = ranking->job->instance;
    int words = instance->vertex_words;
    memset(ranking->service, 0, instance->n * sizeof *ranking->service);
    for (int s = 0; s < instance->m; s++) {
        const Word *demand = demand_of(instance, s);
        int waiting = 0;
        for (int w = 0; w < words; w++)
            if (demand[w] & ranking->unranked[w])
                waiting += __builtin_popcountll(demand[w] & ranking->unranked[w]);
        if (waiting == 0)
            continue;
        double worth = instance->weights[s] / (question_tours_demand(instance) ? waiting : 1);
        add_to_members(ranking->service, demand, ranking->unranked, words,
                       max_double(worth, DBL_TRUE_MIN));
    }
}

/* Positive if the vertex splits any branch, however light. */
static double information_at(FixedOrder *ranking, int vertex) {
    double progress = 0;
    for (int b = 0; b < ranking->frontier.count; b++) {
        const Branch *branch = &ranking->frontier.branches[b];
        weigher_load(&ranking->weigher, ranking->job, branch);
        const WeighedSplit *split = weigher_split(&ranking->weigher, vertex);
        double share = expected_eliminations(split) / (branch->count - 1);
        if (split->part_count > 1)
            progress += max_double(ranking->weigher.unit * share, DBL_TRUE_MIN);
    }
    return progress;
}

static int choose_next(FixedOrder *ranking, int position) {
    const Instance *instance = ranking->job->instance;
    double unresolved_mass = keep_unresolved(ranking);
    Choice choice = choice_none();
    FOR_EACH_BIT (v, ranking->unranked, instance->vertex_words) {
        double cost = step_cost(instance, position, v);
        if (!choice_would_take(&choice, unresolved_mass + ranking->service[v], cost))
            continue;
        if (ranking->frontier.count > 0)
            job_checkpoint(ranking->job);
        double progress = information_at(ranking, v) + ranking->service[v];
        if (progress > 0)
            choice_offer(&choice, v, progress, cost);
    }
    return choice.vertex;
}

static void split_every_branch(FixedOrder *ranking, int vertex) {
    Frontier *frontier = &ranking->frontier;
    int count = frontier->count;
    ArenaMark mark = arena_mark(ranking->job->arena);
    const Branch *branches = COPY(ranking->job->arena, Branch, frontier->branches, count);
    frontier->count = 0;
    for (int b = 0; b < count; b++)
        frontier_visit(frontier, &branches[b], vertex);
    arena_release(ranking->job->arena, mark);
}

int rank_vertices(Job *job, int *order) {
    const Instance *instance = job->instance;
    ArenaMark mark = arena_mark(job->arena);
    FixedOrder ranking = {.job = job,
                          .weigher = weigher_new(job, WEIGH_MASSES),
                          .frontier = frontier_open(job),

                          .unranked = ALLOC(job->arena, Word, instance->vertex_words),
                          .service = ALLOC(job->arena, double, instance->n)};
    int count = 0, first = job->options.first;
    for (int v = 0; v < instance->n; v++)
        if (v != instance->root && v != first)
            bits_add(ranking.unranked, v);
    if (first != NONE && first != instance->root)
        order[count++] = first;
    for (bool fresh = true;; fresh = false) {
        job_checkpoint(job);
        if (question_tours_demand(instance) || (question_charges_waiting(instance) && fresh))
            weigh_service(&ranking);
        int vertex = choose_next(&ranking, count > 0 ? order[count - 1] : instance->root);
        if (vertex == NONE)
            break;
        order[count++] = vertex;
        bits_remove(ranking.unranked, vertex);
        split_every_branch(&ranking, vertex);
    }
    arena_release(job->arena, mark);
    return count;
}
