#include "core/evaluator.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "core/support/text.h"

#include <string.h>

/* How far a scenario has come, on one of the paths that its outcomes allow. */
typedef struct {
    int node, position;
    double travelled, waited, tested;
    long double chance;
} Progress;

typedef struct {
    int scenario;
    int earlier; /* the arrival before it at the same leaf, plus 1; or 0 */
    bool mixed;  /* whether the classes so far differ */
} Arrival;

typedef struct {
    const char **names; /* sorted */
    int count;
} SharedRegions;

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Strategy *strategy;
    bool adds_tests; /* and not the legs of a tour, whose halves could round */
    Keyed *exits;    /* each node's (outcome, child) pairs, sorted */
    int *exit_ends;  /* node i has exits[exit_ends[i]] up to exits[exit_ends[i + 1]] */
    int *visitor;    /* per vertex, one more than the last scenario that came by */

    int *shown;      /* per node, what a visit to its vertex further up has shown, or NONE */
    Progress *forks; /* the paths still to be followed */
    int fork_count;
    int *last_arrival; /* per leaf, plus 1 */
    Arrival *arrivals;
    int arrival_count;
    SharedRegions *shared; /* per leaf, by those that have arrived */
} Replay;

static bool check_node(const Instance *instance, const Strategy *strategy, int index,
                       Error *error) {
    StrategyNode node = strategy->nodes[index];
    if (node.vertex != NONE) {
        if (node.vertex < 0)
            return error_set(error,
                             "node %d visits a negative vertex, but the vertices are 0 to %d",
                             index, instance->n - 1);
        if (node.vertex >= instance->n)
            return error_set(error, "node %d visits vertex %d, but the vertices are 0 to %d", index,
                             node.vertex, instance->n - 1);
        return true;
    }
    if (node.scenario < 0 || node.scenario >= instance->m)
        return error_set(error, "node %d names scenario %d, but the scenarios are 0 to %d", index,
                         node.scenario, instance->m - 1);
    if (node.first_link != NONE)
        return error_set(error, "node %d is a leaf, but leads on to another node", index);
    return true;
}

/* With no way back to node 0 and no node entered twice, every replay ends. */
static bool index_tree(Arena *arena, Replay *replay, Error *error) {
    const Strategy *strategy = replay->strategy;
    if (strategy->node_count == 0 || strategy->nodes[0].vertex != replay->instance->root)
        return error_set(error, "node 0 must visit the root, vertex %d", replay->instance->root);
    bool *entered = ALLOC(arena, bool, strategy->node_count);
    entered[0] = true;
    int end = 0;
    for (int node = 0; node < strategy->node_count; node++) {
        if (!check_node(replay->instance, strategy, node, error))
            return false;
        int start = end;
        FOR_EACH_LINK (at, strategy, node) {
            StrategyLink link = strategy->links[at];
            if (link.child < 0 || link.child >= strategy->node_count)
                return error_set(error, "node %d leads to node %d, but the nodes are 0 to %d", node,
                                 link.child, strategy->node_count - 1);
            if (entered[link.child])
                return error_set(error,
                                 "node %d is reached a second time, from node %d; a strategy must "
                                 "be a tree, with no cycle and no shared node",
                                 link.child, node);
            entered[link.child] = true;
            replay->exits[end++] = (Keyed){link.outcome, link.child};
        }
        sort_keyed(replay->exits + start, end - start);
        for (int i = start + 1; i < end; i++)
            if (replay->exits[i].key == replay->exits[i - 1].key)
                return error_set(error, "node %d has two branches for outcome %g", node,
                                 replay->exits[i].key);
        replay->exit_ends[node + 1] = end;
    }
    return true;
}

static int follow(const Replay *replay, int node, int outcome) {
    int low = replay->exit_ends[node], high = replay->exit_ends[node + 1];
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (replay->exits[middle].key == outcome)
            return replay->exits[middle].item;
        if (replay->exits[middle].key < outcome)
            low = middle + 1;
        else
            high = middle;
    }
    return NONE;
}

/* Depth first, with what each vertex has shown on the way down. */
static void recall_outcomes(Replay *replay) {
    const Strategy *strategy = replay->strategy;
    int *seen = ALLOC(replay->arena, int, replay->instance->n);
    int *path = ALLOC(replay->arena, int, strategy->node_count);
    int *exits_taken = ALLOC(replay->arena, int, strategy->node_count);
    replay->shown = ALLOC(replay->arena, int, strategy->node_count);
    for (int v = 0; v < replay->instance->n; v++)
        seen[v] = NONE;
    replay->shown[0] = NONE;
    for (int depth = 0; depth >= 0;) {
        int node = path[depth], vertex = strategy->nodes[node].vertex;
        int exit = replay->exit_ends[node] + exits_taken[node]++;
        if (exit == replay->exit_ends[node + 1]) {
            seen[vertex] = replay->shown[node];
            depth--;
            continue;
        }
        seen[vertex] = (int)replay->exits[exit].key;
        int child = replay->exits[exit].item;
        if (strategy->nodes[child].vertex != NONE) {
            replay->shown[child] = seen[strategy->nodes[child].vertex];
            path[++depth] = child;
        }
    }
}

