#include "solvers/steiner/branching.h"

#include "solvers/steiner/separation.h"
#include "solvers/steiner/tour_rounding.h"

#include <string.h>

#define LEAST_FRACTION 1e-5

/* The share of the nodes that go to dives, which find tours; the others raise the bound. */
#define DIVING_SHARE 0.25

/* A quantity that is whole in a tour, and not in the LP: the visits to a stop or the use of an
 * edge. Stops come first in the numbering. */
typedef struct {
    int number;
    int below;       /* the whole value below it */
    double fraction; /* how far it lies towards the next */
} Choice;

typedef struct {
    int parent; /* NONE at the root, which has no choice */
    Choice choice;
    bool goes_up, is_open;
    double bound;
} Node;

/* What branching on a choice has raised the bound by, per unit of change; down and up. */
typedef struct {
    double sums[2];
    int counts[2];
} Gains;

typedef struct {
    TourLp lp;
    SteinerTour *best;
    Node *nodes;
    int node_count;
    Gains *gains, all_gains;
    double *least_with; /* per edge, the root's bound on the tours that use it; or null */
    double stuck;       /* the least bound of a node that could be neither closed nor divided */
} Brancher;

static int step_of(const TourLp *lp) {
    return lp->graph->tree ? 2 : 1;
}

static double cutoff(const Brancher *brancher) {
    return brancher->best->length * (1 - TOUR_TOLERANCE);
}

static bool is_hopeless(const Brancher *brancher, double bound) {
    return stop_graph_round_up(brancher->lp.graph, bound) >= cutoff(brancher);
}

/* On a tree, an edge in use needs all those above it. They come later in the list. */
static void require_ways_up(TourLp *lp, Word *needed) {
    for (int e = 0; e < lp->graph->edge_count; e++) {
        Edge edge = lp->graph->edges[e];
        if (lp->uses[e].least > 0 || bits_has(needed, edge.to)) {
            lp->uses[e].least = 2;
            bits_add(needed, edge.from);
        }
    }
}

/* False if the node's choices leave no tour that could win. */
static bool pose_node(Brancher *brancher, int index) {
    TourLp *lp = &brancher->lp;
    const Instance *instance = lp->groups->instance;
    Arena *scratch = lp->effort->job->arena;
    effort_spend(lp->effort, 8.0 * lp->graph->edge_count + 2.0 * brancher->node_count);
    ArenaMark mark = arena_mark(scratch);
    Word *skipped = ALLOC(scratch, Word, instance->vertex_words);
    memset(lp->required, 0, instance->vertex_words * sizeof(Word));
    for (int e = 0; e < lp->graph->edge_count; e++) {
        bool is_out = brancher->least_with && is_hopeless(brancher, brancher->least_with[e]);
        lp->uses[e].least = 0;
        lp->uses[e].most = (char)(is_out ? 0 : tour_lp_most_use(lp, e));
    }
    for (const Node *node = &brancher->nodes[index]; node->parent != NONE;
         node = &brancher->nodes[node->parent]) {
        if (node->choice.number < instance->n) {
            bits_add(node->goes_up ? lp->required : skipped, node->choice.number);
            continue;
        }
        EdgeUse *use = &lp->uses[node->choice.number - instance->n];
        if (node->goes_up)
            use->least = (char)max_int(use->least, node->choice.below + step_of(lp));
        else
            use->most = (char)min_int(use->most, node->choice.below);
    }
    if (lp->graph->tree)
        require_ways_up(lp, ALLOC(scratch, Word, instance->vertex_words));
    bool is_possible = true;
    for (int e = 0; e < lp->graph->edge_count; e++) {
        if (bits_has(skipped, lp->graph->edges[e].from) ||
            bits_has(skipped, lp->graph->edges[e].to))
            lp->uses[e].most = 0;
        is_possible &= lp->uses[e].least <= lp->uses[e].most;
    }
    arena_release(scratch, mark);
    if (is_possible)
        tour_lp_pose(lp);
    return is_possible;
}

static void record_gain(Brancher *brancher, const Node *node, double before) {
    double change = node->goes_up ? 1 - node->choice.fraction : node->choice.fraction;
    double gain = (min_double(node->bound, brancher->best->length) - before) / change;
    Gains *records[] = {&brancher->gains[node->choice.number], &brancher->all_gains};
    for (int i = 0; i < 2; i++) {
        records[i]->sums[node->goes_up] += max_double(gain, 0);
        records[i]->counts[node->goes_up]++;
    }
}

/* The product of the gains to expect on its two sides. `size` stands in for those not yet seen. */
static double promise(const Brancher *brancher, Choice choice, double size) {
    const Gains *own = &brancher->gains[choice.number], *all = &brancher->all_gains;
    double product = choice.fraction * (1 - choice.fraction), typical = brancher->best->length;
    for (int up = 0; up < 2; up++) {
        double guess = size > 0 || !all->counts[up] ? size : all->sums[up] / all->counts[up];
        double gain = own->counts[up] ? own->sums[up] / own->counts[up] : guess;
        product *= gain / typical + LEAST_FRACTION;
    }
    return product;
}

