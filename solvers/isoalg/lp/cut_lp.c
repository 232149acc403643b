#include "solvers/isoalg/lp/cut_lp.h"

#include "core/support/compare.h"
#include "solvers/isoalg/lp/cut_model.h"
#include "solvers/lp/min_cut.h"

#include <string.h>

/* The LP is scaled so that its budget and largest profit are 1; hence an absolute tolerance. It is
 * above GLPK's own, so that no cut is added twice. */
static const double TOLERANCE = 1e-6;

enum { SAMPLED_GROUPS = 64 }; /* about so many get cuts in a round of a slow LP */

struct CutLp {
    Job *job;
    const Groups *groups;
    CutModel model;
    const RootedTree *tree;
    Word *members;        /* per group, its vertices */
    double *profits;      /* per group, scaled; 0 if it is not wanted or out of reach */
    Word *in_reach;       /* vertices that a tour within the budget can visit, the root aside */
    double scale;         /* what a profit of 1 stands for */
    double bound;         /* the least so far for this quest, scaled */
    double bound_at_drop; /* and what it was when slack cuts were last dropped */
    double patience;
    bool is_slow;
};

static Word *members_of(const CutLp *lp, int group) {
    return lp->members + (size_t)group * lp->groups->instance->vertex_words;
}

CutLp *cut_lp_new(Job *job, const Groups *groups, double patience) {
    const Instance *instance = groups->instance;
    const Metric *metric = &instance->metric;
    CutLp *lp = ALLOC(job->arena, CutLp, 1);
    *lp =
        (CutLp){.job = job,
                .groups = groups,
                .patience = patience,
                .members = ALLOC(job->arena, Word, instance->vertex_words * (size_t)groups->count),
                .profits = ALLOC(job->arena, double, groups->count),
                .in_reach = ALLOC(job->arena, Word, instance->vertex_words)};
    lp->model = model_new(job, groups);
    for (int i = 0; i < groups->useful_count; i++)
        FOR_EACH_BIT (group, groups_at(groups, groups->useful[i]), groups->words)
            bits_add(members_of(lp, group), groups->useful[i]);
    if (metric_is_tree(metric)) {
        RootedTree tree = tree_from_edges(job->arena, instance, metric->edges, metric->edge_count);
        lp->tree = COPY(job->arena, RootedTree, &tree, 1);
    }
    return lp;
}

/* Whether a tour within the budget can go from `u` straight to `v`, which may be the same. */
static bool fits(const Instance *instance, int u, int v, double budget) {
    double length = distance(instance, instance->root, u) + distance(instance, u, v) +
                    distance(instance, v, instance->root);
    return !clearly_less(budget, length, CHECK_TOLERANCE);
}

/* Scales the profits by the largest in reach, which it returns; the LP's tolerances would swallow
 * them otherwise. */
static double scale_profits(CutLp *lp, Quest quest) {
    const Groups *groups = lp->groups;
    Word *out_of_reach = groups_all(lp->job->arena, groups);
    for (int i = 0; i < groups->useful_count; i++)
        if (fits(groups->instance, groups->useful[i], groups->useful[i], quest.budget))
            groups_cover(groups, out_of_reach, groups->useful[i]);
    double largest = 0;
    for (int group = 0; group < groups->count; group++) {
        bool counts = bits_has(quest.wanted, group) && !bits_has(out_of_reach, group);
        lp->profits[group] = !counts ? 0 : quest.profits ? quest.profits[group] : 1;
        largest = max_double(largest, lp->profits[group]);
    }
    for (int group = 0; largest > 0 && group < groups->count; group++)
        lp->profits[group] /= largest;
    return largest;
}

/* A useful vertex that comes into reach brings its way from the root: one edge, or on a tree all
 * those of its path. A tree needs no other edges. */