/* Makes the visit at `at.node`, and adds a fork for each outcome that the scenario may show. */
static bool visit(Replay *replay, int scenario, Progress at, Error *error) {
    const Instance *instance = replay->instance;
    int node = at.node, vertex = replay->strategy->nodes[node].vertex;
    at.travelled += distance(instance, at.position, vertex);
    if (replay->adds_tests && (instance->problem == PROBLEM_ODT || vertex != at.position))
        at.tested += instance->metric.costs[vertex];
    at.position = vertex;
    if (replay->visitor[vertex] != scenario + 1 && is_demanded(instance, scenario, vertex))
        at.waited += at.travelled;
    replay->visitor[vertex] = scenario + 1;
    OutcomeList list = possible_outcomes(instance, vertex, scenario);
    bool drawn_before = replay->shown && replay->shown[node] != NONE;
    int count = drawn_before ? 1 : list.count;
    if (count > 1)
        at.chance /= count;
    for (int i = 0; i < count; i++) {
        int outcome = drawn_before ? replay->shown[node] : list.outcomes[i];
        at.node = follow(replay, node, outcome);
        if (at.node == NONE)
            return error_set(error,
                             "scenario %d sees outcome %d at node %d (vertex %d), which has no "
                             "branch for it",
                             scenario, outcome, node, vertex);
        replay->forks[replay->fork_count++] = at;
    }
    return true;
}

/* A vertex at which the two have no outcome in common, or NONE. */
static int separating_vertex(const Instance *instance, int one, int other) {
    for (int v = 0; v < instance->n; v++) {
        OutcomeList these = possible_outcomes(instance, v, one);
        bool shared = false;
        for (int i = 0; i < these.count && !shared; i++)
            shared = outcome_list_has(possible_outcomes(instance, v, other), these.outcomes[i]);
        if (!shared)
            return v;
    }
    return NONE;
}

static void note_arrival(Replay *replay, Arrival arrival, int leaf) {
    APPEND(replay->arena, Arrival, replay->arrivals, replay->arrival_count, arrival);
    replay->last_arrival[leaf] = replay->arrival_count;
}

static bool share_leaf(Replay *replay, int scenario, int leaf, Error *error) {
    const int *classes = replay->instance->classes;
    Arrival arrival = {scenario, replay->last_arrival[leaf], false};
    if (arrival.earlier) {
        Arrival last = replay->arrivals[arrival.earlier - 1];
        arrival.mixed = last.mixed || classes[last.scenario] != classes[scenario];
    }
    for (int at = arrival.earlier; arrival.mixed && at; at = replay->arrivals[at - 1].earlier) {
        int other = replay->arrivals[at - 1].scenario;
        int vertex = classes[other] == classes[scenario]
                         ? NONE
                         : separating_vertex(replay->instance, scenario, other);
        if (vertex != NONE)
            return error_set(error,
                             "scenarios %d and %d both end at node %d, but they are of different "
                             "classes, and vertex %d tells them apart",
                             other, scenario, leaf, vertex);
    }
    note_arrival(replay, arrival, leaf);
    return true;
}

/* By the regions' names, and not by the sets that the solvers read. */
static bool share_region(Replay *replay, int scenario, int leaf, Error *error) {
    const Instance *instance = replay->instance;
    SharedRegions *shared = &replay->shared[leaf];
    int earlier = replay->last_arrival[leaf], kept = 0;
    note_arrival(replay, (Arrival){scenario, earlier, false}, leaf);
    const char *name;
    for (int which = 0, at = 0; (name = region_name_of(instance, scenario, which)); which++) {
        while (earlier && at < shared->count && strcmp(shared->names[at], name) < 0)
            at++;
        if (!earlier)
            APPEND(replay->arena, const char *, shared->names, kept, name);
        else if (at < shared->count && strcmp(shared->names[at], name) == 0)
            shared->names[kept++] = shared->names[at++];
    }
    shared->count = kept;
    return !earlier || kept > 0 ||
           error_set(
               error,
               "scenarios %d and %d both end at node %d, but no region holds all that end there",
               replay->arrivals[earlier - 1].scenario, scenario, leaf);
}

static bool check_own_leaf(const Replay *replay, int scenario, int leaf, Error *error) {
    const Instance *instance = replay->instance;
    int named = replay->strategy->nodes[leaf].scenario;
    if (named != scenario)
        return error_set(error, "scenario %d ends at node %d, which names scenario %d", scenario,
                         leaf, named);
    if (problem_serves_demand(instance->problem))
        FOR_EACH_BIT (vertex, demand_of(instance, scenario), instance->vertex_words)
            if (replay->visitor[vertex] != scenario + 1)
                return error_set(error,
                                 "scenario %d ends at node %d without visiting vertex %d, "
                                 "which it demands",
                                 scenario, leaf, vertex);
    return true;
}

