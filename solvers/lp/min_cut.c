#include "solvers/lp/min_cut.h"

#include "core/support/compare.h"

#include <string.h>

/* Capacities are between 0 and 2. Less room than this is the simplex method's rounding. */
static const double NO_ROOM = 1e-10;

Network network_new(Arena *arena, const Instance *instance, const RootedTree *tree,
                    FractionalTour tour) {
    Network network = {.instance = instance,
                       .tree = tree,
                       .near_group = ALLOC(arena, Word, instance->vertex_words),
                       .near_root = ALLOC(arena, Word, instance->vertex_words)};
    if (tree) {
        network.capacity = tree_route(arena, tree, tour);
        network.work = ALLOC(arena, double, tree->count);
        return network;
    }
    network.capacity = ALLOC(arena, double, 2 * tour.count);
    network.work = ALLOC(arena, double, 2 * tour.count);
    network.arcs = arcs_new(arena, instance->n, tour.count);
    network.queue = ALLOC(arena, int, instance->n);
    network.entry = ALLOC(arena, int, instance->n);
    for (int i = 0; i < tour.count; i++) {
        arcs_join(&network.arcs, tour.loads[i].from, tour.loads[i].to);
        network.capacity[2 * i] = network.capacity[2 * i + 1] = tour.loads[i].amount;
    }
    return network;
}

static void clear_side(const Network *network, Word *side) {
    memset(side, 0, network->instance->vertex_words * sizeof(Word));
}

/* A subtree is cut off where its edge is the bottleneck. On a tie, `bias` decides between that edge
 * and those below it. */
static void mark_tree_side(const Network *network, double bias, Word *side) {
    const RootedTree *tree = network->tree;
    clear_side(network, side);
    for (int node = 1; node < tree->count; node++) {
        bool has_member = network->work[node] >= 0;
        if (bits_has(side, tree->vertex[tree->parent[node]]) ||
            (has_member && network->capacity[node] < network->work[node] + bias))
            bits_add(side, tree->vertex[node]);
    }
}

/* One pass from the leaves up. `work` stays negative in a subtree without a member. */
static double tree_min_cut(Network *network, const Word *members, double enough) {
    const RootedTree *tree = network->tree;
    double *passes = network->work;
    for (int node = 0; node < tree->count; node++)
        passes[node] = bits_has(members, tree->vertex[node]) ? HUGE_VAL : -1;
    for (int node = tree->count - 1; node > 0; node--) {
        double *above = &passes[tree->parent[node]];
        if (passes[node] >= 0)
            *above = max_double(*above, 0) + min_double(passes[node], network->capacity[node]);
    }
    if (passes[0] >= enough)
        return enough;
    mark_tree_side(network, -NO_ROOM, network->near_group);
    mark_tree_side(network, NO_ROOM, network->near_root);
    return max_double(passes[0], 0);
}

/* Breadth first from the root through arcs with room, marking `reached`. Gives the first member
 * found, with `entry` leading back from it, or NONE. */
static int find_path(Network *network, const Word *members, Word *reached) {
    const Arcs *arcs = &network->arcs;
    clear_side(network, reached);
    bits_add(reached, network->instance->root);
    network->queue[0] = network->instance->root;
    for (int at = 0, count = 1; at < count; at++) {
        for (int arc = arcs->first[network->queue[at]]; arc != NONE; arc = arcs->next[arc]) {
            int vertex = arcs->head[arc];
            if (network->work[arc] <= NO_ROOM || bits_has(reached, vertex))
                continue;
            network->entry[vertex] = arc;
            if (bits_has(members, vertex))
                return vertex;
            bits_add(reached, vertex);
            network->queue[count++] = vertex;
        }
    }
    return NONE;
}

static double augment(Network *network, int member) {
    const int *entry = network->entry, *head = network->arcs.head;
    double amount = HUGE_VAL;
    for (int v = member; v != network->instance->root; v = head[entry[v] ^ 1])
        amount = min_double(amount, network->work[entry[v]]);
    for (int v = member; v != network->instance->root; v = head[entry[v] ^ 1]) {
        network->work[entry[v]] -= amount;
        network->work[entry[v] ^ 1] += amount;
    }
    return amount;
}

/* The members, and every vertex that could still send them something. */
static void mark_group_side(Network *network, const Word *members, Word *side) {
    const Arcs *arcs = &network->arcs;
    int words = network->instance->vertex_words, count = 0;
    memcpy(side, members, words * sizeof(Word));
    FOR_EACH_BIT (member, members, words)
        network->queue[count++] = member;
    for (int at = 0; at < count; at++) {
        for (int arc = arcs->first[network->queue[at]]; arc != NONE; arc = arcs->next[arc]) {
            if (network->work[arc ^ 1] > NO_ROOM && !bits_has(side, arcs->head[arc])) {
                bits_add(side, arcs->head[arc]);
                network->queue[count++] = arcs->head[arc];
            }
        }
    }
}

/* Maximum flow by shortest augmenting paths. */
static double graph_min_cut(Network *network, const Word *members, double enough) {
    memcpy(network->work, network->capacity, network->arcs.count * sizeof(double));
    for (double flow = 0; flow < enough;) {
        int member = find_path(network, members, network->near_root);
        if (member == NONE) {
            for (int w = 0; w < network->instance->vertex_words; w++)
                network->near_root[w] = ~network->near_root[w];
            mark_group_side(network, members, network->near_group);
            return flow;
        }
        flow += augment(network, member);
    }
    return enough;
}

double min_cut(Network *network, const Word *members, double enough) {
    return network->tree ? tree_min_cut(network, members, enough)
                         : graph_min_cut(network, members, enough);
}