static void extend_reach(CutLp *lp) {
    const Instance *instance = lp->groups->instance;
    const RootedTree *tree = lp->tree;
    for (int i = 0; i < lp->groups->useful_count; i++) {
        int vertex = lp->groups->useful[i];
        if (!fits(instance, vertex, vertex, lp->model.budget))
            continue;
        while (vertex != instance->root && !bits_has(lp->in_reach, vertex)) {
            int above = tree ? tree->vertex[tree->parent[tree->node_of[vertex]]] : instance->root;
            bits_add(lp->in_reach, vertex);
            model_add_edge(&lp->model, above, vertex);
            vertex = above;
        }
    }
}

/* A dual solution. Only the cuts with a positive price are listed. */
typedef struct {
    double length; /* the price of a unit of length */
    double *cuts;
    int words;
    Word *sides; /* per vertex, the listed cuts whose S holds it */
} Prices;

static Word *sides_of(const Prices *prices, int vertex) {
    return prices->sides + (size_t)vertex * prices->words;
}

/* Also takes from each group's `surplus` what its cuts charge it. */
static Prices read_prices(const CutLp *lp, double *surplus) {
    const CutModel *model = &lp->model;
    const Instance *instance = lp->groups->instance;
    Arena *arena = lp->job->arena;
    Prices prices = {.cuts = ALLOC(arena, double, model->cut_count)};
    int *listed = ALLOC(arena, int, model->cut_count), count = 0;
    for (int cut = 0; cut < model->cut_count; cut++) {
        prices.cuts[count] = model_cut_price(model, cut);
        surplus[model->cuts[cut].group] -= 2 * prices.cuts[count];
        if (prices.cuts[count] > 0)
            listed[count++] = cut;
    }
    prices.words = bits_words(count);
    prices.sides = ALLOC(arena, Word, prices.words * (size_t)instance->n);
    FOR_EACH_BIT (vertex, lp->in_reach, instance->vertex_words)
        for (int i = 0; i < count; i++)
            if (bits_has(model->cuts[listed[i]].side, vertex))
                bits_add(sides_of(&prices, vertex), i);
    prices.length = model_budget_price(model);
    return prices;
}

/* What the cuts that an edge crosses pay for it, less its cost in budget. */
static double edge_surplus(const CutLp *lp, const Prices *prices, int u, int v) {
    const Word *a = sides_of(prices, u), *b = sides_of(prices, v);
    double paid = 0;
    for (int w = 0; w < prices->words; w++)
        for (Word crossed = a[w] ^ b[w]; crossed; crossed &= crossed - 1)
            paid += prices->cuts[w * WORD_BITS + __builtin_ctzll(crossed)];
    return paid - prices->length * (distance(lp->groups->instance, u, v) / lp->model.budget);
}

/* Sums the surplus of the edges that the model lacks, from `u` to higher vertices. Gives the other
 * end of the one with the most per length, or NONE. */
static int price_missing_edges(const CutLp *lp, const Prices *prices, int u, double *surplus) {
    const Instance *instance = lp->groups->instance;
    Word *others = COPY(lp->job->arena, Word, lp->in_reach, instance->vertex_words);
    for (int e = 0; e < lp->model.edge_count; e++)
        if (lp->model.edges[e].from == u)
            bits_remove(others, lp->model.edges[e].to);
    int best = NONE;
    double best_density = 0;
    FOR_EACH_BIT (v, others, instance->vertex_words) {
        if (v <= u || !fits(instance, u, v, lp->model.budget))
            continue;
        double own = max_double(0, edge_surplus(lp, prices, u, v));
        *surplus += own;
        if (own > TOLERANCE * TOLERANCE && own / distance(instance, u, v) > best_density) {
            best_density = own / distance(instance, u, v);
            best = v;
        }
    }
    return best;
}

/* Weak duality: for any prices, no solution has more profit than the price of the budget plus each
 * variable's surplus at its upper bound. So the bound holds whatever GLPK's tolerances, and with
 * cuts and edges still missing. `partners` gets, per vertex, an edge worth adding or NONE. */
