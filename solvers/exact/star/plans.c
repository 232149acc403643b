#include "solvers/exact/star/plans.h"

#include "solvers/common/branch.h"

static Set set_of_branch(Arena *arena, const TestTable *table, const Branch *branch) {
    return set_of(table, arena, COPY(arena, int, branch->live, branch->count), branch->count);
}

static double spent_on(const Job *job, const TestTable *table, const Branch *branch) {
    const StrategyNode *nodes = job->strategy->nodes;
    double spent = 0;
    for (int node = branch->node; node > 0; node = nodes[node].parent)
        if (table->tests[nodes[node].vertex] != NONE)
            spent += test_step(table, branch->live[0], table->tests[nodes[node].vertex]);
    return spent;
}

Past past_after_visits(Arena *arena, const TestTable *table, Set set, const Word *visited) {
    const Instance *instance = table->instance;
    Past past = {table->arity, table->allowance, table->weights, NULL, 0};
    if (!question_is_uncertain(instance))
        return past;
    int last = 0;
    for (int i = 0; i < set.count; i++)
        last = max_int(last, set.scenarios[i]);
    Word *made = ALLOC(arena, Word, bits_words(table->count));
    double *weights = ALLOC(arena, double, last + 1);
    FOR_EACH_BIT (v, visited, instance->vertex_words)
        if (v != instance->root)
            bits_add(made, table->tests[v]);
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++)
        weights[*s] = question_path_weight(instance, *s, visited) / instance->weights[*s] *
                      table->weights[*s];
    past.weights = weights;
    past.made = made;
    return past;
}

/* In `job->arena`. */
static Past past_of_branch(Job *job, const TestTable *table, const Branch *branch) {
    Word *visited = NULL;
    if (question_is_uncertain(table->instance))
        branch_visited(job, branch,
                       visited = ALLOC(job->arena, Word, table->instance->vertex_words));
    Past past = past_after_visits(job->arena, table, (Set){branch->live, branch->count}, visited);
    if (past_is_capped(&past)) {
        past.allowance -= spent_on(job, table, branch);
        forget_loose_cap(table, (Set){branch->live, branch->count}, &past);
    }
    return past;
}

static double visit_charge(const TestTable *table, const Branch *branch, const Past *past,
                           int vertex) {
    double mass = 0;
    for (const int *s = branch->live; s < branch->live + branch->count; s++)
        mass += question_charges_test(table->instance, *s, vertex) ? past->weights[*s] : 0;
    return table->tests[vertex] == NONE ? 0 : mass * table->costs[table->tests[vertex]];
}

Openings find_openings(Job *job, const TestTable *table) {
    Job draft = *job;
    draft.strategy = strategy_new(job->arena);
    Frontier frontier = frontier_open(&draft);
    Openings openings = {ALLOC(job->arena, Opening, frontier.count), 0, table->demand_cost, 0};
    for (const Branch *branch = frontier.branches; branch < frontier.branches + frontier.count;
         branch++) {
        Opening opening = {set_of_branch(job->arena, table, branch),
                           past_of_branch(&draft, table, branch),
                           .spent = spent_on(&draft, table, branch)};
        openings.cost += table->unit * visit_charge(table, branch, &opening.past, branch->position);
        if (!branch_is_decided(job, branch))
            openings.items[openings.count++] = opening;
        else
            openings.worst =
                max_double(openings.worst, opening.spent + table->stop_prices[branch->live[0]]);
    }
    return openings;
}

/* The job's strategy is grown twice more, without its idle visits: to value each node, and then to
 * file the plans. A branch's note is the old node of its last visit. */
typedef struct {
    Job *job;
    SetSearch *search;
    PlanValue kind;
    double *values; /* by new node: its own share at first, and then that of all below it */
    double *steps;  /* to it */
} Replay;

/* The old node at which a branch makes its next useful visit. */
static int next_useful_node(const Job *draft, const Strategy *old, const Branch *branch) {
    const Instance *instance = draft->instance;
    for (int node = branch->note;;) {
        int vertex = old->nodes[node].vertex;
        OutcomeList list = possible_outcomes(instance, vertex, branch->live[0]);
        int shown = question_is_uncertain(instance) ? branch_shown(draft, branch, vertex) : NONE;
        if (shown == NONE && question_can_split(instance, branch->live, branch->count, vertex))
            return node;
        node = strategy_child(old, node, shown == NONE ? list.outcomes[0] : shown);
    }
}

