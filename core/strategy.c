#include "core/strategy.h"

Strategy *strategy_new(Arena *arena) {
    Strategy *strategy = ALLOC(arena, Strategy, 1);
    strategy->arena = arena;
    return strategy;
}

Strategy *strategy_copy(Arena *arena, const Strategy *strategy) {
    Strategy *copy = strategy_new(arena);
    for (int i = 0; i < strategy->node_count; i++)
        APPEND(arena, StrategyNode, copy->nodes, copy->node_count, strategy->nodes[i]);
    for (int i = 0; i < strategy->link_count; i++)
        APPEND(arena, StrategyLink, copy->links, copy->link_count, strategy->links[i]);
    return copy;
}

static int add_node(Strategy *strategy, int vertex, int scenario) {
    StrategyNode node = {vertex, scenario, NONE, NONE, NONE};
    APPEND(strategy->arena, StrategyNode, strategy->nodes, strategy->node_count, node);
    return strategy->node_count - 1;
}

int strategy_add_visit(Strategy *strategy, int vertex) {
    return add_node(strategy, vertex, NONE);
}

int strategy_add_leaf(Strategy *strategy, int scenario) {
    return add_node(strategy, NONE, scenario);
}

void strategy_link(Strategy *strategy, int node, int outcome, int child) {
    StrategyLink link = {outcome, child, NONE};
    int added = strategy->link_count;
    APPEND(strategy->arena, StrategyLink, strategy->links, strategy->link_count, link);
    StrategyNode *from = &strategy->nodes[node];
    if (from->first_link == NONE)
        from->first_link = added;
    else
        strategy->links[from->last_link].next = added;
    from->last_link = added;
    if (child >= 0 && child < strategy->node_count)
        strategy->nodes[child].parent = node;
}

int strategy_child(const Strategy *strategy, int node, int outcome) {
    FOR_EACH_LINK (link, strategy, node)
        if (strategy->links[link].outcome == outcome)
            return strategy->links[link].child;
    return NONE;
}

bool strategy_obeys_first(const Strategy *strategy, int first) {
    FOR_EACH_LINK (link, strategy, 0) {
        int vertex = strategy->nodes[strategy->links[link].child].vertex;
        if (first != NONE && vertex != NONE && vertex != first)
            return false;
    }
    return true;
}
