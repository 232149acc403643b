#include "solvers/rollout/metric/route_search.h"

#include "core/support/clock.h"
#include "core/support/compare.h"
#include "solvers/tours/tours.h"

#include <string.h>

enum { LONGEST_SHORT_ROUTE = 15, FEWEST_TO_KICK = 5, STEPS_PER_KICK_AND_STOP = 400 };

bool has_long_routes(const Instance *instance) {
    if (!question_serves_demand(instance) || instance_is_star(instance))
        return false;
    for (int s = 0; s < instance->m; s++)
        if (bits_count(demand_of(instance, s), instance->vertex_words) > LONGEST_SHORT_ROUTE)
            return true;
    return false;
}

/* The first rounds are brief, so that every route has a turn however short the time. */
static int kicks_in_round(int round, int count) {
    return min_int(4 << min_int(round, 20), count);
}

void improve_own_routes(Job *job, OwnRoutes *routes, double allowance, double deadline) {
    const Instance *instance = job->instance;
    bool promising = true;
    for (int round = 0; promising; round++) {
        promising = false;
        for (int s = 0; s < instance->m && allowance > 0 && clock_seconds() < deadline; s++) {
            int count, *order = own_routes_order(routes, s, &count);
            if (count <= LONGEST_SHORT_ROUTE)
                continue;
            int kicks = kicks_in_round(round, count);
            double before = route_cost(instance, instance->root, order, count);
            route_iterated_search(job, instance->root, order, count, kicks);
            double after = route_cost(instance, instance->root, order, count);
            promising |= kicks < count || clearly_less(after, before, CHECK_TOLERANCE);
            allowance -= (double)STEPS_PER_KICK_AND_STOP * kicks * count;
        }
    }
}

/* Lists the last nodes of a scenario's path that lead to it alone and each serve new demand. The
 * first vertex stays where it is, if it is fixed. */
static int find_final_route(const Job *job, int scenario, int *nodes, Word *pending) {
    const Instance *instance = job->instance;
    const Strategy *strategy = job->strategy;
    memcpy(pending, demand_of(instance, scenario), instance->vertex_words * sizeof(Word));
    int count = 0, fixed = job->options.first == NONE ? 1 : 2;
    for (int node = 0, depth = 0; strategy->nodes[node].vertex != NONE; depth++) {
        const StrategyNode *visit = &strategy->nodes[node];
        if (depth >= fixed && visit->first_link == visit->last_link &&
            bits_has(pending, visit->vertex))
            nodes[count++] = node;
        else
            count = 0;
        bits_remove(pending, visit->vertex);
        node = strategy_child(strategy, node, outcomes_at(instance, visit->vertex)[scenario]);
    }
    return count;
}

/* False if the route is too short to kick. */
static bool improve_final_route(Job *job, int scenario, int round) {
    const Instance *instance = job->instance;
    StrategyNode *visits = job->strategy->nodes;
    ArenaMark mark = arena_mark(job->arena);
    int demand = bits_count(demand_of(instance, scenario), instance->vertex_words);
    int *nodes = ALLOC(job->arena, int, demand), *route = ALLOC(job->arena, int, demand);
    int count =
        find_final_route(job, scenario, nodes, ALLOC(job->arena, Word, instance->vertex_words));
    if (count >= FEWEST_TO_KICK) {
        for (int i = 0; i < count; i++)
            route[i] = visits[nodes[i]].vertex;
        int start = visits[visits[nodes[0]].parent].vertex;
        route_iterated_search(job, start, route, count, kicks_in_round(round, count));
        for (int i = 0; i < count; i++) {
            visits[nodes[i]].vertex = route[i];
            job->strategy->links[visits[nodes[i]].first_link].outcome =
                outcomes_at(instance, route[i])[scenario];
        }
    }
    arena_release(job->arena, mark);
    return count >= FEWEST_TO_KICK;
}

void improve_final_routes(Job *job) {
    bool any = true;
    for (int round = 0; any; round++) {
        any = false;
        for (int s = 0; s < job->instance->m; s++) {
            job_checkpoint(job);
            any |= improve_final_route(job, s, round);
        }
    }
}