static void value_visit(const Replay *replay, Job *draft, const Branch *branch, int vertex) {
    const TestTable *table = set_search_table(replay->search);
    int node = draft->strategy->node_count, last_test = table->tests[branch->position];
    ArenaMark mark = arena_mark(draft->arena);
    Past past = past_of_branch(draft, table, branch);
    replay->values[node] =
        replay->kind == BY_CHARGE ? visit_charge(table, branch, &past, vertex) : 0;
    replay->steps[node] = last_test == NONE ? 0 : test_step(table, branch->live[0], last_test);
    for (const int *s = branch->live;
         replay->kind == BY_DEAREST_PATH && s < branch->live + branch->count; s++)
        replay->values[node] =
            max_double(replay->values[node],
                       test_step(table, *s, table->tests[vertex]) + table->stop_prices[*s]);
    arena_release(draft->arena, mark);
}

static void file_plan(const Replay *replay, Job *draft, const Branch *branch, int vertex) {
    const TestTable *table = set_search_table(replay->search);
    ArenaMark mark = arena_mark(draft->arena);
    Past past = past_of_branch(draft, table, branch);
    Known plan = {replay->values[draft->strategy->node_count], table->tests[vertex], false};
    if (!set_search_add_plan(replay->search, set_of_branch(draft->arena, table, branch), &past,
                             plan))
        job_out_of_memory(replay->job);
    arena_release(draft->arena, mark);
}

static const Strategy *regrow(const Replay *replay,
                              void (*visit)(const Replay *, Job *, const Branch *, int)) {
    const Strategy *old = replay->job->strategy;
    Job draft = *replay->job;
    draft.strategy = strategy_new(arena_child(draft.arena));
    Frontier frontier = frontier_open(&draft);
    frontier.ignores_clock = true;
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        job_checkpoint(replay->job);
        if (branch_is_decided(&draft, &branch))
            continue;
        branch.note = next_useful_node(&draft, old, &branch);
        visit(replay, &draft, &branch, old->nodes[branch.note].vertex);
        frontier_visit(&frontier, &branch, old->nodes[branch.note].vertex);
    }
    return draft.strategy;
}

void plans_from_strategy(Job *job, SetSearch *search, PlanValue kind) {
    ArenaMark mark = arena_mark(job->arena);
    int room = job->strategy->node_count;
    Replay replay = {job, search, kind, ALLOC(job->arena, double, room),
                     ALLOC(job->arena, double, room)};
    const Strategy *valued = regrow(&replay, value_visit);
    for (int node = valued->node_count - 1; node > 0; node--) {
        double *above = &replay.values[valued->nodes[node].parent];
        *above = kind == BY_CHARGE ? *above + replay.values[node]
                                   : max_double(*above, replay.steps[node] + replay.values[node]);
    }
    regrow(&replay, file_plan);
    arena_release(job->arena, mark);
}

static void follow_plans(Job *job, void *search) {
    const TestTable *table = set_search_table(search);
    const Instance *instance = job->instance;
    Word *unserved = ALLOC(job->arena, Word, instance->vertex_words);
    Frontier frontier = frontier_open(job);
    frontier.ignores_clock = true;
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        if (branch_is_decided(job, &branch)) {
            branch_common_demand(job, &branch, unserved);
            FOR_EACH_BIT (v, unserved, instance->vertex_words)
                frontier_follow(&frontier, &branch, &v, 1);
            frontier_push(&frontier, &branch);
            continue;
        }
        ArenaMark mark = arena_mark(job->arena);
        Past past = past_of_branch(job, table, &branch);
        int test = set_search_plan(search, set_of_branch(job->arena, table, &branch), &past).choice;
        arena_release(job->arena, mark);
        if (test == UNSOLVED)
            job_abandon(job, STATUS_ERROR, "a set of %d scenarios has no plan", branch.count);
        frontier_visit(&frontier, &branch, table->vertices[test]);
    }
}

bool strategy_from_plans(Job *job, SetSearch *search) {
    Strategy *incumbent = job->strategy;
    if (job_attempt(job, follow_plans, search))
        return true;
    job->strategy = incumbent;
    if (job->failure == STATUS_ERROR)
        job_abandon(job, STATUS_ERROR, "%s", job->reason.message);
    return false;
}
