#include "solvers/common/branch.h"

#include <string.h>

/* Nodes are numbered by an int, and their arrays double. */
enum { MAX_NODES = 1 << 29 };

void frontier_push(Frontier *frontier, const Branch *branch) {
    if (frontier->count == frontier->capacity) {
        Branch *more = ALLOC(frontier->overlaps, Branch, frontier->capacity *= 2);
        more[frontier->count] = *branch;
        frontier->branches = memcpy(more, frontier->branches, frontier->count++ * sizeof *more);
        return;
    }
    frontier->branches[frontier->count++] = *branch;
}

int branch_shown(const Job *job, const Branch *branch, int vertex) {
    const Strategy *strategy = job->strategy;
    const StrategyNode *nodes = strategy->nodes;
    if (branch->position == vertex)
        return branch->outcome;
    for (int at = branch->node; nodes[at].parent != NONE; at = nodes[at].parent)
        if (nodes[nodes[at].parent].vertex == vertex)
            FOR_EACH_LINK (link, strategy, nodes[at].parent)
                if (strategy->links[link].child == at)
                    return strategy->links[link].outcome;
    return NONE;
}

/* Parts that overlap do not fit where the whole was. */
static int *room_for_parts(Frontier *frontier, const Branch *whole) {
    size_t size = 0;
    for (int i = 0; i < whole->count; i++)
        size += possible_outcomes(frontier->job->instance, whole->position, whole->live[i]).count;
    return ALLOC(frontier->overlaps, int, size);
}

static int push_parts(Frontier *frontier, Branch part) {
    bool overlap = question_is_uncertain(frontier->job->instance);
    Split split = frontier->split;
    int *live = overlap ? split.scenarios = room_for_parts(frontier, &part) : part.live;
    split_set(&frontier->splitter, (Set){part.live, part.count}, part.position, &split);
    if (!overlap)
        memcpy(live, split.scenarios, part.count * sizeof *live);
    for (int p = 0; p < split.count; p++)
        frontier->parts[p] =
            (Keyed){split_outcome(&frontier->splitter, &split, part.position, p), p};
    sort_keyed(frontier->parts, split.count);
    for (const Keyed *next = frontier->parts; next < frontier->parts + split.count; next++) {
        part.outcome = (int)next->key;
        part.live = live + split.starts[next->item];
        part.count = split_part(&split, next->item).count;
        frontier_push(frontier, &part);
    }
    return split.count;
}

/* Adds the branches that leave `node`, where the scenarios of `whole` have arrived. */
static int split(Frontier *frontier, int node, Branch whole) {
    int vertex = frontier->job->strategy->nodes[node].vertex;
    bool uncertain = question_is_uncertain(frontier->job->instance);
    whole.outcome = uncertain && node > 0 ? branch_shown(frontier->job, &whole, vertex) : NONE;
    whole.node = node;
    whole.position = vertex;
    if (whole.outcome == NONE)
        return push_parts(frontier, whole);
    frontier_push(frontier, &whole); /* a second visit shows the same */
    return 1;
}

int frontier_visit(Frontier *frontier, const Branch *branch, int vertex) {
    Strategy *strategy = frontier->job->strategy;
    if (strategy->node_count >= MAX_NODES)
        job_abandon(frontier->job, STATUS_OUT_OF_MEMORY, "its strategy has over %d nodes",
                    MAX_NODES);
    int node = strategy_add_visit(strategy, vertex);
    strategy_link(strategy, branch->node, branch->outcome, node);
    return split(frontier, node, *branch);
}

void frontier_walk(Frontier *frontier, Branch *branch, int vertex, int onward) {
    int at = frontier->count;
    frontier_visit(frontier, branch, vertex);
    while (frontier->branches[at].outcome != onward)
        at++;
    *branch = frontier->branches[at];
    memmove(&frontier->branches[at], &frontier->branches[at + 1],
            (--frontier->count - at) * sizeof *branch);
}

void frontier_follow(Frontier *frontier, Branch *branch, const int *vertices, int count) {
    for (int i = 0; i < count; i++)
        frontier_walk(frontier, branch, vertices[i],
                      outcomes_at(frontier->job->instance, vertices[i])[branch->live[0]]);
}