static double dual_bound(const CutLp *lp, int *partners) {
    const Groups *groups = lp->groups;
    double *group_surplus = COPY(lp->job->arena, double, lp->profits, groups->count);
    Prices prices = read_prices(lp, group_surplus);
    double bound = prices.length, edges = 0;
    for (int group = 0; group < groups->count; group++)
        bound += max_double(0, group_surplus[group]);
    for (int e = 0; e < lp->model.edge_count; e++) {
        Edge edge = lp->model.edges[e];
        edges += max_double(0, edge_surplus(lp, &prices, edge.from, edge.to));
    }
    FOR_EACH_BIT (u, lp->in_reach, groups->instance->vertex_words) {
        job_checkpoint(lp->job);
        partners[u] = lp->tree ? NONE : price_missing_edges(lp, &prices, u, &edges);
    }
    return bound + 2 * edges;
}

/* Adds the cuts that the solution violates, and gives the profit that `tour` really has. A slow LP
 * gets them only for a sample of the groups, spaced evenly by the profit that they claim falsely:
 * neighbours' cuts say much the same, and each row slows every pivot. */
static double separate(CutLp *lp, FractionalTour tour) {
    const Instance *instance = lp->groups->instance;
    Network network = network_new(lp->job->arena, instance, lp->tree, tour);
    size_t side_bytes = instance->vertex_words * sizeof(Word);
    double spacing = lp->is_slow ? model_profit(&lp->model) / SAMPLED_GROUPS : 0;
    double profit = 0, unanswered = HUGE_VAL;
    for (int group = 0; group < lp->groups->count; group++) {
        double claimed = 2 * model_coverage(&lp->model, group);
        if (claimed <= 0)
            continue;
        job_checkpoint(lp->job);
        double cut = min_cut(&network, members_of(lp, group), claimed);
        profit += lp->profits[group] * cut / 2;
        if (cut > claimed - TOLERANCE)
            continue;
        unanswered += lp->profits[group] * (claimed - cut) / 2;
        if (unanswered < spacing)
            continue;
        unanswered = 0;
        model_add_cut(&lp->model, network.near_group, group);
        if (memcmp(network.near_group, network.near_root, side_bytes) != 0)
            model_add_cut(&lp->model, network.near_root, group);
    }
    return profit;
}

Relaxation cut_lp_pose(CutLp *lp, Quest quest) {
    lp->scale = scale_profits(lp, quest);
    if (lp->scale == 0)
        return (Relaxation){.tree = lp->tree, .solved = true};
    model_pose(&lp->model, lp->profits, quest.budget);
    extend_reach(lp);
    lp->bound = lp->bound_at_drop = HUGE_VAL;
    double in_reach = 0;
    for (int group = 0; group < lp->groups->count; group++)
        in_reach += lp->profits[group];
    return (Relaxation){.bound = HUGE_VAL, .in_reach = in_reach * lp->scale, .tree = lp->tree};
}

/* Adds the cuts and edges that the solution `tour` calls for. False if there is no need, or none.
 */
static bool enlarge(CutLp *lp, FractionalTour tour, const int *partners) {
    CutModel *model = &lp->model;
    int size = model->cut_count + model->edge_count;
    if (separate(lp, tour) >= (1 - CUT_LP_GAP) * lp->bound)
        return false;
    FOR_EACH_BIT (u, lp->in_reach, lp->groups->instance->vertex_words)
        if (partners[u] != NONE)
            model_add_edge(model, u, partners[u]);
    return model->cut_count + model->edge_count > size;
}

void cut_lp_improve(CutLp *lp, Relaxation *relaxation) {
    model_solve(&lp->model);
    lp->is_slow |= lp->model.work >= lp->patience;
    int *partners = ALLOC(lp->job->arena, int, lp->groups->instance->n);
    lp->bound = min_double(lp->bound, dual_bound(lp, partners));
    relaxation->bound = lp->bound * lp->scale;
    relaxation->tour = model_tour(&lp->model);
    relaxation->solved = !enlarge(lp, relaxation->tour, partners);
    /* Only after progress, or the same cuts could come and go for ever. */
    if (!relaxation->solved && clearly_less(lp->bound, lp->bound_at_drop, TOLERANCE)) {
        model_drop_slack_cuts(&lp->model);
        lp->bound_at_drop = lp->bound;
    }
}

bool cut_lp_is_slow(const CutLp *lp) {
    return lp->is_slow;
}