/* A check for each stopping rule, which shares nothing with the rule that the solvers ask. */
static bool check_stop(Replay *replay, int scenario, int leaf, Error *error) {
    switch (replay->instance->question.stop) {
    case STOP_AT_SCENARIO:
        return replay->instance->cell_lists ? share_leaf(replay, scenario, leaf, error)
                                            : check_own_leaf(replay, scenario, leaf, error);
    case STOP_AT_CLASS:
        return share_leaf(replay, scenario, leaf, error);
    case STOP_AT_REGION:
        return share_region(replay, scenario, leaf, error);
    case STOP_COUNT:
        break;
    }
    return error_set(error, "the evaluator has no check of this stopping rule");
}

static double cost_of_path(const Replay *replay, const Progress *end) {
    const Instance *instance = replay->instance;
    if (instance->problem == PROBLEM_ADAPTRP)
        return end->waited;
    if (replay->adds_tests)
        return end->tested;
    return end->travelled + distance(instance, end->position, instance->root);
}

static bool replay_scenario(Replay *replay, int scenario, Costs *own, Error *error) {
    long double mean = 0;
    replay->forks[0] = (Progress){.position = replay->instance->root, .chance = 1};
    for (replay->fork_count = 1; replay->fork_count > 0;) {
        Progress at = replay->forks[--replay->fork_count];
        if (replay->strategy->nodes[at.node].vertex != NONE) {
            if (!visit(replay, scenario, at, error))
                return false;
            continue;
        }
        if (!check_stop(replay, scenario, at.node, error))
            return false;
        double cost = cost_of_path(replay, &at);
        mean += at.chance * cost;
        own->worst = max_double(own->worst, cost);
    }
    own->expected = (double)mean;
    return true;
}

static bool check_shared_leaves(const Replay *replay, Error *error) {
    for (int leaf = 0; replay->last_arrival && leaf < replay->strategy->node_count; leaf++) {
        int at = replay->last_arrival[leaf], named = replay->strategy->nodes[leaf].scenario;
        while (at && replay->arrivals[at - 1].scenario != named)
            at = replay->arrivals[at - 1].earlier;
        if (replay->last_arrival[leaf] && !at)
            return error_set(
                error,
                "node %d names scenario %d, which never ends there; name one that does, "
                "such as %d",
                leaf, named, replay->arrivals[replay->last_arrival[leaf] - 1].scenario);
    }
    return true;
}

static bool replay_all(Replay *replay, Costs *costs, double *scenario_costs, Error *error) {
    const Instance *instance = replay->instance;
    int nodes = replay->strategy->node_count;
    bool by_worst = instance->question.objective == OBJECTIVE_WORST;
    replay->forks = ALLOC(replay->arena, Progress, instance->cell_lists ? nodes : 1);
    if (instance->cell_lists)
        recall_outcomes(replay);
    if (instance->cell_lists || instance->question.stop != STOP_AT_SCENARIO)
        replay->last_arrival = ALLOC(replay->arena, int, nodes);
    if (instance->question.stop == STOP_AT_REGION)
        replay->shared = ALLOC(replay->arena, SharedRegions, nodes);
    long double expected = 0;
    double worst = 0;
    for (int s = 0; s < instance->m; s++) {
        Costs own = {0};
        if (!replay_scenario(replay, s, &own, error))
            return false;
        expected += (long double)scenario_prior(instance, s) * own.expected;
        worst = max_double(worst, own.worst);
        if (scenario_costs)
            scenario_costs[s] = by_worst ? own.worst : own.expected;
    }
    *costs = (Costs){
        by_worst ? worst : (double)expected, (double)expected, worst,
        worst <= metric_cap_limit(&instance->metric, instance->root, instance->question.cap)};
    return check_shared_leaves(replay, error);
}

bool evaluate_costs(const Instance *instance, const Strategy *strategy, Costs *costs,
                    double *scenario_costs, Error *error) {
    Arena *scratch = arena_new();
    Replay replay = {.arena = scratch,
                     .instance = instance,
                     .strategy = strategy,
                     .adds_tests =
                         instance->problem == PROBLEM_ODT ||
                         (instance_is_star(instance) && metric_is_whole(&instance->metric)),
                     .exits = ALLOC(scratch, Keyed, strategy->link_count),
                     .exit_ends = ALLOC(scratch, int, strategy->node_count + 1),
                     .visitor = ALLOC(scratch, int, instance->n)};
    bool valid =
        index_tree(scratch, &replay, error) && replay_all(&replay, costs, scenario_costs, error);
    arena_free(scratch);
    if (!valid)
        *costs = (Costs){NAN, NAN, NAN, false};
    return valid;
}

void explain_broken_cap(const Instance *instance, const Costs *costs, Error *error) {
    error_write(error, "its worst case, %s, is above the cap of %s", number_text(costs->worst).text,
                number_text(instance->question.cap).text);
}

bool evaluate(const Instance *instance, const Strategy *strategy, double *cost,
              double *scenario_costs, Error *error) {
    Costs costs;
    if (evaluate_costs(instance, strategy, &costs, scenario_costs, error) && !costs.meets_cap)
        explain_broken_cap(instance, &costs, error);
    *cost = costs.meets_cap ? costs.cost : (double)NAN;
    return costs.meets_cap;
}