void branch_visited(const Job *job, const Branch *branch, Word *vertices) {
    const StrategyNode *nodes = job->strategy->nodes;
    memset(vertices, 0, job->instance->vertex_words * sizeof(Word));
    if (branch->visited)
        memcpy(vertices, branch->visited, job->instance->vertex_words * sizeof(Word));
    for (int node = branch->node; node != NONE; node = nodes[node].parent)
        bits_add(vertices, nodes[node].vertex);
}

void branch_remove_visited(const Job *job, const Branch *branch, Word *vertices) {
    const StrategyNode *nodes = job->strategy->nodes;
    for (int w = 0; branch->visited && w < job->instance->vertex_words; w++)
        vertices[w] &= ~branch->visited[w];
    for (int node = branch->node; node != NONE; node = nodes[node].parent)
        bits_remove(vertices, nodes[node].vertex);
}

double branch_spent(const Job *job, const Branch *branch) {
    const StrategyNode *nodes = job->strategy->nodes;
    double spent = 0;
    for (int node = branch->node; nodes[node].parent != NONE; node = nodes[node].parent)
        spent += question_step_price(job->instance, branch->live[0],
                                     nodes[nodes[node].parent].vertex, nodes[node].vertex);
    return spent;
}

void branch_common_demand(const Job *job, const Branch *branch, Word *vertices) {
    const Instance *instance = job->instance;
    memcpy(vertices, demand_of(instance, branch->live[0]), instance->vertex_words * sizeof(Word));
    for (int i = 1; i < branch->count; i++)
        for (int w = 0; w < instance->vertex_words; w++)
            vertices[w] &= demand_of(instance, branch->live[i])[w];
    branch_remove_visited(job, branch, vertices);
}

int *branch_list_demand(Job *job, const Branch *branch, int *count) {
    int words = job->instance->vertex_words;
    Word *unserved = ALLOC(job->arena, Word, words);
    branch_common_demand(job, branch, unserved);
    int *vertices = ALLOC(job->arena, int, bits_count(unserved, words));
    *count = 0;
    FOR_EACH_BIT (vertex, unserved, words)
        vertices[(*count)++] = vertex;
    return vertices;
}

static bool may_stop(Frontier *frontier, const Branch *branch) {
    const Instance *instance = frontier->job->instance;
    if (question_serves_demand(instance) && branch_is_decided(frontier->job, branch))
        branch_visited(frontier->job, branch, frontier->visited);
    return question_may_stop(instance, branch->live, branch->count, frontier->visited);
}

bool frontier_next(Frontier *frontier, Branch *branch) {
    Strategy *strategy = frontier->job->strategy;
    while (frontier->count > 0) {
        *branch = frontier->branches[--frontier->count];
        if (!may_stop(frontier, branch)) {
            if (!frontier->ignores_clock)
                job_checkpoint(frontier->job);
            return true;
        }
        int leaf = strategy_add_leaf(strategy, branch->live[0]);
        strategy_link(strategy, branch->node, branch->outcome, leaf);
    }
    return false;
}

Frontier frontier_open(Job *job) {
    const Instance *instance = job->instance;
    int m = instance->m, *live = ALLOC(job->arena, int, m);
    Frontier frontier = {.job = job,
                         .branches = ALLOC(job->arena, Branch, m),
                         .capacity = m,
                         .overlaps = arena_child(job->arena),
                         .splitter = splitter_new(job->arena, instance),
                         .split = {ALLOC(job->arena, int, m),
                                   ALLOC(job->arena, int, instance->outcome_limit + 1), 0},
                         .parts = ALLOC(job->arena, Keyed, instance->outcome_limit),
                         .visited = ALLOC(job->arena, Word, instance->vertex_words)};
    for (int s = 0; s < m; s++)
        live[s] = s;
    job->strategy = strategy_new(job->strategy->arena);
    int root = strategy_add_visit(job->strategy, instance->root);
    int count = split(&frontier, root, (Branch){.live = live, .count = m});
    if (job->options.first == NONE)
        return frontier;

    Branch *starts = COPY(job->arena, Branch, frontier.branches, count);
    frontier.count = 0;
    for (int i = 0; i < count; i++) {
        if (may_stop(&frontier, &starts[i]))
            frontier_push(&frontier, &starts[i]);
        else
            frontier_visit(&frontier, &starts[i], job->options.first);
    }
    return frontier;
}
