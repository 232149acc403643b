#include "library/own_rule.h"

#include "solvers/common/branch.h"

static bool serves_any(const Instance *instance, const Branch *branch, int vertex) {
    for (int i = 0; question_serves_demand(instance) && i < branch->count; i++)
        if (is_demanded(instance, branch->live[i], vertex))
            return true;
    return false;
}

static isobench_state state_of(Job *job, const Branch *branch) {
    const Instance *instance = job->instance;
    Word *visited = ALLOC(job->arena, Word, instance->vertex_words);
    branch_visited(job, branch, visited);
    double *weights = ALLOC(job->arena, double, branch->count);
    for (int i = 0; i < branch->count; i++)
        weights[i] = question_path_weight(instance, branch->live[i], visited);
    int *useful = ALLOC(job->arena, int, instance->n), count = 0;
    for (int v = 0; v < instance->n; v++)
        if (!bits_has(visited, v) &&
            (question_can_split(instance, branch->live, branch->count, v) ||
             serves_any(instance, branch, v)))
            useful[count++] = v;
    return (isobench_state){branch->position, branch->count, branch->live, weights, count, useful};
}

static int ask_rule(Job *job, const isobench_state *state) {
    const OwnRule *rule = job->solver_context;
    locale_t own = uselocale(rule->call->host_locale);
    int vertex = rule->choose(rule->context, state);
    uselocale(own);
    for (int i = 0; i < state->useful_count; i++)
        if (state->useful[i] == vertex)
            return vertex;
    job_abandon(job, STATUS_ERROR, "the rule gave %d, which is not among the useful vertices",
                vertex);
}

static int choose(void *self, const Branch *branch) {
    Job *job = self;
    ArenaMark mark = arena_mark(job->arena);
    isobench_state state = state_of(job, branch);
    int vertex = ask_rule(job, &state);
    arena_release(job->arena, mark);
    return vertex;
}

static void solve(Job *job) {
    job->rule = (BranchRule){choose, job};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, choose(job, &branch));
}

Solver own_rule_solver(OwnRule *rule) {
    return (Solver){.name = "the rule",
                    .kind = SOLVER_HEURISTIC,
                    .takes_uncertain = true,
                    .solve = solve,
                    .context = rule};
}