static void consider(const Brancher *brancher, int number, double value, double size, Choice *best,
                     double *most) {
    int step = step_of(&brancher->lp);
    double below = floor(value / step);
    Choice choice = {number, step * (int)below, value / step - below};
    if (min_double(choice.fraction, 1 - choice.fraction) < LEAST_FRACTION)
        return;
    double its_promise = promise(brancher, choice, size);
    if (its_promise > *most) {
        *most = its_promise;
        *best = choice;
    }
}

/* Which stops to visit is settled before the order. The number is NONE if all is whole. */
static Choice choose(const Brancher *brancher) {
    const TourLp *lp = &brancher->lp;
    const Instance *instance = lp->groups->instance;
    Choice best = {.number = NONE};
    double most = -1;
    for (int v = 0; v < instance->n && !lp->graph->tree; v++)
        if (v != instance->root && lp->visits[v] < 1 && !bits_has(lp->required, v))
            consider(brancher, v, lp->visits[v], 0, &best, &most);
    bool has_stop = best.number != NONE;
    for (int i = 0; i < lp->support.count && !has_stop; i++) {
        int e = lp->support_edges[i];
        consider(brancher, instance->n + e, lp->support.loads[i].amount,
                 lp->graph->tree ? lp->graph->edges[e].length : 0, &best, &most);
    }
    return best;
}

/* `bound` rises with that of the root. */
static void solve_node(Brancher *brancher, Node *node, double *bound) {
    TourLp *lp = &brancher->lp;
    for (bool grew = true; grew;) {
        tour_lp_solve(lp);
        node->bound = max_double(node->bound, lp->bound);
        if (node->parent == NONE)
            *bound = max_double(
                *bound, stop_graph_round_up(lp->graph, min_double(lp->bound, cutoff(brancher))));
        if (is_hopeless(brancher, node->bound))
            return;
        grew = tour_lp_add_edges(lp);
        grew |= add_broken_rows(lp);
    }
    tour_from_lp(lp, brancher->best);
}

static void price_edges_at_root(Brancher *brancher) {
    const TourLp *lp = &brancher->lp;
    brancher->least_with = ALLOC(lp->arena, double, lp->graph->edge_count);
    for (int e = 0; e < lp->graph->edge_count; e++)
        brancher->least_with[e] =
            (lp->bound + step_of(lp) * max_double(lp->uses[e].reduced, 0)) * (1 - TIE_TOLERANCE);
}

/* Closes the node, and says whether it has children. The last of them goes up. */
static bool expand(Brancher *brancher, int index, double *bound) {
    Node *node = &brancher->nodes[index];
    double before = node->bound;
    node->is_open = false;
    if (!pose_node(brancher, index))
        return false;
    solve_node(brancher, node, bound);
    if (node->parent != NONE)
        record_gain(brancher, node, before);
    if (is_hopeless(brancher, node->bound))
        return false;
    if (node->parent == NONE)
        price_edges_at_root(brancher);
    Node child = {index, choose(brancher), false, true, node->bound};
    if (child.choice.number == NONE) {
        brancher->stuck = min_double(brancher->stuck, node->bound);
        return false;
    }
    APPEND(brancher->lp.arena, Node, brancher->nodes, brancher->node_count, child);
    child.goes_up = true;
    APPEND(brancher->lp.arena, Node, brancher->nodes, brancher->node_count, child);
    return true;
}

/* The open node of least bound, or NONE if none could win. */
static int weakest_node(const Brancher *brancher) {
    int weakest = NONE;
    for (int i = 0; i < brancher->node_count; i++)
        if (brancher->nodes[i].is_open &&
            (weakest == NONE || brancher->nodes[i].bound <= brancher->nodes[weakest].bound))
            weakest = i;
    return weakest != NONE && !is_hopeless(brancher, brancher->nodes[weakest].bound) ? weakest
                                                                                     : NONE;
}

static void branch(Brancher *brancher, double *bound) {
    int expanded = 0, dived = 0;
    for (int next = 0; next != NONE; expanded++) {
        bool dives = dived <= DIVING_SHARE * expanded;
        for (; expand(brancher, next, bound) && dives; dived++)
            next = brancher->node_count - 1;
        next = weakest_node(brancher);
        double least = min_double(cutoff(brancher), brancher->stuck);
        if (next != NONE)
            least = min_double(least, brancher->nodes[next].bound);
        *bound = max_double(*bound, stop_graph_round_up(brancher->lp.graph, least));
    }
}

void shortest_tour(Effort *effort, int scenario, SteinerTour *best, double *bound) {
    TourGroups groups = tour_groups_of(effort, scenario, best->length);
    double before = best->length;
    tour_from_greed(effort, &groups, best);
    if (best->length == 0)
        return;
    if (best->length < before)
        groups = tour_groups_of(effort, scenario, best->length);
    StopGraph graph = stop_graph_new(effort, &groups, true);
    Brancher brancher = {tour_lp_new(effort, &groups, &graph, best->length), best,
                         .stuck = INFINITY};
    brancher.gains = ALLOC(brancher.lp.arena, Gains, groups.instance->n + graph.edge_count);
    Node root = {.parent = NONE, .is_open = true};
    APPEND(brancher.lp.arena, Node, brancher.nodes, brancher.node_count, root);
    branch(&brancher, bound);
}
